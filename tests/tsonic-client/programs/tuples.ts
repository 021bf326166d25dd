import type { int } from "@tsonic/core/types.js";
import { Console, Tuple, ValueTuple, Lazy, Enum, DayOfWeek, Nullable } from "@tsonic/dotnet/System.js";
import type { Func, Action } from "@tsonic/dotnet/System.js";
import { KeyValuePair, EqualityComparer } from "@tsonic/dotnet/System.Collections.Generic.js";

export function main(): void {
  Console.WriteLine(Tuple.Create("a", 1).Item1);
  Console.WriteLine(new Tuple<string, int>("b", 1).Item1);
  Console.WriteLine(KeyValuePair.Create("k", 2).Key);
  Console.WriteLine(new KeyValuePair<string, int>("l", 2).Value);
  Console.WriteLine(Enum.Parse<DayOfWeek>("Monday"));
  Console.WriteLine(Enum.GetValues<DayOfWeek>().Length);
  Console.WriteLine(EqualityComparer.Default<string>().Equals("a", "a"));
}

// Prints:
// a
// b
// k
// 2
// Monday
// 7
// True
