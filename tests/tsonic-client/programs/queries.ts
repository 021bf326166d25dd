import { asinterface } from "@tsonic/core/lang.js";
import type { int } from "@tsonic/core/types.js";
import { Console, String } from "@tsonic/dotnet/System.js";
import type { Func } from "@tsonic/dotnet/System.js";
import { List } from "@tsonic/dotnet/System.Collections.Generic.js";
import { Enumerable } from "@tsonic/dotnet/System.Linq.js";
import type { ExtensionMethods as Linq } from "@tsonic/dotnet/System.Linq.js";

export function main(): void {
  // Tsonic must not take the lambdas below for this type of another name.
  const measure: Func<string, int> = (port: string): int => port.Length;
  Console.WriteLine(measure("Vigo"));
  const ports = new List<string>(["Cork", "Bergen", "Cadiz", "Brest"]);
  const query = asinterface<Linq<List<string>>>(ports);
  Console.WriteLine(String.Join(", ", query.OrderBy((port) => port.Length).ThenBy((port) => port).ToArray()));
  for (const group of query.GroupBy((port) => port.Substring(0, 1))) Console.WriteLine(group.Key);
  Console.WriteLine(query.Select((port) => port.Length).Sum());
  Console.WriteLine(query.Max((port) => port.Length));
  Console.WriteLine(query.ToDictionary((port) => port, (port) => port.Length).Count);
  Console.WriteLine(Enumerable.Sum(Enumerable.Range(1, 4)));
}

// Prints:
// 4
// Cork, Brest, Cadiz, Bergen
// C
// B
// 20
// 6
// 4
// 10
