// Mistakes that the parser trips over only much later: a brace or a backtick too many or too few.
import type { Span, SyntaxFault } from "../summary";
import { closingsOfHolder } from "./candidates";
import type { Outline, Place } from "./outline";
import { blank, supply, type Patch } from "./patches";
import { closesBraces, endOfLine, opensBraces } from "./tokens";

export interface Suspicion {
  /** Or the token before which a line stops short. */
  fault: SyntaxFault | Place;
  /** A token of the member that the mistake is in. */
  place: Place;
  /** Those that lose less than that member. */
  patches: Patch[];
}

/** Each one tried costs a pass over all the braces. */
const MOST_SUSPECTS = 200;
const MOST_MISALIGNMENT = 4;

const OPENS_TEMPLATE = /(?:[(,=[:?+]|=>|\b(?:string|xml|re|return|base16|base64))\s*$/;
const CLOSES_TEMPLATE = /^\s*(?:[;,)\]}:+]|\.\w+\()/;
const WHOLE_INTERPOLATION = /\$\{(?:[^{}"`\n]|"(?:[^"\\\n]|\\.)*"|\{[^{}\n]*\}|`[^`\n]*`)*\}/y;
const CONTEXT = 80;

/** An unpaired delimiter before the offending token that would explain the failure. `own` leaves out any stand-in. */
export function suspectDelimiter(outline: Outline, failure: number, own: Span): Suspicion | undefined {
  const offending = outline.at(failure);
  const last = outline.before(offending);
  const isTemplateText = last?.kind === "template" && last.end === offending.start && offending.kind === "word";
  const isInTemplate = offending.kind === "template" && offending.start < failure;
  if (outline.hasUnclosedTemplate || isTemplateText || isInTemplate) return brokenTemplate(outline, failure);
  if (outline.surplus === 0) return unclosedBracket(outline, offending);
  const brace = oddBraceOut(outline, offending, own);
  if (!brace || brace.start >= own.end) return undefined;
  return opensBraces(brace) ? unclosedBrace(outline, brace, offending) : unopened(outline, brace, offending);
}

/** After one backtick too few, each opens what it should close. So each is judged by what stands beside it. */
function brokenTemplate(outline: Outline, failure: number): Suspicion | undefined {
  const { text } = outline;
  const templates = outline.places.filter(({ kind, start }) => kind.endsWith("template") && start <= failure);
  const template = templates.find(({ kind }) => kind === "unclosed template") ?? templates.at(-1);
  const fault = template && faultIn(text, template);
  if (!fault || fault.start > failure) return undefined;
  const statementEnd = /;[ \t]*$/gm;
  statementEnd.lastIndex = fault.start;
  const end = statementEnd.exec(text) ? statementEnd.lastIndex : endOfLine(text, fault.start);
  const place = outline.at(fault.start);
  return { fault, place, patches: [blank(text, fault.start, fault.end), blank(text, place.member.start, end)] };
}

function faultIn(text: string, template: Place): SyntaxFault | undefined {
  const opens = (at: number): boolean => OPENS_TEMPLATE.test(text.slice(Math.max(0, at - CONTEXT), at));
  const { start } = template;
  const unclosed = { start, end: start + 1, message: "This template is never closed. End it with a backtick." };
  if (!opens(start)) return unclosed;
  const marks = /`|\$\{/g;
  marks.lastIndex = start + 1;
  for (let mark; (mark = marks.exec(text));) {
    const { index: at } = mark;
    WHOLE_INTERPOLATION.lastIndex = at;
    if (WHOLE_INTERPOLATION.test(text)) marks.lastIndex = WHOLE_INTERPOLATION.lastIndex;
    else if (mark[0] === "${")
      return { start: at, end: at + 2, message: "This `${` is never closed. End it with `}`." };
    else if (CLOSES_TEMPLATE.test(text.slice(at + 1, at + CONTEXT))) return undefined;
    else if (opens(at)) return unclosed;
    else
      return { start: at, end: at + 1, message: "This backtick ends the template, and its text goes on. Remove it." };
  }
  return unclosed;
}

/** A round or square bracket on an earlier line, which is still open at the end of its statement or in the next. */
function unclosedBracket(outline: Outline, offending: Place): Suspicion | undefined {
  const bracket = outline.openBracketsAt(offending).at(-1);
  if (!bracket || outline.before(offending)?.line === bracket.line) return undefined;
  const next = outline.next(bracket);
  const takesInNextLine = next.startsLine && (next.indent <= bracket.indent || bracket.member === bracket);
  if (!takesInNextLine && offending.text !== ";") return undefined;
  const closer = bracket.text === "(" ? ")" : "]";
  const count = (wanted: string): number => outline.places.filter(({ text }) => text === wanted).length;
  if (count(bracket.text) <= count(closer)) return undefined;
  const message = `This \`${bracket.text}\` is never closed. Add \`${closer}\` where its content ends.`;
  const { start, end } = bracket;
  return { fault: { start, end, message }, place: bracket, patches: [blank(outline.text, bracket.member.start, end)] };
}

/** The brace without which the others line up best. Of equals, the last. */
function oddBraceOut(outline: Outline, offending: Place, own: Span): Place | undefined {
  const { places, surplus } = outline;
  const braces = places.filter((place) => opensBraces(place) || closesBraces(place));
  // An opening stand-in can be the odd one only at the end of its service, and a closing one only at the start.
  const goesOn = outline.at(own.end) !== outline.end;
  const isSuspect = (brace: Place): boolean =>
    surplus > 0
      ? opensBraces(brace) && brace.line <= offending.line && (brace.start >= own.start || !goesOn)
      : closesBraces(brace) && (brace.start < own.end || own.start === 0);
  let [best, least]: [Place | undefined, number] = [undefined, Infinity];
  for (const suspect of braces.filter(isSuspect).slice(-MOST_SUSPECTS)) {
    const misalignment = misalignmentWithout(suspect, braces, outline);
    if (misalignment <= least) [best, least] = [suspect, misalignment];
  }
  return best;
}

function misalignmentWithout(leftOut: Place, braces: Place[], outline: Outline): number {
  const open: Place[] = [];
  let total = 0;
  for (const brace of braces) {
    if (brace === leftOut) continue;
    if (opensBraces(brace)) open.push(brace);
    else total += misalignmentOf(open.pop(), brace, outline);
  }
  return total;
}

/** How unlike a pair two braces look. */
function misalignmentOf(opener: Place | undefined, closer: Place, outline: Outline): number {
  if (opener?.text.length !== closer.text.length) return 3 * MOST_MISALIGNMENT;
  if (opener.line === closer.line) {
    const next = outline.next(closer);
    return next.startsLine && next.indent > closer.indent ? MOST_MISALIGNMENT : 0;
  }
  const first = outline.next(opener);
  const isBlock = first.startsLine && (first.indent > opener.member.indent || first === closer);
  const distances = [opener, opener.member].map(({ indent }) => Math.abs(indent - closer.indent));
  const ofCloser = closer.startsLine ? Math.min(MOST_MISALIGNMENT, ...distances) : MOST_MISALIGNMENT / 2;
  const isLeftEarly = outline.exitFrom(opener).index < closer.index;
  return ofCloser + (isBlock ? 0 : MOST_MISALIGNMENT / 2) + (isLeftEarly ? MOST_MISALIGNMENT : 0);
}

/** It explains a failure at or after the first line that goes back out to the margin of its member. */
function unclosedBrace(outline: Outline, brace: Place, offending: Place): Suspicion | undefined {
  const outside = outline.exitFrom(brace);
  const reached = offending.text === "|" ? outline.next(offending) : offending;
  const last = outline.before(outside);
  if (reached.index < outside.index || !last) return undefined;
  const closer = brace.text === "{" ? "}" : "|}";
  const message = `This \`${brace.text}\` is never closed. Add \`${closer}\` where its content ends.`;
  return {
    fault: { start: brace.start, end: brace.end, message },
    place: brace,
    patches: [
      ...(closer === "}" ? supply(outline.text, last.end, closer, { start: last.end, end: last.end + 1 }) : []),
      ...closingsOfHolder(outline, brace),
      blank(outline.text, brace.member.start, last.end),
    ],
  };
}

/** It explains a failure after itself, or in the lines that are indented as if something had opened them. */
function unopened(outline: Outline, closer: Place, offending: Place): Suspicion | undefined {
  const message = `This \`${closer.text}\` closes nothing. Remove it, or add the line that opens it.`;
  const fault = { start: closer.start, end: closer.end, message };
  const patches = [blank(outline.text, closer.start, closer.end)];
  if (!closer.startsLine) return offending.index > closer.index ? { fault, place: closer, patches } : undefined;
  if (closesBraces(offending) && (!offending.startsLine || offending.member !== offending)) return undefined;

  const header = outline.places.findLast((place) => place.index < closer.index && place.indent <= closer.indent);
  const orphan = header ? outline.next(header) : (outline.places[0] ?? closer);
  if (offending.index < orphan.index) return undefined;
  const isHeaderUnfinished = orphan.member !== orphan && header?.kind !== "documentation" && header?.text !== "}";
  const last = outline.before(outline.pastIndentation(closer, closer)) ?? closer;
  const whole = blank(outline.text, orphan.member.start, last.end);
  return { fault: isHeaderUnfinished ? orphan : fault, place: orphan, patches: [whole, ...patches] };
}
