import type { int } from "@tsonic/core/types.js";
import { Console, StringComparer, Array } from "@tsonic/dotnet/System.js";
import { Dictionary, HashSet, List, PriorityQueue, SortedDictionary } from "@tsonic/dotnet/System.Collections.Generic.js";
import type { IDictionary, IReadOnlyCollection, IReadOnlyDictionary, ISet } from "@tsonic/dotnet/System.Collections.Generic.js";

function size(a: IReadOnlyDictionary<string, int>, b: IDictionary<string, int>, c: ISet<string>, d: IReadOnlyCollection<string>): int {
  return a.Count + b.Count + c.Count + d.Count;
}

export function main(): void {
  const berths = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
  berths["Tern"] = 4;
  berths.Add("Puffin", 2);
  let berth: int = 0;
  if (berths.TryGetValue("tern", berth)) Console.WriteLine(berth);
  for (const pair of new SortedDictionary<string, int>(berths)) Console.WriteLine(`${pair.Key} ${pair.Value}`);
  const ports = new HashSet<string>(["Cork", "Vigo"]);
  ports.UnionWith(["Brest"]);
  Console.WriteLine(size(berths, berths, ports, ["a"]));
  const list = new List<string>(berths.Keys);
  list.Sort((a, b) => a.Length - b.Length);
  list.ForEach((name) => Console.WriteLine(name));
  const queue = new PriorityQueue<string, int>();
  queue.Enqueue("pilot", 1);
  Console.WriteLine(queue.Dequeue());
  const depths: int[] = [3, 1];
  Array.Sort(depths);
  Console.WriteLine(Array.IndexOf(depths, 3));
}

// Prints:
// 4
// Puffin 2
// Tern 4
// 8
// Tern
// Puffin
// pilot
// 1
