// Paths as users type and read them, which is from the working folder.
import type { ArgumentError } from "../api/argumentError";
import * as paths from "../api/paths";
import type { Location } from "../api/types";
import type { Place } from "../project/textFile";

export function displayPath(path: string): string {
  return paths.displayPath(process.cwd(), path);
}

export function locationOf(place: Place, edge?: "start" | "end"): Location {
  return paths.locationOf(process.cwd(), place, edge);
}

export function noSuchPath(given: string): ArgumentError {
  return paths.noSuchPath(process.cwd(), given);
}
