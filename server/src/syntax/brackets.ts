import { tokenAfter } from "./recovery/tokens";

/** Told before parsing, as the parser can take quadratic time over deep nesting. */
export function nestsDeeperThan(text: string, limit: number): boolean {
  // The first count is quick and takes in strings and comments. It rules out nearly every file.
  let depth = 0;
  for (let at = 0; at < text.length && depth <= limit; at++) depth = deepened(depth, text.charCodeAt(at));
  if (depth <= limit) return false;

  depth = 0;
  for (let token = tokenAfter(text, 0); token && depth <= limit; token = tokenAfter(text, token.end)) {
    if (token.kind === "symbol") depth = deepened(depth, token.text.charCodeAt(token.text === "|}" ? 1 : 0));
    // It would be scanned to the end of the file, and so would each one after it.
    else if (token.kind === "unclosed template") break;
  }
  return depth > limit;
}

const CHANGES = new Int8Array(128);
for (const bracket of "([{") CHANGES[bracket.charCodeAt(0)] = 1;
for (const bracket of ")]}") CHANGES[bracket.charCodeAt(0)] = -1;

function deepened(depth: number, code: number): number {
  return code < CHANGES.length ? Math.max(0, depth + (CHANGES[code] ?? 0)) : depth;
}
