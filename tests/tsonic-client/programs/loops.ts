import { asinterface } from "@tsonic/core/lang.js";
import type { int } from "@tsonic/core/types.js";
import { Console, Span } from "@tsonic/dotnet/System.js";
import type { ExtensionMethods as Spans } from "@tsonic/dotnet/System.js";
import { Dictionary, List } from "@tsonic/dotnet/System.Collections.Generic.js";
import type { IList, IReadOnlyList, ICollection, IDictionary, IReadOnlyDictionary, IEnumerable } from "@tsonic/dotnet/System.Collections.Generic.js";
import type { ExtensionMethods as Linq } from "@tsonic/dotnet/System.Linq.js";

function a(x: IList<string>, y: IReadOnlyList<string>, z: ICollection<string>, d: IReadOnlyDictionary<string, int>): void {
  for (const s of x) Console.WriteLine(s.Length);
  for (const s of y) Console.WriteLine(s.Length);
  for (const s of z) Console.WriteLine(s.Length);
  for (const p of d) Console.WriteLine(p.Key.Length);
  for (const k of d.Keys) Console.WriteLine(k.Length);
}

export function main(): void {
  const l = new List<string>(["ab"]);
  const d = new Dictionary<string, int>();
  d.Add("abc", 1);
  a(l, l, l, d);
  const n: int[] = [7];
  for (const x of new Span<int>(n)) Console.WriteLine(x + 1);
  for (const g of asinterface<Linq<List<string>>>(l).GroupBy((s) => s.Length)) for (const s of g) Console.WriteLine(s.ToUpperInvariant());
  for (const line of asinterface<Spans<string>>("x\ny").AsSpan().EnumerateLines()) Console.WriteLine(line.Length);
}

// Prints:
// 2
// 2
// 2
// 3
// 3
// 8
// AB
// 1
// 1
