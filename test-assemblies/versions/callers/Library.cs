// Two versions of a library, for Shop.cs to use.
using System.Diagnostics;

namespace Store
{
    public interface IHas<T> { T Value { get; } }
    public interface IWider : IGrows { }
    public class Leaf : Orphan { }
    public class Parent { public virtual int Pay(int amount) => 0; public virtual void Close() { } }
    public abstract class Halfway : Template { }

#if !NEW
    public class Gone { public class Inner { } public static void Run() { } }
    public class Unused { }
    public static class Limits { public const int Most = 1; }
    public enum Size { Small, Large }
    public class Receipt { }

    public class Cart
    {
        public int Count { get; set; }
        public int Tag { get; set; }
        public string Note { get; set; } = "";
        public string? Label { get; set; }
        public int Field;
        public event Action? Filled;
        public void Add(int item) { }
        public void Add(string item) { }
        public void Take(int item) { }
        public void Print(Receipt receipt) { }
        public void Print(int a) { }
        public void Pack(int a) { }
        public void Pack<T>(T a) { }
        public void Age() { }
        public void Forgotten() { }
        [Conditional("TRACE_CART")] public static void Trace() { }
        public static implicit operator int(Cart cart) => 0;
        public static implicit operator string(Cart cart) => "";
    }

    public class Box<T> { public void Put<U>(T a, ref U b) { } public void Put(T[] a) { } }
    public static class Extras { extension(string text) { public int Words { get => 0; set { } } } }

    public interface IGrows { }
    public interface IHelped : IGrows { }
    public class Served : IGrows { }
    public interface IShrinks<T> { void Drop(T a); }
    public interface IStrict { void Hear(string a); }
    public interface IPlain { }
    public interface IGets { int Total { get; } }
    public abstract class Template { public virtual void Hook() { } }
    public abstract class Finished : Template { }
    public class Open { public static void Help() { } }
    public class Virtuals { public virtual void Fixed() { } public virtual int Both { get; set; } protected virtual void Widened() { } }
    public class Middle : Virtuals { public override void Fixed() { } }
    public class Child : Parent { public override int Pay(int amount) => 0; }
    public class Order { public int Id { get; set; } public static void Help() { } }
    public class RushOrder : Order { }
    public class Made { public Made() { } }
    public class Orphan : Parent { }
    public class Shelf<T> { public class Row { } }
    public static class Sorter { public static void Sort<T>() { } public static void Make<T>() { } public static void Scan<T>() where T : allows ref struct { } }
    public class MarkAttribute : Attribute { public int Level { get; set; } public int Rank { get; set; } }
#else
    public enum Size { Small }

    public class Cart
    {
        public int Count { get; }
        public int Tag { get; init; }
        public string? Note { get; set; }
        public string Label { get; set; } = "";
        public readonly int Field;
        public void Add(long item) { }
        public void Add(string item) { }
        public void Take(long item) { }
        public void Take(string item) { }
        public void Print(Paper.Receipt receipt) { }
        public void Print(long a) { }
        public void Pack(int a, bool b) { }
        public void Pack(long a) { }
        public void Pack<T>(T[] all) { }
        [Obsolete] public void Age() { }
        public static implicit operator int(Cart cart) => 0;
    }

    public class Box<T> { public void Put(T[] a) { } }
    public static class Extras { extension(string text) { public int Words => 0; } }

    public interface IGrows { void Grow(); }
    public interface IHelped : IGrows { void IGrows.Grow() { } }
    public class Served : IGrows { public void Grow() { } }
    public interface IShrinks<T> { }
    public interface IStrict { void Hear(string? a); }
    public interface IPlain : IDisposable { }
    public interface IGets { int Total { get; set; } }
    public abstract class Template { public abstract void Hook(); }
    public abstract class Finished : Template { public override void Hook() { } }
    public sealed class Open { public static void Help() { } }
    public class Virtuals { public void Fixed() { } public virtual int Both => 0; public virtual void Widened() { } }
    public class Middle : Virtuals { }
    public class Child : Parent { public override int Pay(int sum) => 0; public sealed override void Close() { } }
    public class Order { public required int Id { get; set; } public static void Help() { } }
    public class RushOrder : Order { }
    public abstract class Made { public Made() { } }
    public class Orphan { }
    public class Shelf<T> where T : struct { public class Row { } }
    public static class Sorter { public static void Sort<T>() where T : IHas<T> { } public static void Make<T>() where T : new() { } public static void Scan<T>() { } }
    public class MarkAttribute : Attribute { }
#endif
}

#if NEW
namespace Store.Paper { public class Receipt { } }
#endif
