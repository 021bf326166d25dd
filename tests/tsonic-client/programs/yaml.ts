import type { int } from "@tsonic/core/types.js";
import { Console } from "@tsonic/dotnet/System.js";
import { DeserializerBuilder, SerializerBuilder } from "libraries/YamlDotNet.Serialization.js";
import { CamelCaseNamingConvention } from "libraries/YamlDotNet.Serialization.NamingConventions.js";
import { YamlMappingNode } from "libraries/YamlDotNet.RepresentationModel.js";

export class Boat {
  Name: string = "";
  Crew: int = 0;
}

export function main(): void {
  const reader = new DeserializerBuilder().WithNamingConvention(CamelCaseNamingConvention.Instance).IgnoreUnmatchedProperties().Build();
  const boat = reader.Deserialize<Boat>("name: Tern\ncrew: 4\nflag: IE");
  Console.Write(new SerializerBuilder().Build().Serialize(boat));
  const node = new YamlMappingNode();
  node.Add("port", "Cork");
  Console.WriteLine(node.Children.Count === 1);
}

// Prints:
// Name: Tern
// Crew: 4
// True
