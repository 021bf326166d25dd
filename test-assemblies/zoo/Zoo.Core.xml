<?xml version="1.0"?>
<doc>
    <assembly>
        <name>Zoo.Core</name>
    </assembly>
    <members>
        <member name="T:Zoo.Core.Hunger">
            <summary>How hungry an animal is.</summary>
        </member>
        <member name="F:Zoo.Core.Hunger.None">
            <summary>Fed.</summary>
        </member>
        <member name="F:Zoo.Core.Hunger.Peckish">
            <summary>Wants a snack.</summary>
        </member>
        <member name="F:Zoo.Core.Hunger.Hungry">
            <summary>Wants a meal.</summary>
        </member>
        <member name="F:Zoo.Core.Hunger.Starving">
            <summary>Wants both.</summary>
        </member>
        <member name="T:Zoo.Core.IFeedable`1">
            <summary>Something that can be fed.</summary>
            <typeparam name="TFood">What it eats.</typeparam>
        </member>
        <member name="M:Zoo.Core.IFeedable`1.Feed(`0)">
            <summary>Feeds it <paramref name="food"/> of type <typeparamref name="TFood"/>.</summary>
            <param name="food">The meal.</param>
            <returns><see langword="true"/> when it ate.</returns>
            <exception cref="T:System.ArgumentNullException"><paramref name="food"/> is <see langword="null"/>.</exception>
        </member>
        <member name="T:Zoo.Core.Creature`1">
            <summary>A living thing with a key.</summary>
            <typeparam name="TKey">The type of its key.</typeparam>
        </member>
        <member name="M:Zoo.Core.Creature`1.#ctor(`0)">
            <summary>Creates one.</summary>
            <param name="key">Its key.</param>
        </member>
        <member name="P:Zoo.Core.Creature`1.Key">
            <summary>Its key.</summary>
            <value>Never null.</value>
        </member>
        <member name="P:Zoo.Core.Creature`1.Name">
            <summary>Its name.</summary>
        </member>
        <member name="M:Zoo.Core.Creature`1.Speak(System.Int32)">
            <summary>Makes its sound.</summary>
            <param name="times">How often.</param>
            <returns>The sound.</returns>
            <remarks>Loud at night.</remarks>
        </member>
        <member name="M:Zoo.Core.Creature`1.Matches(`0,System.Collections.Generic.IEqualityComparer{`0})">
            <summary>Compares keys.</summary>
        </member>
        <member name="E:Zoo.Core.Creature`1.Woke">
            <summary>Raised when it wakes.</summary>
        </member>
        <member name="M:Zoo.Core.Creature`1.Rest">
            <summary>Rests.</summary>
        </member>
        <member name="T:Zoo.Core.CareAttribute">
            <summary>Marks care instructions.</summary>
        </member>
        <member name="M:Zoo.Core.CareAttribute.#ctor(Zoo.Core.Hunger,System.String[])">
            <summary>Marks care instructions.</summary>
        </member>
        <member name="T:Zoo.Animals.Egg">
            <summary>Lives in Zoo.Core, in a namespace that Zoo also fills.</summary>
        </member>
        <member name="T:Zoo.Animals.Fossil">
            <summary>Moved here from Zoo, which forwards it.</summary>
        </member>
        <member name="T:Zoo.Animals.Fossil.Layer">
            <summary>Nested in a forwarded type.</summary>
        </member>
    </members>
</doc>
