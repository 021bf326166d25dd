import type { int } from "@tsonic/core/types.js";
import { Console } from "@tsonic/dotnet/System.js";
import { ImmutableArray, ImmutableDictionary, ImmutableList } from "@tsonic/dotnet/System.Collections.Immutable.js";

export function main(): void {
  const crew = ImmutableList.Create<string>("Ana", "Bo");
  const more = crew.Add("Cy");
  Console.WriteLine(`${crew.Count} ${more.Count} ${more[2]}`);
  const berths = ImmutableDictionary.Create<string, int>().Add("Tern", 4).SetItem("Tern", 5);
  Console.WriteLine(berths.ContainsKey("Tern"));
  const builder = ImmutableArray.CreateBuilder<string>();
  builder.Add("keel");
  for (const part of builder.ToImmutable()) Console.WriteLine(part);
  Console.WriteLine(ImmutableList.Empty<string>().Count);
}

// Prints:
// 2 3 Cy
// True
// keel
// 0
