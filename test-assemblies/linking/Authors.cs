// Each line that uses what the new library lacks ends in the UID of the user that a finding must name there.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Linq.Expressions;
using System.Threading.Tasks;
using Written;

await Task.Yield();
Local();
void Local() => Gone.M(); // => Program.{Main}$(System.String[])

class Overloads
{
    Func<int> Lambda() => () => 0;
    Func<int> Lambda(int a) => () => Gone.M(); // => Overloads.Lambda(System.Int32)
    Func<int> Lambda(long a) => () => Gone.M() + (int)a; // => Overloads.Lambda(System.Int64)
    Func<int> Lambda(string a) => () => Gone.M() + GetHashCode(); // => Overloads.Lambda(System.String)

    int Local() { return Inner(); int Inner() => 0; }
    int Local(int a)
    {
        return Outer();
        int Outer() => Inner();
        int Inner() => Gone.M() + a; // => Overloads.Local(System.Int32)
    }

    async Task Later() => await Task.Yield();
    async Task Later(int a)
    {
        await Task.Yield();
        Gone.M(); // => Overloads.Later(System.Int32)
    }

    IEnumerable<int> Each() { yield return 0; }
    IEnumerable<int> Each(int a)
    {
        try { yield return 0; }
        finally { Gone.M(); } // => Overloads.Each(System.Int32)
    }

    async IAsyncEnumerable<int> Stream()
    {
        await Task.Yield();
        yield return Gone.M(); // => Overloads.Stream
    }

    Func<Func<Task>> Deep(int a) => () => async () =>
    {
        await Task.Yield();
        Gone.M(); // => Overloads.Deep(System.Int32)
    };

    Func<int> Group() => Gone.M; // => Overloads.Group
    Expression<Func<int>> Tree() => () => Gone.M(); // => Overloads.Tree
    object Query(int[] all) =>
        from a in all
        let b = Gone.M() // => Overloads.Query(System.Int32[])
        select a + b;

    void Catch()
    {
        try { Console.WriteLine(); }
        catch (Lost) { Console.WriteLine(); } // => Overloads.Catch
    }

    void Filter(bool a)
    {
        // A filter's test of the type has no line of its own, and gets the one before.
        try { Console.WriteLine(); } catch (Lost) when (a) { } // => Overloads.Filter(System.Boolean)
    }

    void Variable()
    {
        Console.WriteLine();
        var lost = new Lost(); // => Overloads.Variable
        Console.WriteLine(lost);
        Console.WriteLine(lost);
    }
}

class Generic<T>
{
    Func<int> Shared() => () => 0;
    Func<int> Shared(T a) => () => Gone.M(); // => Generic`1.Shared(`0)
    Func<int> Own<U>() => () => 0;
    Func<int> Own<U>(int a) => () => Gone.M(); // => Generic`1.Own``1(System.Int32)
    Func<U> Captures<U>(U a) => () => Gone.M() > 0 ? a : default; // => Generic`1.Captures``1(``0)
    int Local<U>() { return Inner<U>(); static int Inner<V>() => Gone.M(); } // => Generic`1.Local``1
    async Task<U> Later<U>(U a) { await Task.Yield(); Gone.M(); return a; } // => Generic`1.Later``1(``0)
}

class Members : IDisposable
{
    int first = Gone.M(); // => Members.#ctor
    static Func<int> second = () => Gone.M(); // => Members.#cctor
    int Property { get => 0; set => Gone.M(); } // => Members.Property
    Func<int> this[int a] => () => Gone.M(); // => Members.Item(System.Int32)
    event Action Event { add => Gone.M(); remove { } } // => Members.Event
    public static implicit operator int(Members a) => Gone.M(); // => Members.op_Implicit(Members)~System.Int32
    void IDisposable.Dispose() => Gone.M(); // => Members.System#IDisposable#Dispose
    ~Members() => Gone.M(); // => Members.Finalize

    class Nested { Func<int> Lambda() => () => Gone.M(); } // => Members.Nested.Lambda
}

static class Extensions
{
    extension(string text)
    {
        public int Count() => Gone.M(); // => Extensions.Count(System.String)
        public int Size => Gone.M(); // => Extensions.get_Size(System.String)
    }
}
