<?xml version="1.0"?>
<doc>
    <assembly>
        <name>Zoo</name>
    </assembly>
    <members>
        <member name="T:Stray">
            <summary>In the global namespace.</summary>
        </member>
        <member name="T:Zoo.Animals.Animal">
            <summary>An animal, keyed by a <see cref="T:System.Guid"/>.</summary>
        </member>
        <member name="M:Zoo.Animals.Animal.#ctor(System.Guid)">
            <inheritdoc/>
        </member>
        <member name="M:Zoo.Animals.Animal.Feed(System.String)">
            <inheritdoc/>
        </member>
        <member name="M:Zoo.Animals.Animal.Speak(System.Int32)">
            <inheritdoc/>
        </member>
        <member name="P:Zoo.Animals.Animal.Name">
            <inheritdoc/>
        </member>
        <member name="M:Zoo.Animals.Animal.FeedAgain(System.String)">
            <inheritdoc cref="M:Zoo.Animals.Animal.Feed(System.String)"/>
        </member>
        <member name="E:Zoo.Animals.Animal.Woke">
            <inheritdoc/>
        </member>
        <member name="T:Zoo.Animals.Cat">
            <summary>A cat.</summary>
        </member>
        <member name="M:Zoo.Animals.Cat.#ctor">
            <summary>A cat.</summary>
        </member>
        <member name="M:Zoo.Animals.Cat.Speak(System.Int32)">
            <inheritdoc/>
        </member>
        <member name="T:Zoo.Animals.Herd`1">
            <summary>A list of animals.</summary>
        </member>
        <member name="T:Zoo.Animals.Mole">
            <summary>Implements an internal interface.</summary>
        </member>
        <member name="M:Zoo.Animals.Mole.Tunnel">
            <exclude/>
        </member>
        <member name="M:Zoo.Animals.AnimalExtensions.Pet``1(``0)">
            <summary>Pets it.</summary>
        </member>
        <member name="M:Zoo.Animals.AnimalExtensions.get_IsAsleep(Zoo.Animals.Cat)">
            <inheritdoc cref="P:Zoo.Animals.AnimalExtensions.&lt;G&gt;$F57B5541B2BD02A3FF152AC1A76962A0.IsAsleep"/>
        </member>
        <member name="P:Zoo.Animals.AnimalExtensions.&lt;G&gt;$F57B5541B2BD02A3FF152AC1A76962A0.IsAsleep">
            <summary>Whether it sleeps.</summary>
        </member>
        <member name="T:Zoo.Comments.Keeper">
            <summary>
            A keeper of <see cref="T:Zoo.Animals.Herd`1"/> and <see cref="T:Zoo.Animals.Cat">cats</see>, with <c>a &lt; b &amp;&amp; c</c>.
            Second line, *Markdown* and <b>HTML</b>: größer 🦓.
            </summary>
            <remarks>
            <para>First paragraph.</para>
            <para>See <see href="https://example.com/a?b=1&amp;c=2">the guide</see> and <see cref="!:Missing"/>.</para>
            <list type="bullet">
            <item><description>One</description></item>
            <item><term>Two</term><description>More</description></item>
            </list>
            <list type="number"><item><description>Step</description></item></list>
            <list type="table">
            <listheader><term>Key</term><description>Meaning</description></listheader>
            <item><term>k</term><description>v</description></item>
            </list>
            <note type="warning">Bites.</note>
            </remarks>
            <example>
            Feed a cat:
            <code>
            var keeper = new Keeper();
            if (a &lt; b)
                keeper.Feed(cat);
            </code>
            </example>
            <example><code language="vb"><![CDATA[Dim k As New Keeper() ' <ok>]]></code></example>
            <seealso cref="M:Zoo.Animals.Animal.Feed(System.String)"/>
            <seealso cref="M:System.Collections.Generic.List`1.Add(`0)">adding</seealso>
            <seealso href="https://example.com/keepers">Keepers</seealso>
        </member>
        <member name="M:Zoo.Comments.Keeper.Feed``1(``0,System.Int32)">
            <summary>key: value # not a comment</summary>
            <typeparam name="T">The kind of animal.</typeparam>
            <param name="animal">Which one, or <see langword="null"/>.</param>
            <param name="grams"></param>
            <returns>A <typeparamref name="T"/>.<br/>Never <paramref name="grams"/>.</returns>
            <exception cref="T:System.InvalidOperationException">It sleeps.</exception>
            <exception cref="T:System.ArgumentOutOfRangeException"><paramref name="grams"/> is negative.</exception>
        </member>
        <member name="M:Zoo.Comments.Keeper.Treat``1(``0,System.Int32)">
            <inheritdoc cref="M:Zoo.Comments.Keeper.Feed``1(``0,System.Int32)"/>
            <param name="animal">Overrides one tag only.</param>
            <param name="grams">Grams.</param>
            <typeparam name="T">Kind.</typeparam>
        </member>
        <member name="M:Zoo.Comments.Keeper.Part">
            <summary>Before. <inheritdoc cref="P:Zoo.Comments.Keeper.Shift" path="/summary"/> After.</summary>
        </member>
        <member name="P:Zoo.Comments.Keeper.Shift">
            <summary>The current shift.</summary>
            <value>From 0 to 2.</value>
        </member>
        <member name="M:Zoo.Comments.Keeper.Ping">
            <inheritdoc cref="M:Zoo.Comments.Keeper.Pong"/>
        </member>
        <member name="M:Zoo.Comments.Keeper.Pong">
            <inheritdoc cref="M:Zoo.Comments.Keeper.Ping"/>
        </member>
        <member name="M:Zoo.Comments.Keeper.GetHashCode">
            <inheritdoc/>
        </member>
        <member name="F:Zoo.Comments.Keeper.OnDuty">
            <summary>true</summary>
        </member>
        <member name="M:Zoo.Comments.Keeper.Links">
            <summary>Links: <see cref="P:Zoo.Comments.Keeper.Shift"/>, <see cref="M:Zoo.Comments.Keeper.#ctor"/>, <see cref="N:Zoo.Animals"/>, <see cref="P:Zoo.Omissions.Grid.Item(System.Int32)"/>, <see cref="M:Zoo.Signatures.Metres.op_Addition(Zoo.Signatures.Metres,Zoo.Signatures.Metres)"/>.</summary>
        </member>
        <member name="T:Zoo.omissions.Quiet">
            <summary>Its namespace differs from another only in case.</summary>
        </member>
        <member name="T:Zoo.Signatures.Converter`2">
            <summary>Turns one thing into another.</summary>
            <param name="input">What goes in.</param>
            <param name="ok">Whether it worked.</param>
            <returns>What comes out.</returns>
        </member>
    </members>
</doc>
