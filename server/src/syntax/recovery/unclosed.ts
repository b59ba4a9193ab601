// Mistakes that the parser trips over only much later: a brace or a backtick too many or too few.
import type { SyntaxFault } from "../summary";
import type { Outline, Place } from "./outline";
import { blank, supply, type Patch } from "./patches";
import { closesBraces, endOfLine } from "./tokens";

export interface Suspicion {
  /** Or the token before which a line stops short. */
  fault: SyntaxFault | Place;
  patches: Patch[];
}

/** An unpaired delimiter before the offending token that would explain the failure. */
export function suspectDelimiter(outline: Outline, offending: Place): Suspicion | undefined {
  const template = unclosedTemplate(outline, offending);
  if (template || outline.surplus === 0) return template;
  return outline.surplus > 0 ? unclosedBrace(outline, offending) : unopenedBrace(outline, offending);
}

/** It pairs with the next template's opening backtick, and the parse fails on that template's text. */
function unclosedTemplate(outline: Outline, offending: Place): Suspicion | undefined {
  const { places, text } = outline;
  if (!places.some(({ kind }) => kind === "unclosed template")) return undefined;
  const template = places.findLast(
    (place) =>
      place.index <= offending.index &&
      (place.kind === "unclosed template" || (place.kind === "template" && place.text.includes("\n"))),
  );
  if (!template) return undefined;
  const { member, start } = template;
  const dedented = new RegExp(`\\n[ \\t]{0,${member.indent}}\\S|$`, "g");
  dedented.lastIndex = start;
  const ends = [endOfLine(text, start), dedented.exec(text)?.index ?? text.length];
  return {
    fault: { start, end: start + 1, message: "This template is never closed. End it with a backtick." },
    patches: ends.map((end) => blank(text, member.start, end)),
  };
}

/** The first brace whose lines go back out to the margin of its member while it is still open. */
function unclosedBrace(outline: Outline, offending: Place): Suspicion | undefined {
  const isInLine = (closer: Place): boolean =>
    !closer.startsLine || closer.indent >= (closer.brace?.member.indent ?? 0);
  const wellClosed = new Set(
    outline.places.filter((place) => closesBraces(place) && isInLine(place)).map(({ brace }) => brace),
  );
  const leaves = (place: Place): boolean =>
    place.brace !== undefined && !wellClosed.has(place.brace) && outline.isDedented(place, place.brace.member);
  const reached = offending.text === "|" ? outline.next(offending) : offending;
  const outside = outline.places.find((place) => place.index <= reached.index && leaves(place));
  const [brace, last] = [outside?.brace, outside && outline.before(outside)];
  if (!brace || !last) return undefined;
  const closer = brace.text === "{" ? "}" : "|}";
  const message = `This \`${brace.text}\` is never closed. Add \`${closer}\` where its content ends.`;
  return {
    fault: { start: brace.start, end: brace.end, message },
    patches: [
      ...(closer === "}" ? supply(outline.text, last.end, closer, { start: last.end, end: last.end + 1 }) : []),
      blank(outline.text, brace.member.start, last.end),
    ],
  };
}

/** The first closing brace that is indented further than the line that it would close. */
function unopenedBrace(outline: Outline, offending: Place): Suspicion | undefined {
  const closer = outline.places.find(
    (place) => closesBraces(place) && place.startsLine && place.indent > (place.brace?.indent ?? -1),
  );
  if (!closer) return undefined;
  const header = outline.places.findLast((place) => place.index < closer.index && place.indent <= closer.indent);
  const orphan = header ? outline.next(header) : (outline.places[0] ?? closer);
  if (offending.index < orphan.index) return undefined;
  const isHeaderUnfinished = orphan.member !== orphan && header?.kind !== "documentation" && header?.text !== "}";
  const last = outline.before(outline.pastIndentation(closer, closer)) ?? closer;
  const message = `This \`${closer.text}\` closes nothing. Remove it, or add the line that opens it.`;
  return {
    fault: isHeaderUnfinished ? orphan : { start: closer.start, end: closer.end, message },
    patches: [blank(outline.text, orphan.member.start, last.end)],
  };
}
