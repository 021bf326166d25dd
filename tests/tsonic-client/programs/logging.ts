import { asinterface } from "@tsonic/core/lang.js";
import { Console } from "@tsonic/dotnet/System.js";
import type { IDisposable } from "@tsonic/dotnet/System.js";
import { LoggerFactory, LogLevel } from "libraries/Microsoft.Extensions.Logging.js";
import type { ILogger, ILoggingBuilder, ExtensionMethods as Logging } from "libraries/Microsoft.Extensions.Logging.js";

export function main(): void {
  const factory = LoggerFactory.Create((builder) => { asinterface<Logging<ILoggingBuilder>>(builder).SetMinimumLevel(LogLevel.Warning); });
  const log = asinterface<Logging<ILogger>>(factory.CreateLogger("harbour"));
  log.LogInformation("Moored {Boat} at {Berth}", "Tern", 4);
  log.LogWarning("Low water");
  log.LogError(7, "Aground");
  Console.WriteLine(log.IsEnabled(LogLevel.Error));
}

// Prints:
// False
