import { Console } from "@tsonic/dotnet/System.js";
import { Directory, File, Path, StreamReader } from "@tsonic/dotnet/System.IO.js";

export async function main(): Promise<void> {
  const folder = Directory.CreateTempSubdirectory().FullName;
  const log = Path.Combine(folder, "log.txt");
  File.WriteAllLines(log, ["calm", "gale"]);
  await File.AppendAllTextAsync(log, "fog");
  for (const line of File.ReadLines(log)) Console.WriteLine(line);
  const reader = new StreamReader(log);
  Console.WriteLine(await reader.ReadLineAsync());
  reader.Dispose();
  Console.WriteLine(Path.GetExtension(log).Length);
  Console.WriteLine(Path.GetFileName(Directory.GetFiles(folder)[0]).ToUpperInvariant());
  Directory.Delete(folder, true);
}

// Prints:
// calm
// gale
// fog
// calm
// 4
// LOG.TXT
