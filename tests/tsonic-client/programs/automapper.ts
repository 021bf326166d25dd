import type { int } from "@tsonic/core/types.js";
import { Console } from "@tsonic/dotnet/System.js";
import { MapperConfiguration } from "libraries/AutoMapper.js";

export class Boat {
  Name: string = "";
  Crew: int = 0;
}

export class Entry {
  Name: string = "";
  Hands: int = 0;
}

export function main(): void {
  const configuration = new MapperConfiguration((maps) => {
    maps.CreateMap<Boat, Entry>().ForMember((entry) => entry.Hands, (member) => member.MapFrom((boat) => boat.Crew));
  });
  const boat = new Boat();
  boat.Name = "Tern";
  boat.Crew = 4;
  const entry = configuration.CreateMapper().Map<Entry>(boat);
  Console.WriteLine(`${entry.Name} ${entry.Hands}`);
}

// Prints:
// Tern 4
