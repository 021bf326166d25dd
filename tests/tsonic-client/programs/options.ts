import { asinterface } from "@tsonic/core/lang.js";
import { Console } from "@tsonic/dotnet/System.js";
import type { IServiceProvider } from "@tsonic/dotnet/System.js";
import { ServiceCollection } from "libraries/Microsoft.Extensions.DependencyInjection.js";
import type { ExtensionMethods as Services } from "libraries/Microsoft.Extensions.DependencyInjection.js";
import type { IOptions } from "libraries/Microsoft.Extensions.Options.js";

export class Harbour {
  Name: string = "";
}

export class Pilot {
  Name: string;
  constructor(name: string) { this.Name = name; }
}

export function main(): void {
  const provider = asinterface<Services<ServiceCollection>>(new ServiceCollection())
    .Configure<Harbour>((harbour) => { harbour.Name = "Cork"; })
    .AddScoped<Pilot>((services) => new Pilot("Ana"))
    .AddLogging()
    .BuildServiceProvider();
  Console.WriteLine(provider.GetRequiredService<IOptions<Harbour>>().Value.Name);
  const scope = provider.CreateScope();
  Console.WriteLine(asinterface<Services<IServiceProvider>>(scope.ServiceProvider).GetRequiredService<Pilot>().Name);
}

// Prints:
// Cork
// Ana
