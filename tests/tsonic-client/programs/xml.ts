import { asinterface } from "@tsonic/core/lang.js";
import { Console } from "@tsonic/dotnet/System.js";
import type { ExtensionMethods as Linq } from "@tsonic/dotnet/System.Linq.js";
import type { IEnumerable } from "@tsonic/dotnet/System.Collections.Generic.js";
import { XDocument, XElement, XName } from "@tsonic/dotnet/System.Xml.Linq.js";
import type { ExtensionMethods as Xml } from "@tsonic/dotnet/System.Xml.Linq.js";

export function main(): void {
  const doc = XDocument.Parse("<fleet><boat name='Tern'><mast/></boat><boat name='Puffin'/></fleet>");
  for (const boat of doc.Descendants("boat")) Console.WriteLine(boat.Attribute("name")!.Value);
  Console.WriteLine(asinterface<Linq<Xml<IEnumerable<XElement>>>>(doc.Root!.Elements("boat")).Elements("mast").Count());
  const crew = new XElement("crew", new XElement("a"), new XElement("b"));
  crew.Name = "hands";
  Console.WriteLine(crew.Name.LocalName);
}

// Prints:
// Tern
// Puffin
// 1
// hands
