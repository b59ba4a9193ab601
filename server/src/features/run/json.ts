// Lays JSON out from its text, because parsing it would round Ballerina's 64-bit ints and its decimals.
import type { Secrets } from "./headers";
import { RunFailure } from "./runFailure";

/** Writing a deeper value to the client would overflow the stack. */
const MAX_DEPTH = 500;
/** Deeper lines are indented no further, so that the text stays in proportion to the answer. */
const MAX_INDENT = 30;
const TOKENS_PER_SLICE = 20_000;

/** `json` must be valid. It yields between slices of work, so that a large answer holds nothing up. */
export function* layOut(json: string, secrets: Secrets): Generator<void, string> {
  const token = /[[{]\s*[\]}]|[[\]{},:"]|[^\s[\]{},:"]+/g;
  const slices: string[] = [];
  let parts: string[] = [];
  let depth = 0;
  const newLine = (): string => `\n${"  ".repeat(Math.min(depth, MAX_INDENT))}`;
  for (let match; (match = token.exec(json));) {
    const [text] = match;
    if (text === '"') {
      token.lastIndex = endOfString(json, match.index);
      parts.push(withoutSecrets(json.slice(match.index, token.lastIndex), secrets));
    } else if (text === "{" || text === "[") {
      if (++depth > MAX_DEPTH)
        throw new RunFailure(`The answer is nested over ${MAX_DEPTH} levels deep, and is not shown.`);
      parts.push(text, newLine());
    } else if (text === "}" || text === "]") {
      depth--;
      parts.push(newLine(), text);
    } else if (/^[-\d]/.test(text)) {
      const hidden = secrets.hiddenIn(text);
      parts.push(hidden === text ? text : JSON.stringify(hidden));
    } else parts.push(text === "," ? `,${newLine()}` : text === ":" ? ": " : text.replace(/\s/g, ""));
    if (parts.length < TOKENS_PER_SLICE) continue;
    slices.push(parts.join(""));
    parts = [];
    yield;
  }
  return [...slices, ...parts].join("");
}

/** A regular expression for a whole string runs out of stack on a long one. */
function endOfString(json: string, start: number): number {
  let index = start + 1;
  while (index < json.length && json[index] !== '"') index += json[index] === "\\" ? 2 : 1;
  return index + 1;
}

function withoutSecrets(literal: string, secrets: Secrets): string {
  if (secrets.isEmpty) return literal;
  const value = JSON.parse(literal) as string;
  const hidden = secrets.hiddenIn(value);
  return hidden === value ? literal : JSON.stringify(hidden);
}
