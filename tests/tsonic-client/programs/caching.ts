import { asinterface } from "@tsonic/core/lang.js";
import { Console, TimeSpan } from "@tsonic/dotnet/System.js";
import { MemoryCache, MemoryCacheOptions } from "libraries/Microsoft.Extensions.Caching.Memory.js";
import type { ExtensionMethods as Caching } from "libraries/Microsoft.Extensions.Caching.Memory.js";

export function main(): void {
  const cache = asinterface<Caching<MemoryCache>>(new MemoryCache(new MemoryCacheOptions()));
  cache.Set("tide", "ebb", TimeSpan.FromMinutes(5));
  Console.WriteLine(cache.Get<string>("tide"));
  Console.WriteLine(cache.GetOrCreate("wind", (entry) => "west"));
  Console.WriteLine(cache.Count);
}

// Prints:
// ebb
// west
// 2
