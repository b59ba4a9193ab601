// Edits move a summary's spans in place, so a span that is kept must follow them and not copy their numbers.
import type { Span } from "../syntax/summary";

export function covers(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** From the start of one to the end of another. */
export function between(first: Span, last: Span): Span {
  return following(
    () => first.start,
    () => last.end,
  );
}

/** A part of a span, by offsets from its start. */
export function within(outer: Span, from: number, to: number): Span {
  return following(
    () => outer.start + from,
    () => outer.start + to,
  );
}

/** A node that is not in the source, shown on one that is. */
export function standingOn<Node extends object>(span: Span, node: Node): Node & Span {
  return Object.assign(between(span, span), node);
}

function following(startOf: () => number, endOf: () => number): Span {
  return {
    get start() {
      return startOf();
    },
    get end() {
      return endOf();
    },
  };
}

/** A cursor at either end of a span is on it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** They overlap, or one ends where the other starts. */
export function meet(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}
