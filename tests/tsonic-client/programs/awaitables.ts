import { Console } from "@tsonic/dotnet/System.js";
import { Task } from "@tsonic/dotnet/System.Threading.Tasks.js";

async function sound(): Promise<string> {
  await Task.Delay(1).ConfigureAwait(false);
  return "mud";
}

export async function main(): Promise<void> {
  const both = await Task.WhenAll([sound(), sound()]);
  Console.WriteLine(both[1]);
  const x = await Task.FromResult("abc").ConfigureAwait(false);
  Console.WriteLine(x.Length);
  await Task.Yield();
}

// Prints:
// mud
// 3
