import type { Place } from "../../project/textFile";
import type { Fix } from "../kit/problem";
import { replace } from "../kit/edits";

/** One fix for each name of a "did you mean". A guess is never safe. */
export function takeSuggestions({ file, span }: Place, names: string[], write = (name: string): string => name): Fix[] {
  return names.map((name) => ({
    title: `Change to \`${name}\``,
    edits: [replace(file, span, write(name))],
    isSafe: false,
  }));
}
