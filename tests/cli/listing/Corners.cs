// Declarations that are easy to print so that they no longer compile, or compile to something else.
#nullable enable
using System;
using System.Collections;
using System.Collections.Generic;
using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Threading.Tasks;

[assembly: CLSCompliant(false)]

namespace Corners.System
{
    // It hides the namespace of that name from all of `Corners`.
    public class Shadow { public const int Corners = 1; public void M(DayOfWeek day = DayOfWeek.Friday) { } }
}

namespace Corners.@event
{
    public class @record { public @record(int @class) { } public event Action? @base; public const int @int = 1; }
    public enum @enum : long { @null = -1, Far = long.MaxValue, Same = -1 }
}

namespace Corners
{
    public abstract class Generic
    {
        public abstract T? Any<T>(T? value);
        public abstract T? Reference<T>(List<T?> value) where T : class;
        public abstract T? Value<T>(T? value) where T : struct;
        public abstract T? Derived<T, U>(U? value) where T : Exception where U : T;
        public abstract T Plain<T>() where T : IDisposable, new();
        public abstract void Spans<T>(scoped T value) where T : allows ref struct;
        protected internal virtual int Both { get; protected set; }
        protected virtual event EventHandler? Changed;
    }

    public sealed class Overrides : Generic, IChooser
    {
        public override T? Any<T>(T? value) where T : default => value;
        public override T? Reference<T>(List<T?> value) where T : class => null;
        public override T? Value<T>(T? value) => value;
        public override T? Derived<T, U>(U? value) where T : class where U : class => value;
        public override T Plain<T>() => new();
        public override void Spans<T>(scoped T value) { }
        protected internal override int Both => 0;
        protected override event EventHandler? Changed;
        T? IChooser.Choose<T>() where T : default => default;
        T IChooser.Make<T>() => new();
    }

    public class Guarded { public virtual int Level { get; protected set; } protected internal interface INested { } }
    public class SetsOnly : Guarded { public override int Level { protected set { } } }
    public class SetsAgain : SetsOnly { public override int Level { protected set { } } }
    public class Outsider : Guarded.INested { }
    public interface IHalfOpen { int Size { get; internal set; } }
    public class HalfOpen : IHalfOpen { int IHalfOpen.Size { get => 0; set { } } }
    public unsafe class Pointers : List<int*[]> { }
    public abstract class Chain<T>
    {
        public abstract void Far<A, B, C>(C? c) where A : Exception where B : A where C : B;
        public abstract void Bound<V>(V? v) where V : T;
    }
    public class Links : Chain<int[]>
    {
        public override void Far<A, B, C>(C? c) where C : class { }
        public override void Bound<V>(V? v) where V : class { }
    }
    public class @file { public @file() { } public @record Get<@record>() where @record : IDisposable, IComparable => default!; }
    public class @required { private @required() { } }

    public class SealsHalf : Halves { public sealed override int Both => 1; }
    public class Halves { public virtual int Both { get; set; } }

    public interface IChooser { T? Choose<T>(); T Make<T>() where T : new(); }

    // No constructor can be called plainly.
    public class Choosy
    {
        [Obsolete("no", true)] public Choosy() { }
        protected Choosy(ref int count, dynamic what) { }
        internal Choosy(Secret secret) { }
    }
    public class Chosen : Choosy { public Chosen() : base(new Secret()) { } }
    public class Unmade : Choosy { private Unmade() : base(new Secret()) { } }
    public class Needy { public required string Name { get; init; } [SetsRequiredMembers] public Needy() => Name = ""; }
    public class Needier : Needy { [SetsRequiredMembers] public Needier(int age) { } }

    internal class Secret { }
    internal interface IHidden : IDisposable { void Hide(); }
    public class Holder : IEnumerable<Secret>, IHidden, IComparable<Holder.Inner>
    {
        internal struct Inner { }
        IEnumerator<Secret> IEnumerable<Secret>.GetEnumerator() => null!;
        IEnumerator IEnumerable.GetEnumerator() => null!;
        int IComparable<Inner>.CompareTo(Inner other) => 0;
        void IHidden.Hide() { }
        public void Dispose() { }
    }

    public abstract class Closed { internal abstract void Feed(Secret secret); public abstract int Size { get; internal set; } }
    public abstract class Opened : Closed { internal override void Feed(Secret secret) { } public override int Size { get; internal set; } }
    public class Leaf : Opened { }
    public interface IClosed { internal void Touch(); void Open(); }
    public class Toucher : IClosed { void IClosed.Touch() { } void IClosed.Open() { } }

    // The compiler writes explicit implementations of its own for these.
    public interface IReads { int Read(in int at); ref readonly int Peek { get; } int Count { get; } }
    public class Reader { public int Read(in int at) => at; public ref readonly int Peek => throw null!; }
    public class Reads : Reader, IReads { public int Count => 0; }
    public interface ICounts { int Capacity { get; set; } }
    public class Counts : List<int>, ICounts { }

    public interface IBase { void A(); int B { get; set; } event Action C; int this[int at] { get; } void D() { } static int Shared; static event Action? Told; }
    public interface IDerived : IBase
    {
        void IBase.A() { }
        int IBase.B { get => 0; set { } }
        event Action IBase.C { add { } remove { } }
        abstract void IBase.D();
        new int B { get; }
        int WithBody => 1;
        static abstract event Action Raised;
        static virtual int Version { get => 0; protected set { } }
        public class Nested { }
    }
    public interface IConverts<T> where T : IConverts<T>
    {
        static abstract implicit operator int(T value);
        static abstract explicit operator T(long value);
        static virtual explicit operator checked T(long value) => default!;
        static abstract T operator +(T a, T b);
    }
    public struct Converts : IConverts<Converts>
    {
        static implicit IConverts<Converts>.operator int(Converts value) => 0;
        static explicit IConverts<Converts>.operator Converts(long value) => default;
        static Converts IConverts<Converts>.operator +(Converts a, Converts b) => a;
    }
    public class Tuples : IComparable<(int Low, string? High)>, IEquatable<string?>
    {
        int IComparable<(int Low, string? High)>.CompareTo((int Low, string? High) other) => 0;
        bool IEquatable<string?>.Equals(string? other) => false;
    }

    public abstract record Shape(string Name) { public sealed override string ToString() => Name; }
    public record Circle<T>(T Radius) : Shape("circle") where T : INumber<T>;
    public sealed record Dot() : Circle<int>(0) { public required int Colour { get; set; } }
    public record Empty;
    public record Hidden { private Hidden(int a) { } }
    public record struct Pair<T>(T First, string Second);

    public struct Holds<T, U> { private List<T> items; private U? value; private int count; }
    public struct Ordered { public int Z, A; private long rest; public Ordered() { } public readonly event Action E { add { } remove { } } public int P { readonly get => 0; set { } } }
    [StructLayout(LayoutKind.Explicit)] public struct Union { [FieldOffset(4)] public int B; [FieldOffset(0)] public long A; [FieldOffset(0)] private byte c; }
    [StructLayout(LayoutKind.Sequential, Pack = 1)] public struct Packed { public byte A; public int B; }
    [InlineArray(4)] public struct Four<T> { private T element; }
    public ref struct Cursor<T> : IDisposable
    {
        private ref T at;
        public ref readonly int Mark;
        [UnscopedRef] public ref T Current => ref at;
        public void Dispose() { }
    }

    [AttributeUsage(AttributeTargets.All, Inherited = false, AllowMultiple = true)]
    public class NoteAttribute : Attribute
    {
        public NoteAttribute(string? text) { }
        public NoteAttribute(Type? type) { }
        public NoteAttribute(object? value, params long[] more) { }
        internal NoteAttribute(char hidden) { }
        public object? Boxed { get; set; }
    }
    internal class QuietAttribute : Attribute { }

    [Flags] public enum Ways : byte { None, Up, Down, Both = Up | Down, [Obsolete("no", true)] Gone = 4 }
    public unsafe delegate void Raw<[Note("t")] T>(void* at, [NotNullWhen(true)] out T? value);
    [return: MaybeNull] public delegate ref readonly T Finds<T>(params ReadOnlySpan<T> all);

    [Note((string?)null), Note((Type?)null), Note((byte)1, 2), Note(-1L, Boxed = (short)-2), Note(typeof(Secret)), Note('c'), Quiet]
    [Note(typeof(Dictionary<,>)), Note(new object?[] { 1u, null, Ways.Both, (Ways)64, typeof(int[]) }), DebuggerDisplay("x")]
    public class Attributes
    {
        private string? field;
        [AllowNull] public string Allows { get; set; } = "";
        [MaybeNull, DisallowNull] public string Gives { get; set; }
        public string? Other { [return: Note("r")] [Note("g")] get; [param: Note("p")] set; }
        [MemberNotNullWhen(true, nameof(Other), nameof(field))] public bool Has => false;
        [MemberNotNull(nameof(field))] public void Fill() => field = "";
        [DefaultValue(1.5f), EditorBrowsable(EditorBrowsableState.Never)] public float Level { get; set; }
        [Conditional("A"), Conditional("B")] public void Log([CallerArgumentExpression("a")] string text = "", int a = 0) { }
        [Experimental("CORNER1")] public class Trial { }
#pragma warning disable CORNER1
        public Trial Try() => new();
        [OverloadResolutionPriority(1)] public async Task<int> RunAsync() => await Task.FromResult(1);
        public void Early([Optional, DefaultParameterValue(1)] int a, [Optional, DecimalConstant(1, 1, 0u, 0u, 15u)] decimal b, int c) { }
        public void Boxed([Optional, DefaultParameterValue(2L)] object a, [Optional] object b, int c = 1, params int[] d) { }
        public void Defaults(Ways a = Ways.Both, Ways b = (Ways)64, Ways? c = Ways.Up, nint d = -1, double e = -0.0, float f = 1e30f,
            in int g = 1, uint h = 1, decimal? i = 1m, @event.@enum j = (@event.@enum)(-2), Ways k = (Ways)4) { }
        public void Unknown<T, U>(T a = default!, U? b = null, Span<int> c = default) where U : class { }
        [DllImport("none")] public static extern unsafe int Native(delegate* unmanaged[Stdcall, SuppressGCTransition]<in int, void> call);
        [IndexerName("Cell")] public virtual int this[int row, [Note("c")] int column = 0] { get => 0; protected set { } }
    }
    public interface IText { [IndexerName("Chars")] char this[int at] { get; } }
    public class Text : IText { char IText.this[int at] => ' '; }
    public class Cells : Attributes { public override int this[int row, int column = 0] => 1; }

    [InterpolatedStringHandler] public ref struct Handler { public Handler(int literal, int holes, Attributes to) { } }
    [CollectionBuilder(typeof(Extensions), nameof(Extensions.Create))] public class Bag : List<int> { }
    [ComImport, Guid("00000000-0000-0000-0000-000000000001")] public interface ICom { [PreserveSig] int Zero(); void Call([Optional] ref object what); }

    public static class Extensions
    {
        public static Bag Create(ReadOnlySpan<int> items) => new();
        public static void Say(this Attributes to, [InterpolatedStringHandlerArgument("to")] ref Handler text) { }
        public static bool IsSet([NotNullWhen(true)] this string? text) => text != null;
        extension<T>(IEnumerable<T?> items) where T : class
        {
            [Obsolete] public T? Head { get => null; set { } }
            public static IEnumerable<T> None => [];
            public U? Pick<U>(Func<T, U> pick) where U : struct => null;
            public static IEnumerable<T?> operator +(IEnumerable<T?> a, T b) => a;
        }
        extension(string) { public static string Blank => ""; }
        extension([NotNullWhen(false)] string? text) { public bool IsBlank => text == null; }
        extension(ref int number) { public void Grow() => number++; public void operator *=(string by) { } }
    }

    public class Outer<T> where T : notnull
    {
        public class Middle { protected internal class Inner<U> : Outer<U>.Middle where U : T { public Inner(T a) { } } }
        public new int GetType() => 0;
        public static volatile bool Flag;
    }

#nullable disable
    public class Oblivious<T> where T : class
    {
        public string Plain(List<string> all) => "";
#nullable enable
        public string? Annotated(string text) => null;
    }
}
