// Says in plain words what is wrong at a failure.
import type { Failure } from "../engine";
import type { SyntaxFault } from "../summary";
import type { Outline, Place } from "./outline";
import { tokenAfter, type Token } from "./tokens";

const LONGEST_QUOTE = 30;
const ESCAPE = /\\(?:([tnr\\"]|u\{[0-9A-Fa-f]+\})|.)/g;

/** What is wanted, in order of how well it describes a state that allows several. */
const WANTED: [symbol: string, words: string][] = [
  ["_statement", "a statement"],
  ["import_declaration", "a declaration"],
  ["method_definition", "a field or a method"],
  ["method_declaration", "a field or a method"],
  ["record_field", "a field"],
  ["_expression", "an expression"],
  ["parameter", "a parameter"],
  ["_type", "a type"],
  ["_tested_type", "a type"],
  ["resource_path", "a resource path"],
  ["_binding_pattern", "a name"],
];

/** Tokens that end or go on with a construct, in order of how likely each is to be the one left out. */
const PUNCTUATION = ["function", "on", ";", ")", "]", ">", "{", "(", "=", "in", "<", ":", ",", "}"];

export function describeFailure(outline: Outline, { offset, expected }: Failure): SyntaxFault {
  const offending = outline.at(offset);
  const isInsideToken = offending.start < offset;
  const token = isInsideToken ? tokenAfter(outline.text, offset) : offending;
  const malformed = token && describeMalformed(token, expected);
  if (malformed) return malformed;
  if (token && isInsideToken) return fault(token, `Unexpected ${quote(token)}.`);

  const last = outline.before(offending);
  const wanted = describeWanted(outline, offending, expected);
  if (last && offending.member !== offending && offending.startsLine && isLineCutShort(outline, offending)) {
    if (last.kind === "documentation") return fault(last, "This documentation has no declaration under it.");
    return fault(
      last,
      wanted ? `Expected ${wanted} after ${quote(last)}.` : `Something is missing after ${quote(last)}.`,
    );
  }
  if (offending === outline.end) return fault(last ?? offending, "The file ends in the middle of a declaration.");
  if (offending.kind === "documentation") {
    return fault(
      offending,
      "Documentation can only stand before a declaration or a member. Start a comment with `//`.",
    );
  }
  if (isKeywordUsedAsName(outline, offending, expected)) {
    return fault(offending, `${quote(offending)} is a keyword. To use it as a name, write \`'${offending.text}\`.`);
  }
  if (last?.text === "," && /^[)\]}]$/.test(offending.text)) {
    return fault(last, `Nothing follows this \`,\`. Remove it, or add ${wanted ?? "another item"}.`);
  }
  return fault(
    offending,
    wanted ? `Expected ${wanted}, but found ${quote(offending)}.` : `Unexpected ${quote(offending)}.`,
  );
}

/** The offending token starts what looks like the next member, so the fault is at the end of the line before. */
function isLineCutShort(outline: Outline, offending: Place): boolean {
  const { member } = offending;
  const last = outline.before(offending);
  const isAfterMetadata = last?.kind === "documentation" && offending.kind === "word";
  return !isAfterMetadata && (offending.indent <= member.indent || offending.kind === "word");
}

function describeMalformed(token: Token, expected: ReadonlySet<string>): SyntaxFault | undefined {
  if (token.kind === "unclosed string")
    return fault(token, 'This string is never closed. End it with `"` on this line.');
  if (token.kind === "template" && (expected.has("_base16_content") || expected.has("_base64_content"))) {
    return fault(token, `This is not valid ${expected.has("_base16_content") ? "base16" : "base64"}.`);
  }
  const escape = token.text.startsWith('"') && [...token.text.matchAll(ESCAPE)].find((match) => !match[1]);
  if (!escape) return undefined;
  const start = token.start + escape.index;
  const message = `\`${escape[0]}\` is not an escape. Write \`\\\\\` for a backslash, or \`\\u{…}\` for a code point.`;
  return { start, end: start + escape[0].length, message };
}

function describeWanted(outline: Outline, offending: Place, expected: ReadonlySet<string>): string | undefined {
  const construct = WANTED.find(([symbol]) => expected.has(symbol));
  if (construct) return construct[1];
  const closer = openBracketCloser(outline, offending);
  const isNameWanted = expected.has("identifier") && !expected.has("block") && !expected.has("_function_body");
  if (isNameWanted && !(closer === ">" && expected.has(closer))) return "a name";
  const token = [closer, ...PUNCTUATION].find((candidate) => candidate && expected.has(candidate));
  return token && `\`${token}\``;
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]" };

/** What closes the innermost round or square bracket of the member that is still open. */
function openBracketCloser(outline: Outline, offending: Place): string | undefined {
  const closers: string[] = [];
  for (const { text, kind } of outline.between(offending.member, offending)) {
    const closer = kind === "symbol" ? CLOSERS[text] : undefined;
    if (closer) closers.push(closer);
    else if (text === closers.at(-1)) closers.pop();
  }
  return closers.at(-1);
}

/** A word is refused where a name is allowed only if it is reserved. */
function isKeywordUsedAsName(outline: Outline, offending: Place, expected: ReadonlySet<string>): boolean {
  const isFollowedAsName = /^[;,=?():/.}]$/.test(outline.next(offending).text);
  return /^[a-z]+$/.test(offending.text) && expected.has("identifier") && isFollowedAsName;
}

function quote({ text }: Token): string {
  if (text.includes("`")) return "a template";
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

function fault({ start, end }: Token, message: string): SyntaxFault {
  return { start, end, message };
}
