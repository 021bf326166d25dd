import { asinterface } from "@tsonic/core/lang.js";
import { Console } from "@tsonic/dotnet/System.js";
import { TextReader } from "@tsonic/dotnet/System.IO.js";
import type { Task } from "@tsonic/dotnet/System.Threading.Tasks.js";
import { Mock } from "libraries/Moq.js";
import type { ExtensionMethods as Moq } from "libraries/Moq.js";
import type { ISetup_2 } from "libraries/Moq.Language.Flow.js";

export async function main(): Promise<void> {
  const radio = new Mock<TextReader>();
  asinterface<Moq<ISetup_2<TextReader, Task<string>>>>(radio.Setup((it) => it.ReadToEndAsync())).ReturnsAsync("over");
  Console.WriteLine(await radio.Object.ReadToEndAsync());
  radio.SetupSequence((it) => it.Read()).Returns(1).Returns(2);
  Console.WriteLine(radio.Object.Read() + radio.Object.Read());
}

// Prints:
// over
// 3
