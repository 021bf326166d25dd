// Built against the old Library.cs. After `//` stands each break that hits the line, as its rule and its item.
using Store;

namespace Shop;

static class Types
{
    static object Makes() => new Gone(); // removed Gone
    static void Calls() => Gone.Run(); // removed Gone
    static object Nested() => new Gone.Inner(); // removed Gone
    static object Argument() => new List<Gone[]>(); // removed Gone
    static void Takes(Gone gone) { } // removed Gone
    static Action InLambda() => () => Gone.Run(); // removed Gone
    static IEnumerable<int> InIterator() { Gone.Run(); yield break; } // removed Gone
    [Own(typeof(Gone))] static void InAttribute() { } // removed Gone
    static Parent Converts(Leaf leaf) => leaf; // base-type Orphan
    static object Abstract() => new Made(); // abstract Made
    static object Required() => new Order(); // required Order.Id
    static object RequiredInBase() => new RushOrder(); // required Order.Id
    static void MakesNothing(Order order, Made made) { Order.Help(); Open.Help(); _ = order.Id; }
    static int Constants() => Limits.Most + (int)Size.Large;
}

static class Members
{
    static void Removed(Cart cart) => cart.Add(1); // removed Cart.Add(int)
    static void OtherOverload(Cart cart) => cart.Add("");
    static Action<int> Delegate(Cart cart) => cart.Add; // removed Cart.Add(int)
    static void Writes(Cart cart) => cart.Count = cart.Tag = cart.Field = 1; // accessor Cart.Count; accessor Cart.Tag; readonly Cart.Field
    static int Reads(Cart cart) => cart.Count + cart.Tag + cart.Field;
    static int GetsNull(Cart cart) => cart.Note.Length; // nullability Cart.Note
    static void GivesNull(Cart cart) => cart.Label = null; // nullability Cart.Label
    static void NoNull(Cart cart) => cart.Note = cart.Label ?? "";
    static void Listens(Cart cart) => cart.Filled += null; // removed Cart.Filled
    static string Converts(Cart cart) => cart; // removed Cart.implicit operator string(Cart)
    static int OtherConversion(Cart cart) => cart;
    static void Obsolete(Cart cart) => cart.Age();
    static void Generic(Box<int> box, string text) => box.Put(1, ref text); // removed Box<T>.Put<U>(T, ref U)
    static void OtherGeneric(Box<int> box) => box.Put([]);
    static void WritesExtension(string text) => text.Words = 1; // accessor Extras.Words
    static int ReadsExtension(string text) => text.Words;
    static int CallsOverride(Child child) => child.Pay(amount: 1); // parameter-name Child.Pay(int)
    static void CallsVirtuals(Virtuals it, IStrict strict, Template template) { it.Fixed(); strict.Hear(""); template.Hook(); }
    static void Dropped() => Cart.Trace();
    [Mark(Level = 1)] static void Named() { } // removed MarkAttribute.Level
    [Own(null, Level = 1)] static void NamedInBase() { } // removed MarkAttribute.Level
    [Mark] static void NotNamed() { }
}

static class Arguments
{
    static object Refused() => new Shelf<string>(); // constraint Shelf<T>
    static object Nested() => new List<Shelf<int?>.Row>(); // constraint Shelf<T>
    static void InSignature(Shelf<object> shelf) { } // constraint Shelf<T>
    static object PassedOn<T>() => new Shelf<T>(); // constraint Shelf<T>
    static object Met<T>(Shelf<int> shelf) where T : struct => new Shelf<T>();
    static void LacksInterface() => Sorter.Sort<Key<int>>(); // constraint Sorter.Sort<T>()
    static void HasInterface() => Sorter.Sort<Key>();
    static void LacksConstructor() => Sorter.Make<OwnAttribute>(); // constraint Sorter.Make<T>()
    static void HasConstructor() { Sorter.Make<Key>(); Sorter.Make<int>(); }
    static void RefStruct() => Sorter.Scan<Cursor>(); // constraint Sorter.Scan<T>()
    static void NoRefStruct<T>() { Sorter.Scan<string>(); Sorter.Scan<T>(); }
}

ref struct Cursor;
class Key<T> : IHas<T> { public T Value => default!; }
class Key : Key<Key>;
class OwnAttribute(Type? type) : MarkAttribute;

class Implements : IGrows; // added IGrows.Grow()
class ThroughOwnClass : Implements; // added IGrows.Grow()
interface IOwn : IGrows;
class ThroughOwnInterface : IOwn; // added IGrows.Grow()
class ThroughLibraryInterface : IWider; // added IGrows.Grow()
class HasItAlready : IGrows { public virtual void Grow() { } }
class HasItButNotVirtual : IGrows { public void Grow() { } } // added IGrows.Grow()
class GetsABody : IHelped;
class GetsItFromItsBase : Served;
class LacksNewBase : IPlain; // interface IPlain
class HasNewBase : IPlain, IDisposable { public void Dispose() { } }
class LacksSetter : IGets { public int Total => 0; } // accessor IGets.Total

class Explicit : IShrinks<int> { void IShrinks<int>.Drop(int a) { } } // removed IShrinks<T>.Drop(T)
class Implicit : IShrinks<int> { public void Drop(int a) { } }
class MustFollow : IStrict { public void Hear(string a) { } } // nullability IStrict.Hear(string)
class Hears { public virtual void Hear(string a) { } } // nullability IStrict.Hear(string)
class FollowsInBase : Hears, IStrict;

class Derives : Template; // abstract Template.Hook()
class DerivesThroughLibrary : Halfway; // abstract Template.Hook()
abstract class StaysAbstract : Template;
class Overrides : StaysAbstract { public override void Hook() { } }
class InheritsOverride : Overrides;
class CallsBase : Template { public override void Hook() => base.Hook(); } // abstract Template.Hook()
class GetsOverride : Finished;
class OfSealed : Open; // sealed Open
class OfSealedThroughOwn : OfSealed; // sealed Open
class OfRequired : Order; // required Order.Id

class OverridesFixed : Middle { public override void Fixed() { } } // virtual Middle.Fixed(); virtual Virtuals.Fixed()
class Hides : Virtuals { public new void Fixed() { } }
class OverridesSetter : Virtuals { public override int Both { set { } } } // accessor Virtuals.Both
class OverridesGetter : Virtuals { public override int Both => 0; }
class OverridesWidened : Virtuals { protected override void Widened() { } } // accessibility Virtuals.Widened()
class OverridesSealed : Child { public override void Close() { } } // virtual Child.Close()
class OverridesBeside : Parent { public override void Close() { } }
