import { Console } from "@tsonic/dotnet/System.js";
import { Task, ValueTask } from "@tsonic/dotnet/System.Threading.Tasks.js";

async function sound(): Promise<string> {
  await Task.Delay(1);
  return "mud";
}

export async function main(): Promise<void> {
  const first = await await Task.WhenAny(Task.FromResult("a"), Task.FromResult("b"));
  Console.WriteLine(first.ToUpperInvariant());
  const text = await Task.Run(async () => await sound());
  Console.WriteLine(text.ToUpperInvariant());
  await Task.Run(async () => { await Task.Delay(1); });
  const both = await Task.WhenAll(Task.FromResult("x"), Task.FromResult("y"));
  Console.WriteLine(both[1]);
  await Task.WhenAll(Task.Delay(1), Task.Delay(2));
  Console.WriteLine(await Task.FromResult("abc").ContinueWith((task) => task.Result.Length));
  Console.WriteLine(await new ValueTask<string>("v"));
  await Task.Run(() => { Console.WriteLine("block"); });
}

// Prints:
// A
// MUD
// y
// 3
// v
// block
