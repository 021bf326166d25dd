import { Console } from "@tsonic/dotnet/System.js";
import { LogLevel } from "libraries/Microsoft.Extensions.Logging.js";
import { MySqlConnection, MySqlConnectionStringBuilder } from "libraries/MySqlConnector.js";

export function main(): void {
  const settings = new MySqlConnectionStringBuilder();
  settings.Server = "harbour.example";
  settings.Port = 3307;
  const connection = new MySqlConnection(settings.ConnectionString);
  const command = connection.CreateCommand();
  command.CommandText = "SELECT @name";
  command.Parameters.AddWithValue("@name", "Tern");
  Console.WriteLine(command.Parameters[0].Value);
  Console.WriteLine(connection.State);
}

// Prints:
// Tern
// Closed
