// The patches that might get the parser past an offending token.
import type { Span } from "../summary";
import type { Outline, Place } from "./outline";
import { blank, emptyBlock, supply, type Patch } from "./patches";
import { closesBraces, widthOf } from "./tokens";

/** Rounds of patches: for the member that the token is in, then for each member around that. Least loss first. */
export function* candidatePatches(outline: Outline, offending: Place): Generator<Patch[]> {
  let inside: Place | undefined = offending;
  yield missingSemicolon(outline, offending);
  yield missingEnd(outline, offending);
  yield removals(outline, offending.member, offending);
  while ((inside = inside.brace)) yield removals(outline, inside.member, offending);
}

/**
 * For text whose tokens cannot be trusted after a mistake at `place`: its member and each one around that, by the
 * indentation of their lines. A function loses its body first.
 */
export function* removalsByLines(outline: Outline, place: Place, own: Span): Generator<Patch> {
  const { text } = outline;
  let inner: Place | undefined;
  for (let inside: Place | undefined = place; inside && inside.start >= own.start; inside = inside.brace) {
    const { member } = inside;
    const end = endByIndentation(text.slice(0, own.end), place.start, member.indent);
    const isBody = inside.text === "{" && outline.between(member, inside).some(({ text }) => text === "function");
    if (isBody) inner = inside;
    if (isBody && end > inside.end) yield emptyBlock(text, inside.start, end);
    const isOutermost = !inside.brace || inside.brace.start < own.start;
    if (isOutermost && inner) {
      // Lines in a template may be at any margin. The last brace may be that of the service.
      const last = text.lastIndexOf("}", own.end - 1);
      for (const closer of [last, text.lastIndexOf("}", last - 1)]) {
        if (closer > inner.start) yield emptyBlock(text, inner.start, closer + 1);
      }
    }
    if (isOutermost) yield* closingsOfHolder(outline, inside);
    if (end > member.start) yield blank(text, member.start, end);
  }
}

/** Closes a service or a class that was left open, at the cost of its last member's body, or of that member. */
export function closingsOfHolder(outline: Outline, place: Place): Patch[] {
  let holder = place;
  while (holder.brace) holder = holder.brace;
  const isHolder = outline.between(holder.member, holder).some(({ text }) => text === "service" || text === "class");
  if (holder.text !== "{" || !isHolder) return [];
  const outside = outline.exitFrom(holder);
  const content = outline.between(holder, outside);
  const last = content.findLast(({ brace }) => brace === holder);
  const stop = content.at(-1)?.end;
  if (!last || !stop || closesBraces(last)) return [];
  // Lines at the member's margin come after it, so the brace that is open is one of its own.
  if (outline.pastIndentation(last.member, last) !== outside) return [];

  const closing = (start: number, opening: string): Patch[] => {
    const end = Math.max(stop, start + opening.length + 1);
    const gap = blank(outline.text, start + opening.length, end - 1);
    // The brace may take the place of a member's only letter, which is lost all the same.
    const hole = opening === "" ? { start, end } : gap.hole;
    return end <= outside.start ? [{ hole, start, end, text: `${opening}${gap.text}}` }] : [];
  };
  return [...(last.text === "{" ? closing(last.start, "{}") : []), ...closing(last.member.start, "")];
}

/** The end of the lines after `from` that are indented further, or that start with a bracket at that margin. */
function endByIndentation(text: string, from: number, margin: number): number {
  const lineStarts = /\n([ \t]*)(?!\/\/)(\S)/g;
  lineStarts.lastIndex = from;
  for (let line; (line = lineStarts.exec(text));) {
    const [, indentation = "", first = ""] = line;
    const indent = widthOf(indentation);
    if (indent < margin || (indent === margin && !")]}|{".includes(first)))
      return text.slice(0, line.index).trimEnd().length;
  }
  return text.trimEnd().length;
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
