import type { byte } from "@tsonic/core/types.js";
import { Console } from "@tsonic/dotnet/System.js";
import { MemoryStream, BinaryReader, BinaryWriter, StringWriter } from "@tsonic/dotnet/System.IO.js";
import { CompressionMode, GZipStream } from "@tsonic/dotnet/System.IO.Compression.js";
import { Pipe } from "@tsonic/dotnet/System.IO.Pipelines.js";
import { Encoding } from "@tsonic/dotnet/System.Text.js";
import { Utf8JsonWriter, JsonDocument } from "@tsonic/dotnet/System.Text.Json.js";
import { Aes } from "@tsonic/dotnet/System.Security.Cryptography.js";
import { XmlDocument } from "@tsonic/dotnet/System.Xml.js";

export async function main(): Promise<void> {
  const bytes = Encoding.UTF8.GetBytes("calm");
  const packed = new MemoryStream();
  const zip = new GZipStream(packed, CompressionMode.Compress, true);
  zip.Write(bytes);
  zip.Dispose();
  packed.Position = 0;
  const back = Encoding.UTF8.GetBytes("1234");
  Console.WriteLine(await new GZipStream(packed, CompressionMode.Decompress).ReadAsync(back));
  const pipe = new Pipe();
  await pipe.Writer.WriteAsync(bytes);
  Console.WriteLine((await pipe.Reader.ReadAsync()).Buffer.Length);
  const text = new MemoryStream();
  const json = new Utf8JsonWriter(text);
  json.WriteStartObject();
  json.WriteString("a", "b");
  json.WriteNumber("n", 3);
  json.WriteEndObject();
  json.Flush();
  for (const p of JsonDocument.Parse(text.ToArray()).RootElement.EnumerateObject()) Console.WriteLine(p.Name);
  const aes = Aes.Create();
  Console.WriteLine(aes.EncryptCbc(bytes, aes.IV).Length);
  const xml = new XmlDocument();
  xml.LoadXml("<a><b>c</b></a>");
  Console.WriteLine(xml.SelectSingleNode("//b")!.InnerText);
}

// Prints:
// 4
// 4
// a
// n
// 16
// c
