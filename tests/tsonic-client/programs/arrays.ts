import { asinterface } from "@tsonic/core/lang.js";
import type { int } from "@tsonic/core/types.js";
import { Console, String } from "@tsonic/dotnet/System.js";
import type { ExtensionMethods as Linq } from "@tsonic/dotnet/System.Linq.js";

export function main(): void {
  const depths: int[] = [4, 9, 2];
  const query = asinterface<Linq<int[]>>(depths);
  Console.WriteLine(query.Where((depth) => depth > 3).Count());
  Console.WriteLine(query.Average());
  Console.WriteLine(query.Max());
  Console.WriteLine(query.Any((depth) => depth > 8));
  Console.WriteLine(query.Aggregate((sum, depth) => sum + depth));
  Console.WriteLine(query.Reverse().First());
}

// Prints:
// 2
// 5
// 9
// True
// 15
// 2
