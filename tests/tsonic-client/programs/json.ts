import type { int } from "@tsonic/core/types.js";
import { Console } from "@tsonic/dotnet/System.js";
import { JsonArray, JsonNode, JsonObject } from "@tsonic/dotnet/System.Text.Json.Nodes.js";

export function main(): void {
  const boat = new JsonObject();
  boat.Add("crew", 4);
  boat.Add("draught", 1.5);
  boat.Add("ports", new JsonArray("Cork", "Vigo"));
  Console.WriteLine(boat.ToJsonString());
  Console.WriteLine(JsonNode.Parse("[1,2]")!.AsArray()[1]!.GetValue<int>());
}

// Prints:
// {"crew":4,"draught":1.5,"ports":["Cork","Vigo"]}
// 2
