// The keys that open the list by themselves. Enter accepts from an open list, so none is a key that a line may end with.

/** What the line must end with, where the key alone does not say that a name comes next. */
const ENDINGS: Record<string, RegExp> = {
  ".": /./,
  ":": /./,
  $: /./,
  "@": /./,
  "<": /\bstream<$/,
  "/": /^\s*import\s+ballerina\/$/,
};

export const TRIGGER_KEYS = Object.keys(ENDINGS);

/** `line` is the text of the line up to the cursor. */
export function opensList(key: string, line: string): boolean {
  return ENDINGS[key]?.test(line) ?? true;
}
