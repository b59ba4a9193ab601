import { tokenAfter } from "./recovery/tokens";

/** Told before parsing, as the parser can take quadratic time over deep nesting. */
export function nestsDeeperThan(text: string, limit: number): boolean {
  if (openersIn(text) <= limit || roughDepthOf(text) <= limit) return false;
  let depth = 0;
  for (let token = tokenAfter(text, 0); token && depth <= limit; token = tokenAfter(text, token.end)) {
    if (token.kind === "symbol") depth = deepened(depth, token.text.charCodeAt(token.text === "|}" ? 1 : 0));
    // It would be scanned to the end of the file, and so would each one after it.
    else if (token.kind === "unclosed template") break;
  }
  return depth > limit;
}

function openersIn(text: string): number {
  let count = 0;
  for (const opener of "([{") for (let at = text.indexOf(opener); at >= 0; at = text.indexOf(opener, at + 1)) count++;
  return count;
}

/** Quick, as it takes in strings and comments. */
function roughDepthOf(text: string): number {
  const brackets = text.replace(/[^()[\]{}]+/g, "");
  let [depth, deepest] = [0, 0];
  for (let at = 0; at < brackets.length; at++) {
    depth = deepened(depth, brackets.charCodeAt(at));
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

const CHANGES = new Int8Array(128);
for (const bracket of "([{") CHANGES[bracket.charCodeAt(0)] = 1;
for (const bracket of ")]}") CHANGES[bracket.charCodeAt(0)] = -1;

function deepened(depth: number, code: number): number {
  return code < CHANGES.length ? Math.max(0, depth + (CHANGES[code] ?? 0)) : depth;
}
