// A rough lexer for broken text. Recovery needs only words, braces, separators and where each line starts.
import type { Span } from "../summary";

export interface Token extends Span {
  kind: "word" | "literal" | "template" | "documentation" | "symbol" | "unclosed string" | "unclosed template";
  text: string;
  startsLine: boolean;
  /** Of the line that it is on. */
  indent: number;
}

const TAB_WIDTH = 4;
const TRIVIA = /(?:[ \t\r\n\f\ufeff]+|\/\/[^\r\n]*)/y;
const PATTERNS: [Token["kind"], RegExp][] = [
  ["word", /(?:['A-Za-z_\u0080-\uffff]|\\u\{\w*\}|\\.)[\w\u0080-\uffff]*(?:(?:\\u\{\w*\}|\\.)[\w\u0080-\uffff]*)*/y],
  ["literal", /\d\w*(?:\.\d\w*)?|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/y],
  ["unclosed string", /"[^\r\n]*/y],
  ["documentation", /#[^\r\n]*/y],
  ["symbol", /\{\||\|\}|=>|->|\.\.\.|[=!]==?|&&|\|\|(?!\})|[^]/y],
];

export const opensBraces = (token: Token): boolean => token.text === "{" || token.text === "{|";

export const closesBraces = (token: Token): boolean => token.text === "}" || token.text === "|}";

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let indent = 0;
  let previousEnd = 0;
  for (let token = tokenAfter(text, 0); token; token = tokenAfter(text, token.end)) {
    const gap = text.slice(previousEnd, token.start);
    const newline = gap.lastIndexOf("\n");
    token.startsLine = newline !== -1 || previousEnd === 0;
    if (token.startsLine) indent = widthOf(gap.slice(newline + 1));
    token.indent = indent;
    tokens.push(token);
    previousEnd = token.end;
  }
  return tokens;
}

export function widthOf(indentation: string): number {
  return indentation.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

/** The first token at or after the offset, without its place in its line. */
export function tokenAfter(text: string, offset: number): Token | undefined {
  let start = offset;
  for (TRIVIA.lastIndex = start; TRIVIA.test(text);) start = TRIVIA.lastIndex;
  if (start >= text.length) return undefined;
  const [kind, end] = text[start] === "`" ? scanTemplate(text, start) : scan(text, start);
  return { kind, start, end, text: text.slice(start, end), startsLine: false, indent: 0 };
}

function scan(text: string, start: number): [Token["kind"], number] {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (pattern.test(text)) return [kind, pattern.lastIndex];
  }
  return ["symbol", start + 1];
}

/** A template is one token, interpolations and all. One that never closes is taken to end with its line. */
function scanTemplate(text: string, start: number): [Token["kind"], number] {
  const open = ["`"];
  for (let at = start + 1; at < text.length; at++) {
    const character = text[at];
    if (open.at(-1) === "`") {
      if (character === "`") open.pop();
      else if (character === "{" && text[at - 1] === "$") open.push("{");
    } else if (character === "`" || character === "{") open.push(character);
    else if (character === "}") open.pop();
    else if (character === '"') at = scan(text, at)[1] - 1;
    if (open.length === 0) return ["template", at + 1];
  }
  return ["unclosed template", endOfLine(text, start)];
}

export function endOfLine(text: string, offset: number): number {
  const lineEnd = /[\r\n]|$/g;
  lineEnd.lastIndex = offset;
  return lineEnd.exec(text)?.index ?? text.length;
}
