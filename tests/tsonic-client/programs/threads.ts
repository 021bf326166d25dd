import type { int } from "@tsonic/core/types.js";
import { Console, TimeSpan, Lazy } from "@tsonic/dotnet/System.js";
import { ConcurrentDictionary } from "@tsonic/dotnet/System.Collections.Concurrent.js";
import { CancellationTokenSource, SemaphoreSlim, Thread } from "@tsonic/dotnet/System.Threading.js";
import { Parallel, Task, TaskCompletionSource } from "@tsonic/dotnet/System.Threading.Tasks.js";

export async function main(): Promise<void> {
  const seen = new ConcurrentDictionary<string, int>();
  Parallel.ForEach(["a", "b", "a"], (name) => { seen.AddOrUpdate(name, 1, (key, count) => count + 1); });
  // queries.ts names the type of these lambdas, Func<string, int>, and they must keep their parameter all the same.
  Console.WriteLine(seen.GetOrAdd("a", (key) => 0));
  Console.WriteLine(seen.GetOrAdd("Bergen", (key) => key.Length));
  const gate = new SemaphoreSlim(1);
  await gate.WaitAsync();
  await Task.Delay(TimeSpan.FromMilliseconds(1), new CancellationTokenSource().Token);
  const done = new TaskCompletionSource<string>();
  const thread = new Thread(() => done.SetResult("moored"));
  thread.Start();
  Console.WriteLine(await done.Task);
  Console.WriteLine(new Lazy<string>(() => "late").Value);
}

// Prints:
// 2
// 6
// moored
// late
