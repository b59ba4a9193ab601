// A schema in the style of the file that it replaces, so that a diff shows only what has changed.
import { stripIgnoredCharacters } from "graphql";

/** Whether they differ only in white space, commas and comments. */
export function isSameText(old: string, sdl: string): boolean {
  try {
    return old === sdl || stripIgnoredCharacters(old) === stripIgnoredCharacters(sdl);
  } catch {
    return false;
  }
}

/** With the indent and the line ends of `old`. */
export function inStyleOf(old: string, sdl: string): string {
  const step = /\{\r?\n([ \t]+)\S/.exec(old)?.[1] ?? "  ";
  const lineEnd = /\r?\n/.exec(old)?.[0] ?? "\n";
  /** The indent of the description that the line is in. What a line has beyond that is part of its text. */
  let margin: number | undefined;
  const lines = sdl.split("\n").map((line) => {
    const indent = Math.min(line.search(/[^ ]|$/), margin ?? Infinity);
    const quotes =
      margin !== undefined || line.startsWith('"""', indent) ? (line.match(/(?<!\\)"""/g)?.length ?? 0) : 0;
    if (quotes % 2 === 1) margin = margin === undefined ? indent : undefined;
    return step.repeat(indent >> 1) + line.slice(indent & ~1);
  });
  const styled = lines.join(lineEnd);
  return isSameText(styled, sdl) ? styled : sdl.replaceAll("\n", lineEnd);
}
