// Characters that come with text pasted from a web page or a word processor, and pass for others or for nothing.
// The compiler takes for a name's part only what Java does, so it refuses these outside strings, templates and comments.
import type { Replacement, Span, SyntaxFault } from "../summary";
import { endOfLine, tokenAfter } from "./tokens";

const KINDS: [characters: RegExp, name: string, plain: string][] = [
  [/[\u00a0\u202f]/, "a no-break space", " "],
  [/[\u1680\u2000-\u200a\u205f\u3000]/, "a typographic space", " "],
  [/[\u200e\u200f\u2028\u2029]/, "an invisible mark", " "],
  [/[\u201c-\u201e]/, "a curly quote", '"'],
  [/[\u2018\u2019]/, "a curly quote", "'"],
  [/[\u2010-\u2014\u2212]/, "a dash", "-"],
  [/[\u037e\uff1b]/, "a look-alike", ";"],
  [/\uff0c/, "a look-alike", ","],
  [/\uff1a/, "a look-alike", ":"],
  [/\uff08/, "a look-alike", "("],
  [/\uff09/, "a look-alike", ")"],
];
const LOOK_ALIKE = new RegExp(KINDS.map(([characters]) => characters.source).join("|"));
/** These are allowed in a name, so they are a fault only where the parse fails, as it does on a keyword with one. */
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;
const CLOSING_QUOTE = /[\u201c\u201d"]/;

/** Those outside strings, templates and comments, as far as a rough lexer can tell. */
export function lookAlikesIn(text: string): Replacement[] {
  const found: Replacement[] = [];
  const add = (start: number): number => {
    const [, , plain] = kindOf(text.charAt(start)) ?? [];
    if (plain) found.push({ start, end: start + 1, text: plain });
    return start + 1;
  };
  let offset = LOOK_ALIKE.test(text) ? 0 : text.length;
  for (let token; (token = tokenAfter(text, offset));) {
    offset = token.end;
    if (token.kind === "unclosed string" && token.text.includes("\u201d")) {
      offset = add(token.start + token.text.indexOf("\u201d"));
    }
    if (token.kind !== "word" || !LOOK_ALIKE.test(token.text)) continue;
    for (let at = token.start; at < token.end; at++) {
      if (text[at] === "\\") at++;
      else if (kindOf(text.charAt(at))?.[2] !== '"') add(at);
      else {
        // What is between two curly quotes is a string, and stays as it is.
        const length = text.slice(add(at), endOfLine(text, at)).search(CLOSING_QUOTE);
        offset = length < 0 ? at + 1 : add(at + 1 + length);
        break;
      }
    }
  }
  return found;
}

/** One fault for them all, since a pasted text has dozens. */
export function describeLookAlikes(text: string, first: Replacement, all: Replacement[]): SyntaxFault {
  const character = text.charAt(first.start);
  const [, name = ""] = kindOf(character) ?? [];
  const plain = first.text === " " ? "a plain space" : `\`${first.text}\``;
  const others = all.length > 1 ? ` It is the first of ${all.length} such characters.` : "";
  const message = `This is ${name} (${codeOf(character)}), which Ballerina does not accept here. Write ${plain} instead.${others}`;
  return { start: first.start, end: first.end, message, remedy: all };
}

export function describeInvisible(text: string, { start, end }: Span): SyntaxFault | undefined {
  const remedy = [...text.slice(start, end).matchAll(INVISIBLE)].map(({ index }) => ({
    start: start + index,
    end: start + index + 1,
    text: "",
  }));
  const [first] = remedy;
  if (!first) return undefined;
  const message = `There is an invisible character (${codeOf(text.charAt(first.start))}) here, which Ballerina reads as part of a name. Remove it.`;
  return { start: first.start, end: first.end, message, remedy };
}

function kindOf(character: string): (typeof KINDS)[number] | undefined {
  return KINDS.find(([characters]) => characters.test(character));
}

function codeOf(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
