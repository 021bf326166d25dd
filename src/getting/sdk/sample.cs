// What a new server compiles first. It has a little of what most projects have, so that the compiler loads its code for that.
global using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;

[assembly: System.Reflection.AssemblyVersion("1.0.0.0")]

namespace Sample;

/// <summary>Has an <see cref="Item{T}"/>.</summary>
public interface IShelf<T> : IDisposable { Item<T>? this[int at] { get; } }

public enum Size { Small = 1, Large }

public record Item<T>(T Value, Size Size = Size.Small);

[Obsolete("")]
public static partial class Shelves
{
    public static event Action? Changed;

    public static string Name { get; set; } = "";

    /// <param name="items">Any.</param>
    public static async Task<int> Count<T>(this List<Item<T>> items) where T : class
    {
        foreach (var item in items.Where(item => item.Size is Size.Large)) Name += $"{item.Value}";
        await Task.Yield();
        Changed?.Invoke();
        return items.Count > 0 ? items.Count : throw new ArgumentException(nameof(items));
    }
}
