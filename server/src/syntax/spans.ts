// Treats a summary as a tree of plain data, to compare it and to move it.
import type { Span } from "./summary";

type Data = Record<string, unknown>;

const isData = (value: unknown): value is Data => typeof value === "object" && value !== null;

/** Every span in a value, in an order that depends only on its shape. */
export function spansIn(value: object, spans: Span[] = []): Span[] {
  if ("start" in value) spans.push(value as Span);
  for (const inner of Object.values(value)) if (isData(inner)) spansIn(inner, spans);
  return spans;
}

/** The same for data that may be cyclic, shared or deep. */
export function spansInGraph(root: object): Span[] {
  const reached = new Set<object>([root]);
  for (const value of reached) {
    for (const inner of value instanceof Map ? value.values() : Object.values(value)) {
      if (isData(inner)) reached.add(inner);
    }
  }
  return [...reached].filter((value): value is Span => "start" in value);
}

export function moveSpans(spans: Span[], distance: number): void {
  for (const span of spans) {
    span.start += distance;
    span.end += distance;
  }
}

export function isEqualButForSpans(one: unknown, other: unknown): boolean {
  if (!isData(one) || !isData(other)) return one === other;
  const keys = Object.keys(one);
  if (keys.length !== Object.keys(other).length) return false;
  return keys.every((key) => key === "start" || key === "end" || isEqualButForSpans(one[key], other[key]));
}

/** Moves the spans of `target` to where those of its equal are. */
export function copySpans(from: object, target: object): void {
  const [source, destination] = [from as Data, target as Data];
  for (const key of Object.keys(source)) {
    const [value, old] = [source[key], destination[key]];
    if (key === "start" || key === "end") destination[key] = value;
    else if (isData(value) && isData(old)) copySpans(value, old);
  }
}
