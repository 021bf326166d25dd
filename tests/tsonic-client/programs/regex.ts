import { asinterface } from "@tsonic/core/lang.js";
import type { IEnumerable } from "@tsonic/dotnet/System.Collections.Generic.js";
import type { Match } from "@tsonic/dotnet/System.Text.RegularExpressions.js";
import { Console } from "@tsonic/dotnet/System.js";
import { Regex, RegexOptions } from "@tsonic/dotnet/System.Text.RegularExpressions.js";

export function main(): void {
  const log = "Tern 12 kn, Puffin 7 kn";
  const speed = new Regex("(\\w+) (\\d+) kn", RegexOptions.IgnoreCase);
  const matches: IEnumerable<Match> = speed.Matches(log);
  for (const match of matches) Console.WriteLine(match.Groups[1].Value);
  Console.WriteLine(speed.Replace(log, (match) => match.Groups[2].Value));
  Console.WriteLine(Regex.IsMatch(log, "^Tern"));
  Console.WriteLine(Regex.Split(log, ", ").Length);
}

// Prints:
// Tern
// Puffin
// 12, 7
// True
// 2
