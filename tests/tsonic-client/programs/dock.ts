import { asinterface } from "@tsonic/core/lang.js";
import type { int } from "@tsonic/core/types.js";
import { Console } from "@tsonic/dotnet/System.js";
import type { IDisposable } from "@tsonic/dotnet/System.js";
import type { List } from "@tsonic/dotnet/System.Collections.Generic.js";
import type { ExtensionMethods as Linq } from "@tsonic/dotnet/System.Linq.js";
import { Task } from "@tsonic/dotnet/System.Threading.Tasks.js";
import { Builder, Crate, Flag, Job, Pair, Quay, Rule, Tide } from "dock/Dock.js";
import type { ExtensionMethods as Dock, IRule } from "dock/Dock.js";

function conversions(quay: Quay): void {
  quay.Name = "north";
  Console.WriteLine(quay.Name.Text);
  Console.WriteLine(quay.Paint("Tern", 4));
  Console.WriteLine(quay.Stack("a", 2));
  Console.WriteLine(quay.Load(["rope", "tar"]) + quay.Load(new Crate<string>("oil")));
}

function overloads(quay: Quay): void {
  Console.WriteLine(quay.All([new Job<string>("done")]).Result.ToUpperInvariant());
  Console.WriteLine(quay.Run(() => "sand").Length);
  quay.Run(() => Console.WriteLine("swept"));
  Console.WriteLine(quay.Sift((item) => item.Length === 4));
  Console.WriteLine(quay.Sift((item, index) => item.Length < index));
  Console.WriteLine(quay.Trim(" oar ").Length);
}

function extensions(quay: Dock<Quay>): void {
  const rule = asinterface<Dock<IRule<string>>>(new Rule<string>("keel"));
  rule.Check((text) => text.StartsWith("k")).Set(1, 2).Set("mast");
  rule.Check((text) => text.StartsWith("k"));
  Console.WriteLine(asinterface<Dock<Builder>>(new Builder()).Add(1).Add(2).Build());
  Console.WriteLine(asinterface<Dock<Crate<int>>>(new Crate<int>(9)).Weigh());
  Console.WriteLine(asinterface<Dock<string[]>>(["a", "b"]).Weigh());
  Console.WriteLine(quay.Note("a", "b", "c", "d"));
  Console.WriteLine(`${quay.Hail("Tern")} ${quay.Hail(true)}`);
}

export function queried(names: Linq<List<string>>): void {
  for (const name of names.AsQueryable().OrderBy((name) => name).Where((name) => name.Length > 0).Skip(1)) Console.WriteLine(name);
}

function narrowed(thing: IDisposable): void {
  if (thing instanceof Task) Console.WriteLine(thing.IsCompleted);
}

export async function main(): Promise<void> {
  const quay = new Quay();
  Console.WriteLine(quay.Ask().IsValid);
  conversions(quay);
  overloads(quay);
  extensions(asinterface<Dock<Quay>>(quay));
  Console.WriteLine(new Flag<int>("--crew").Name);
  Console.WriteLine(Pair.Of("a", "b").Second + new Pair<string, int>("c", 1).First);
  Console.WriteLine((await new Tide<string>("high")).Length);
  narrowed(Task.CompletedTask);
}

// Prints:
// True
// north
// Tern/No. 4
// 2
// 3
// DONE
// 4
// swept
// True
// True
// 3
// True
// False
// 3 steps
// 9
// 2
// 4
// ahoy Tern AHOY
// --crew
// bc
// 4
// True
