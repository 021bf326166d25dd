import { Console } from "@tsonic/dotnet/System.js";
import { Channel } from "@tsonic/dotnet/System.Threading.Channels.js";

export async function main(): Promise<void> {
  const radio = Channel.CreateUnbounded<string>();
  await radio.Writer.WriteAsync("mayday");
  radio.Writer.TryWrite("over");
  radio.Writer.Complete();
  Console.WriteLine((await radio.Reader.ReadAsync()).ToUpperInvariant());
  for await (const call of radio.Reader.ReadAllAsync()) Console.WriteLine(call);
}

// Prints:
// MAYDAY
// over
