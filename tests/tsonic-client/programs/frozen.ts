import { asinterface } from "@tsonic/core/lang.js";
import { Console, DateTime, Decimal, Math, Double, TimeSpan } from "@tsonic/dotnet/System.js";
import { Queue, Stack, LinkedList, SortedSet } from "@tsonic/dotnet/System.Collections.Generic.js";
import type { ExtensionMethods as Frozen } from "@tsonic/dotnet/System.Collections.Frozen.js";
import { ImmutableArray } from "@tsonic/dotnet/System.Collections.Immutable.js";
import type { ExtensionMethods as Imm } from "@tsonic/dotnet/System.Collections.Immutable.js";
import type { ExtensionMethods as Linq } from "@tsonic/dotnet/System.Linq.js";

export function main(): void {
  const names = ["b", "a"];
  Console.WriteLine(asinterface<Frozen<string[]>>(names).ToFrozenSet().Contains("a"));
  const all = asinterface<Imm<Linq<string[]>>>(names).ToImmutableArray();
  Console.WriteLine(all.Length);
  Console.WriteLine(all.Where((s) => s === "a").Count());
  Console.WriteLine(all.Count());
  Console.WriteLine(asinterface<Linq<string[]>>(names).Contains("a"));
  Console.WriteLine(asinterface<Linq<Queue<string>>>(new Queue<string>(names)).Last());
  Console.WriteLine(new SortedSet<string>(names).Min);
  Console.WriteLine(new LinkedList<string>(names).First!.Value);
}

// Prints:
// True
// 2
// 1
// 2
// True
// a
// a
// b
