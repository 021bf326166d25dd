import { asinterface } from "@tsonic/core/lang.js";
import { Console, String } from "@tsonic/dotnet/System.js";
import { List } from "@tsonic/dotnet/System.Collections.Generic.js";
import type { ExtensionMethods as Linq } from "@tsonic/dotnet/System.Linq.js";

export function main(): void {
  const query = asinterface<Linq<List<string>>>(new List<string>(["bb", "a"]));
  Console.WriteLine(query.OrderBy((port) => port.Length).First());
  Console.WriteLine(query.Count((port) => port.Length > 1));
  Console.WriteLine(query.Sum((port) => port.Length));
  Console.WriteLine(query.Average((port) => port.Length));
  Console.WriteLine(query.Zip(query, (a, b) => a + b).Last());
  Console.WriteLine(query.Skip(1).Take(1).ToArray()[0]);
  Console.WriteLine(query.MaxBy((port) => port.Length));
  Console.WriteLine(query.Select((port, i) => i).Max());
  Console.WriteLine(query.ToLookup((port) => port.Length).Count);
  Console.WriteLine(query.AsQueryable().Where((p) => p.Length > 1).Count());
  Console.WriteLine(query.Concat(["c"]).All((p) => p.Length > 0));
  Console.WriteLine(query.Aggregate("", (all, p) => all + p));
}

// Prints:
// a
// 1
// 3
// 1.5
// aa
// a
// bb
// 1
// 2
// 1
// True
// bba
