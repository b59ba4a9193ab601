// What `generate` tells of its work. Only the outcome goes to standard output, or on a dry run the patch.
import { spellLocation } from "../../api/paths";
import type { Generation } from "../../features/generate/plan";
import type { Note } from "../../generate/notes";
import type { Refusal } from "../../generate/wanted/model";
import type { Place } from "../../project/textFile";
import { atMost, counted } from "../../rules/kit/messages/wording";
import { paintFor } from "../colour";
import { displayPath, locationOf } from "../paths";
import { complain, print, printable, printError } from "../terminal";

const MAX_PLACES = 3;
const MAX_LISTED = 20;

export function reportNotes(notes: Note[], isVerbose: boolean): void {
  const paint = paintFor("stderr");
  for (const { place, code, message, related } of notes) {
    printError(`${paint("bold", where(place))} ${paint("yellow", `warning ${code}:`)} ${printable(message)}`);
    const spell = (one: Note["related"][number]): string =>
      `  ${where(one.place)} ${paint("cyan", "note:")} ${printable(one.message)}`;
    const isRepetition =
      related.length === 1 && related.every((one) => one.place === place && message.includes(one.message));
    const lines = atMost(isVerbose ? Infinity : MAX_PLACES, isRepetition ? [] : related, spell);
    for (const line of lines) printError(line.startsWith("…") ? `  ${line}, which \`--verbose\` lists` : line);
  }
}

export function reportRefusal({ message, places }: Refusal, isVerbose: boolean): void {
  const paint = paintFor("stderr");
  const spell = (one: Refusal["places"][number]): string =>
    `${paint("bold", where(one.place))} ${printable(one.message)}`;
  for (const line of atMost(isVerbose ? Infinity : MAX_LISTED, places, spell)) printError(line);
  complain(`${message} Nothing is written.`);
}

export function reportOutcome(generation: Generation, isDryRun: boolean, isVerbose: boolean): void {
  const { changes, isNewService, added, left } = generation;
  const say = isDryRun ? printError : print;
  const [adds, writes, updates] = isDryRun
    ? ["Would add", "Would write", "Would update"]
    : ["Added", "Wrote", "Updated"];
  for (const line of atMost(isVerbose ? Infinity : MAX_LISTED, isNewService ? [] : added, (one) => `${adds} ${one}`))
    say(line);
  for (const { path, edits } of changes) say(`${edits ? updates : writes} ${printable(displayPath(path))}`);
  const differences = left[isDryRun ? "now" : "afterwards"].length;
  if (differences > 0)
    say(
      `${counted(differences, "difference")} from the schema ${differences === 1 ? "is" : "are"} left for you to settle.`,
    );
  else if (changes.length === 0) say("The service is up to date.");
}

/** Introspection has no places. */
function where(place: Place): string {
  const location = locationOf(place);
  return printable(
    `${place.span.end === 0 && place.file.text.startsWith("{") ? location.file : spellLocation(location)}:`,
  );
}
