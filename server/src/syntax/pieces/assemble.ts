// The pieces of a file, as its summary.
import type { Declaration, FileSummary, LostDeclaration, Span } from "../summary";
import type { Holder, Members } from "./contents";
import { keeperOf } from "./keep";
import type { Piece } from "./piece";

/** A service or a class whose members are being gathered. */
interface OpenHolder {
  head: Holder;
  /** Its place among the declarations. */
  index: number;
  parts: Members[];
}

export class Assembler {
  /** By their heads, as they were last put together. */
  private readonly holders = new WeakMap<Holder, Holder>();
  private lost: LostDeclaration[] = [];

  /** `readable` leaves out the members of a service or a class whose head was lost to a syntax error. */
  assemble(pieces: Piece[], textLength: number): { summary: FileSummary; readable: Piece[] } {
    const summary: FileSummary = { imports: [], declarations: [], syntaxErrors: [] };
    const { declarations } = summary;
    const [readable, lost]: [Piece[], Span[]] = [[], []];
    let open: OpenHolder | undefined;
    const close = (end: number): void => {
      if (open) declarations[open.index] = this.join(open, end);
      open = undefined;
    };

    for (const piece of pieces) {
      const { continued, items, opened, faults } = piece.contents;
      const isOrphan = continued !== undefined && !open;
      const from = isOrphan ? (continued.closer?.end ?? piece.end) : -Infinity;
      if (isOrphan) lost.push({ start: piece.start, end: from });
      if (!isOrphan || continued.closer) readable.push(piece);
      for (const fault of faults) {
        const brace = open && fault.start < piece.start ? open.head.braces.start : undefined;
        if (brace !== undefined) summary.syntaxErrors.push({ ...fault, start: brace, end: brace + 1 });
        else if (fault.start >= from) summary.syntaxErrors.push({ ...fault });
      }
      if (continued) open?.parts.push(continued);
      if (continued?.closer) close(continued.closer.end);
      items.forEach((item, index) => {
        if (item.start < from) return;
        if (index === opened?.index) open = { head: item as Holder, index: declarations.length, parts: [opened] };
        if ("kind" in item) declarations.push(item);
        else summary.imports.push(item);
      });
      for (const span of piece.contents.lost) lost.push(span);
    }

    const end = pieces.at(-1)?.end ?? 0;
    open?.parts.push({ inclusions: [], fields: [], methods: [], broken: true });
    close(end);
    if (end < textLength) lost.push({ start: end, end: textLength });
    this.lost = merge(lost).map(keeperOf(this.lost));
    if (lost.length > 0) summary.declarations = [...this.lost, ...declarations].sort(byStart);
    summary.syntaxErrors.sort(byStart);
    return { summary, readable };
  }

  private join({ head, parts }: OpenHolder, end: number): Declaration {
    const members: Members = {
      inclusions: parts.flatMap(({ inclusions }) => inclusions),
      fields: parts.flatMap(({ fields }) => fields),
      methods: parts.flatMap(({ methods }) => methods),
      broken: parts.some(({ broken }) => broken),
    };
    let holder = this.holders.get(head);
    if (!holder || !areSame(holder, members)) {
      this.holders.set(head, (holder = { ...head, ...members, braces: { ...head.braces } }));
    }
    [holder.start, holder.end, holder.braces.start, holder.braces.end] = [head.start, end, head.braces.start, end];
    return holder;
  }
}

function areSame(one: Members, other: Members): boolean {
  const isSameList = (list: "inclusions" | "fields" | "methods"): boolean =>
    one[list].length === other[list].length && one[list].every((member, index) => member === other[list][index]);
  return one.broken === other.broken && isSameList("inclusions") && isSameList("fields") && isSameList("methods");
}

/** Stretches that overlap or touch are one declaration. */
function merge(stretches: Span[]): LostDeclaration[] {
  const merged: LostDeclaration[] = [];
  for (const { start, end } of stretches.toSorted(byStart)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ kind: "lost", start, end });
  }
  return merged;
}

const byStart = (one: Span, other: Span): number => one.start - other.start;
