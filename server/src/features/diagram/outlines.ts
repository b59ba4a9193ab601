// Each kind of type has its own outline, so that kinds can be told apart without colour.
import type { CardKind } from "./graph";
import { rounded } from "./markup";
import type { Size } from "./metrics";

const CORNERS: Record<CardKind, { size: number; isCut?: boolean }> = {
  root: { size: 6 },
  object: { size: 6 },
  interface: { size: 6 },
  union: { size: 15 },
  input: { size: 9, isCut: true },
  enum: { size: 0 },
};

/** Path data. `part` is `top` for a heading, which lies square on the rows below it. */
export function outlineOf(kind: CardKind, { width, height }: Size, part: "whole" | "top", scale = 1): string {
  const size = rounded(CORNERS[kind].size * scale);
  const corner = (x: number, y: number): string =>
    CORNERS[kind].isCut ? `l${x * size} ${y * size}` : `a${size} ${size} 0 0 1 ${x * size} ${y * size}`;
  const top = `M0 ${size}${corner(1, -1)}H${width - size}${corner(1, 1)}`;
  return part === "top" ? `${top}V${height}H0Z` : `${top}V${height - size}${corner(-1, 1)}H${size}${corner(-1, -1)}Z`;
}
