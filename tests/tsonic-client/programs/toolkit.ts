import { asinterface } from "@tsonic/core/lang.js";
import type { byte, int } from "@tsonic/core/types.js";
import { Console, Span } from "@tsonic/dotnet/System.js";
import { Span2D } from "libraries/CommunityToolkit.HighPerformance.js";
import type { ExtensionMethods as Fast } from "libraries/CommunityToolkit.HighPerformance.js";
import { ArrayPoolBufferWriter, MemoryOwner, StringPool } from "libraries/CommunityToolkit.HighPerformance.Buffers.js";

export function main(): void {
  const depths: int[] = [1, 2, 3, 4, 5, 6];
  const grid = new Span2D<int>(depths, 2, 3);
  Console.WriteLine(grid.GetRowSpan(1)[0]);
  Console.WriteLine(asinterface<Fast<int[]>>(depths).Count(3));
  for (const word of asinterface<Fast<string>>("a,b").Tokenize(",")) Console.WriteLine(word.ToString());
  Console.WriteLine(StringPool.Shared.GetOrAdd("tern"));
}

// Prints:
// 4
// 1
// a
// b
// tern
