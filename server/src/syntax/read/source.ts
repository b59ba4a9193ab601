// What every reader works with, beside the node that it is reading.
import type { Damage } from "../recovery/damage";
import type { Span } from "../summary";
import type { Syntax } from "../tree/syntax";

export interface Source {
  /** That of one piece of the file. Read it through `textOf` and `characterAt`, which take the file's offsets. */
  text: string;
  /** Where in the file the text starts. */
  offset: number;
  damage: Damage;
  /** How many types and expressions are around the one being read. */
  depth: number;
  nestingLimit: number;
  /** Throws once the file has had its time. */
  checkClock(): void;
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function textOf(source: Source, { start, end }: Span): string {
  return source.text.slice(start - source.offset, end - source.offset);
}

export function characterAt(source: Source, offset: number): string {
  return source.text.charAt(offset - source.offset);
}

/** The members of a record, an object or an enum that can be trusted. */
export function intactMembers(source: Source, list: Syntax): Syntax[] {
  const { maimed } = source.damage;
  return maimed.size === 0 ? list.parts : list.parts.filter((member) => !maimed.has(member));
}
