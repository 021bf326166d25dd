// The idioms of libraries that a package for Tsonic has a rule for.

using System;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Threading.Tasks;

namespace Dock.Papers
{
    public class Permit
    {
        public bool IsValid => true;
    }
}

namespace Dock
{
    public delegate void Chore();
    public delegate T Errand<T>();
    public delegate bool Sieve<T>(T item);
    public delegate bool CountingSieve<T>(T item, int index);

    public sealed class Label(string text)
    {
        public string Text => text;
        public static implicit operator Label(string text) => new(text);
        public static implicit operator Label(int number) => new($"No. {number}");
        public static implicit operator Label(long? number) => new($"No. {number}");
        public static implicit operator Label(char letter) => new($"{letter}");
        public static explicit operator Label(bool flag) => new($"{flag}");
    }

    public readonly struct Hold<T>(T[] items)
    {
        public int Count => items.Length;
        public static implicit operator Hold<T>(T[] items) => new(items);
    }

    public class Crate<T>(T item)
    {
        public static implicit operator Hold<T>(Crate<T> crate) => new([crate.Item]);
        public T Item => item;
    }

    public class Job;

    public class Job<T>(T result) : Job
    {
        public T Result => result;
    }

    public abstract class Flag
    {
        protected Flag(string name) => Name = name;
        public string Name { get; }
    }

    public class Flag<T>(string name) : Flag(name);

    public static class Pair
    {
        public static Pair<A, B> Of<A, B>(A first, B second) => new(first, second);
    }

    public record Pair<A, B>(A First, B Second);

    public class Tide<T>(T height)
    {
        public TaskAwaiter<T> GetAwaiter() => Task.Delay(1).ContinueWith(_ => height).GetAwaiter();
    }

    public class Quay
    {
        public Label Name { get; set; } = "none";
        public Papers.Permit Ask() => new();
        public string Paint(Label bow, Label stern) => $"{bow.Text}/{stern.Text}";
        public string Paint(ref Label label) => label.Text;
        public int Stack(params Label[] labels) => labels.Length;
        public int Load(Hold<string> hold) => hold.Count;
        public Job All(Job[] jobs) => new();
        public Job<T> All<T>(Job<T>[] jobs) => jobs[0];
        public void Run(Chore chore) => chore();
        public T Run<T>(Errand<T> errand) => errand();
        public bool Sift(Sieve<string> sieve) => sieve("sand");
        public bool Sift(CountingSieve<string> sieve) => sieve("sand", 7);

        [return: NotNullIfNotNull(nameof(text))]
        public string? Trim(string? text) => text?.Trim();
    }

    public interface IRule<T>
    {
        void Set(T value);
    }

    public interface ICounted
    {
        int Count { get; }
    }

    public interface IWeighed
    {
        int Count { get; }
    }

    public interface IPile : ICounted;

    public interface ICargo : ICounted, IWeighed;

    public class Rule<T>(T value) : IRule<T>
    {
        public T Value => value;
        public void Set(T other) => value = other;
    }

    public class BuilderBase
    {
        public int Steps { get; internal set; }
    }

    public class Builder : BuilderBase
    {
        public string Build() => $"{Steps} steps";
    }

    public static class Rules
    {
        public static IRule<T> Set<T>(this IRule<T> rule, int least, int most) => rule;

        public static IRule<T> Check<T>(this IRule<T> rule, Func<T, bool> test)
        {
            Console.WriteLine(test(((Rule<T>)rule).Value));
            return rule;
        }

        public static TBuilder Add<TBuilder>(this TBuilder builder, int steps) where TBuilder : BuilderBase
        {
            builder.Steps += steps;
            return builder;
        }

        public static int Weigh(this Crate<int> crate) => crate.Item;
        public static int Weigh<T>(this T[] items) => items.Length;
        public static int Note(this Quay quay, params string[] words) => words.Length;
        public static string Hail(this Quay quay, string name) => $"ahoy {name}";
    }

    public static class Signals
    {
        public static string Hail(this Quay quay, bool isLoud) => isLoud ? "AHOY" : "ahoy";
    }
}
