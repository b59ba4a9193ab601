// Changes that take a mistake out of the text. Each keeps every offset as it was.
import type { Replacement, Span } from "../summary";

/** Its text is as long as its span. */
export interface Patch extends Replacement {
  /** Where the patched text no longer says what the author wrote. */
  hole: Span | undefined;
}

export function applyPatch(text: string, patch: Patch): string {
  return text.slice(0, patch.start) + patch.text + text.slice(patch.end);
}

export function blank(text: string, start: number, end: number): Patch {
  return {
    start,
    end,
    text: text.slice(start, end).replace(/[^\n]+/g, ({ length }) => " ".repeat(length)),
    hole: { start, end },
  };
}

export function emptyBlock(text: string, start: number, end: number): Patch {
  const patch = blank(text, start, end);
  return { ...patch, text: `{${patch.text.slice(1, -1)}}` };
}

/** Writes tokens over the white space at the offset, if there is enough. */
export function supply(text: string, start: number, tokens: string, hole?: Span): Patch[] {
  const end = start + tokens.length;
  return end <= text.length && text.slice(start, end).trim() === "" ? [{ start, end, text: tokens, hole }] : [];
}
