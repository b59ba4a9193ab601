// Later layers keep their results by the identity of declarations, so an edit replaces as few as it can.
import { copySpans, isEqualButForSpans } from "../spans";
import type { Span } from "../summary";
import type { Contents } from "./contents";

type Kept = Span & { name?: string | { text: string }; kind?: string };

/** Puts the old declarations and members in the place of new ones that mean the same. */
export function keepUnchanged(dropped: Contents[], added: Contents[]): void {
  if (dropped.length === 0) return;
  const keep = keeperOf(dropped.flatMap(listsOf).flat());
  for (const list of added.flatMap(listsOf)) list.forEach((item, index) => (list[index] = keep(item)));
}

function listsOf({ items, continued, opened }: Contents): Kept[][] {
  return [items, ...[continued, opened].flatMap((part) => (part ? [part.inclusions, part.fields, part.methods] : []))];
}

/** Gives a function that swaps a new item for an old one of the same meaning, moved to the new one's place. */
export function keeperOf<T extends Kept>(oldItems: T[]): (item: T) => T {
  const byLabel = new Map<string | undefined, T[]>();
  for (const item of oldItems) {
    const label = labelOf(item);
    const sameLabel = byLabel.get(label);
    if (sameLabel) sameLabel.push(item);
    else byLabel.set(label, [item]);
  }
  return (item) => {
    const candidates = byLabel.get(labelOf(item)) ?? [];
    const index = candidates.findIndex((candidate) => isEqualButForSpans(candidate, item));
    const [old] = index === -1 ? [] : candidates.splice(index, 1);
    if (old) copySpans(item, old);
    return old ?? item;
  };
}

function labelOf({ name, kind }: Kept): string | undefined {
  return typeof name === "object" ? name.text : (name ?? kind);
}
