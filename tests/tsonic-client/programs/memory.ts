import { asinterface } from "@tsonic/core/lang.js";
import type { byte } from "@tsonic/core/types.js";
import { Console, Memory, ReadOnlySpan, Span, DateTimeOffset, DateTime, TimeSpan } from "@tsonic/dotnet/System.js";
import type { ExtensionMethods as Spans } from "@tsonic/dotnet/System.js";
import { ArrayPool } from "@tsonic/dotnet/System.Buffers.js";

export function main(): void {
  const bytes = ArrayPool.Shared<byte>().Rent(4);
  const span = new Span<byte>(bytes);
  Console.WriteLine(span.Slice(0, 2).Length);
  Console.WriteLine(asinterface<Spans<string>>("harbour").AsSpan(0, 4).ToString());
  Console.WriteLine(asinterface<Spans<byte[]>>(bytes).AsMemory(0, 3).Length);
  span.Slice(0, 2).CopyTo(bytes);
  Console.WriteLine(DateTimeOffset.Compare(new DateTime(2020, 1, 1), new DateTime(2021, 1, 1)));
}

// Prints:
// 2
// harb
// 3
// -1
