// The patches that might get the parser past an offending token.
import type { Outline, Place } from "./outline";
import { blank, emptyBlock, supply, type Patch } from "./patches";
import { closesBraces } from "./tokens";

/** Rounds of patches: for the member that the token is in, then for each member around that. Least loss first. */
export function* candidatePatches(outline: Outline, offending: Place): Generator<Patch[]> {
  let inside: Place | undefined = offending;
  yield missingSemicolon(outline, offending);
  yield missingEnd(outline, offending);
  yield removals(outline, offending.member, offending);
  while ((inside = inside.brace)) yield removals(outline, inside.member, offending);
}

/** Where the `;` is plainly all that is missing, a whole import or type is too much to lose. */
function missingSemicolon(outline: Outline, offending: Place): Patch[] {
  const last = outline.before(offending);
  if (!last || !offending.startsLine || offending.brace) return [];
  if (closesBraces(last)) return supply(outline.text, last.end, ";");
  // The import's name may be unfinished, so something counts as lost.
  const after = { start: last.end + 1, end: last.end + 1 };
  return last.member.text === "import" ? supply(outline.text, last.end, ";", after) : [];
}

/** A call that is still being typed lacks its end. It is kept, so that there is help with the text in it. */
function missingEnd(outline: Outline, offending: Place): Patch[] {
  const last = outline.before(offending);
  if (!last || !offending.startsLine || !/["`)]$/.test(last.text)) return [];
  const hole = { start: last.end - 1, end: last.end };
  return [";", ");"].flatMap((ending) => supply(outline.text, last.end, ending, hole));
}

function removals(outline: Outline, member: Place, offending: Place): Patch[] {
  const { text } = outline;
  const comma = outline.isEnumBrace(member.brace) ? outline.before(member) : undefined;
  // Taking out a closing brace would let its list run on into whatever follows.
  if (closesBraces(member) && member.brace) return comma?.text === "," ? [blank(text, comma.start, comma.end)] : [];

  const read = outline.between(member, outline.next(offending));
  const stops = new Set([
    // An unfinished line runs on into the next member, and the parse fails there.
    ...read.filter((place) => place !== member && outline.isDedented(place, member)).slice(-3),
    outline.pastIndentation(member, offending),
    outline.pastSeparator(member, offending),
  ]);
  const ends = [...stops]
    .map((stop) => outline.before(stop)?.end ?? 0)
    .filter((end) => end > member.start)
    .sort((one, other) => one - other);

  const arrow = read.find((place) => place.text === "=>" && place.brace === member.brace);
  const isFunction = read.some((place) => place.text === "function");
  return [
    // A function keeps its signature when only its `=>` body is broken.
    ...(arrow && isFunction
      ? ends.filter((end) => end >= arrow.end).map((end) => emptyBlock(text, arrow.start, end))
      : []),
    ...ends.map((end) => blank(text, member.start, end)),
    // An enum's last member takes the comma before it along.
    ...(comma?.text === "," ? ends.map((end) => blank(text, comma.start, end)) : []),
  ];
}
