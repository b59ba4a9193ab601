// Says in plain words what is wrong at a failure.
import type { Engine, Failure } from "../tree/engine";
import type { Span, SyntaxFault } from "../summary";
import { Expectation } from "./expectation";
import type { Outline, Place } from "./outline";
import { closesBraces, tokenAfter, type Token } from "./tokens";

const LONGEST_QUOTE = 30;
const ESCAPE = /\\(?:([tnr\\"]|u\{[0-9A-Fa-f]+\})|.)/g;
const FOLLOWS_A_NAME = /^[;,=?():/.}]$/;

export function describeFailure(engine: Engine, outline: Outline, { offset }: Failure, own: Span): SyntaxFault {
  const offending = outline.at(offset);
  const last = outline.before(offending);
  // After an unfinished type, the parser takes the first half of `|}` for a union.
  if (offending.start < offset && offending.kind !== "symbol")
    return describeInside(offending, tokenAfter(outline.text, offset) ?? offending);
  const malformed = describeMalformed(offending, last);
  if (malformed) return malformed;

  const expectation = new Expectation(engine, outline, offending);
  if (isKeywordUsedAsName(outline, offending, expectation)) {
    return fault(offending, `${quote(offending)} is a keyword. To use it as a name, write \`'${offending.text}\`.`);
  }
  const isPastEnd = offending.start >= own.end;
  if (last?.text === "," && /^[)\]}]$/.test(offending.text) && !isPastEnd) {
    return fault(last, "Nothing follows this `,`. Remove it, or add another item.");
  }
  const { brace } = offending;
  if (
    closesBraces(offending) &&
    brace &&
    brace.text.length !== offending.text.length &&
    offending.member === offending
  ) {
    const remedy = "A closed record is written `{| … |}`, and all else `{ … }`.";
    return fault(offending, `This ${quote(offending)} does not match the ${quote(brace)} that it closes. ${remedy}`);
  }
  if (last?.kind === "documentation" && offending.kind === "symbol") {
    return fault(last, "This documentation has no declaration under it. Start a comment with `//`.");
  }
  if (isPastEnd) return describeCutShort(engine, outline, outline.at(own.end));
  if (isLineCutShort(offending, last)) return describeCutShort(engine, outline, offending);
  if (offending.kind === "documentation") {
    return fault(
      offending,
      "Documentation can only stand before a declaration or a member. Start a comment with `//`.",
    );
  }
  const wanted = expectation.describe();
  return fault(
    offending,
    wanted ? `Expected ${wanted}, but found ${quote(offending)}.` : `Unexpected ${quote(offending)}.`,
  );
}

/** The fault of a line that stops short, just before `next`. */
export function describeCutShort(engine: Engine, outline: Outline, next: Place): SyntaxFault {
  const last = outline.before(next) ?? next;
  const wanted = new Expectation(engine, outline, next).describe();
  // A template may start many lines up.
  const place = last.text.includes("\n") ? { ...last, start: last.end - 1 } : last;
  return fault(
    place,
    wanted ? `Expected ${wanted} after ${quote(last)}.` : `Something is missing after ${quote(last)}.`,
  );
}

/** The parser went part of the way into what looks like one token. */
function describeInside(whole: Token, part: Token): SyntaxFault {
  if (/^\d/.test(whole.text)) return fault(whole, `${quote(whole)} is not a valid number.`);
  if (whole.kind === "word") return fault(whole, `${quote(whole)} is not a valid name.`);
  const where = whole.kind === "template" ? " in this interpolation" : "";
  return describeMalformed(part, undefined) ?? fault(part, `Unexpected ${quote(part)}${where}.`);
}

function describeMalformed(token: Token, last: Token | undefined): SyntaxFault | undefined {
  if (token.kind === "unclosed string")
    return fault(token, 'This string is never closed. End it with `"` on this line.');
  if (token.kind === "template" && (last?.text === "base16" || last?.text === "base64")) {
    return fault(token, `This is not valid ${last.text}.`);
  }
  const escape = token.text.startsWith('"') && [...token.text.matchAll(ESCAPE)].find((match) => !match[1]);
  if (!escape) return undefined;
  const start = token.start + escape.index;
  const message = `\`${escape[0]}\` is not an escape. Write \`\\\\\` for a backslash, or \`\\u{…}\` for a code point.`;
  return { start, end: start + escape[0].length, message };
}

/** A word is refused where a name is allowed only if it is a keyword. */
function isKeywordUsedAsName(outline: Outline, offending: Place, expectation: Expectation): boolean {
  if (offending.member !== offending && outline.isDedented(offending, offending.member)) return false;
  const next = outline.next(offending).text;
  return /^[a-z]+$/.test(offending.text) && FOLLOWS_A_NAME.test(next) && expectation.allows(`a ${next}`);
}

/** The offending token starts what looks like the next member, so the fault is at the end of the line before. */
function isLineCutShort(offending: Place, last: Place | undefined): boolean {
  if (!offending.startsLine || offending.member === offending || last?.kind === "documentation") return false;
  return offending.indent <= offending.member.indent || offending.kind === "word";
}

function quote({ text }: Token): string {
  if (text.includes("`")) return "a template";
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

function fault({ start, end }: Token, message: string): SyntaxFault {
  return { start, end, message };
}
