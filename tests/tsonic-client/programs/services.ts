import { asinterface } from "@tsonic/core/lang.js";
import { Console } from "@tsonic/dotnet/System.js";
import type { IDisposable } from "@tsonic/dotnet/System.js";
import { MemoryStream, Stream } from "@tsonic/dotnet/System.IO.js";
import { ServiceCollection } from "libraries/Microsoft.Extensions.DependencyInjection.js";
import type { ExtensionMethods as Services } from "libraries/Microsoft.Extensions.DependencyInjection.js";
import type { ILogger, ExtensionMethods as Logging } from "libraries/Microsoft.Extensions.Logging.js";
import { StringValues, StringSegment } from "libraries/Microsoft.Extensions.Primitives.js";

export class Pilot {}

export function main(): void {
  const services = asinterface<Services<ServiceCollection>>(new ServiceCollection());
  services.AddTransient<Stream, MemoryStream>();
  services.AddSingleton(new Pilot());
  services.AddKeyedSingleton<Pilot>("a");
  services.AddLogging((b) => {});
  const provider = services.BuildServiceProvider();
  Console.WriteLine(provider.GetRequiredService<Stream>().CanRead);
  for (const p of provider.GetServices<Pilot>()) Console.WriteLine("pilot");
  asinterface<Logging<ILogger<Pilot>>>(provider.GetRequiredService<ILogger<Pilot>>()).LogInformation("{A} {B} {C} {D} {E}", 1, 2, 3, 4, 5);
  Console.WriteLine(StringValues.IsNullOrEmpty("a"));
  Console.WriteLine(StringValues.Concat("a", ["b", "c"]).Count);
}

// Prints:
// True
// pilot
// False
// 3
