import type { int } from "@tsonic/core/types.js";
import { Console } from "@tsonic/dotnet/System.js";
import { List } from "@tsonic/dotnet/System.Collections.Generic.js";
import { JsonConvert, JsonSerializerSettings, NullValueHandling } from "libraries/Newtonsoft.Json.js";
import { JArray, JObject, JProperty } from "libraries/Newtonsoft.Json.Linq.js";
import { CamelCasePropertyNamesContractResolver } from "libraries/Newtonsoft.Json.Serialization.js";

export class Boat {
  Name: string = "";
}

export function main(): void {
  const boats = JsonConvert.DeserializeObject<List<Boat>>('[{"Name":"Tern"}]')!;
  const settings = new JsonSerializerSettings();
  settings.ContractResolver = new CamelCasePropertyNamesContractResolver();
  Console.WriteLine(JsonConvert.SerializeObject(boats, settings));
  const json = JObject.Parse('{"a":{"b":[1,2]}}');
  Console.WriteLine(json.SelectToken("a.b[1]")!.ToObject<int>());
  Console.WriteLine(json.Value<JObject>("a")!.Count);
  const list = new JArray();
  list.Add("x");
  list.Add(3);
  for (const item of list) Console.WriteLine(item.ToString());
  for (const property of json.Properties()) Console.WriteLine(property.Name);
}

// Prints:
// [{"name":"Tern"}]
// 2
// 1
// x
// 3
// a
