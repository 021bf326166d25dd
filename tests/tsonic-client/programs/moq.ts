import { Console, InvalidOperationException } from "@tsonic/dotnet/System.js";
import type { IList, IComparer } from "@tsonic/dotnet/System.Collections.Generic.js";
import { It, Mock, MockBehavior, Times } from "libraries/Moq.js";

export function main(): void {
  const list = new Mock<IList<string>>(MockBehavior.Loose);
  list.Setup((l) => l.Count).Returns(3);
  list.Setup((l) => l.Contains(It.Is<string>((s) => s.Length > 1))).Returns(true);
  list.Setup((l) => l.IndexOf("x")).Returns(() => 9);
  list.Setup((l) => l.Remove("x")).Throws(new InvalidOperationException());
  Console.WriteLine(list.Object.Count);
  Console.WriteLine(list.Object.Contains("ab"));
  Console.WriteLine(list.Object.IndexOf("x"));
  list.Object.Clear();
  list.Verify((l): unknown => l.Clear(), Times.Once());
}

// Prints:
// 3
// True
// 9
