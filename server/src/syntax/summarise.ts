// A clean parse, as a file summary.
import { LimitExceeded } from "./limits";
import { readItems, type Item } from "./read/declarations";
import type { Source } from "./read/source";
import { assessDamage } from "./recovery/damage";
import type { CleanParse } from "./recovery/repair";
import { spansIn } from "./spans";
import type { FileSummary, LostDeclaration, Span } from "./summary";
import type { Engine } from "./tree/engine";
import type { Syntax } from "./tree/syntax";

export function sourceOf(root: Syntax, { text, patches }: CleanParse, engine: Engine): Source {
  const checkClock = (): void => engine.checkClock();
  return { text, damage: assessDamage(root, patches), depth: 0, nestingLimit: engine.limits.nesting, checkClock };
}

export function readTopLevel(source: Source, syntax: Syntax, textLength: number): Item[] {
  const items = readItems(source, syntax);
  // Repair may have supplied a last token beyond the end of the file.
  if (syntax.end > textLength) for (const span of spansIn(items)) span.end = Math.min(span.end, textLength);
  return items;
}

/** Stretches that overlap or touch are one declaration. */
export function lostDeclarations({ damage }: Source, textLength: number): LostDeclaration[] {
  const merged: LostDeclaration[] = [];
  for (const span of damage.lost.toSorted(byStart)) {
    const [start, end] = [Math.min(span.start, textLength), Math.min(span.end, textLength)];
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ kind: "lost", start, end });
  }
  return merged;
}

export function assemble(items: Item[], lost: LostDeclaration[], { faults }: CleanParse): FileSummary {
  const summary: FileSummary = { imports: [], declarations: [], syntaxErrors: faults };
  for (const item of items) {
    if ("kind" in item) summary.declarations.push(item);
    else summary.imports.push(item);
  }
  if (lost.length > 0) summary.declarations = [...lost, ...summary.declarations].sort(byStart);
  return summary;
}

/** The summary of a file that is past a limit. Any other error is thrown on. */
export function refusal(error: unknown): FileSummary {
  if (!(error instanceof LimitExceeded)) throw error;
  return { imports: [], declarations: [], syntaxErrors: [], exceededLimit: error.message };
}

const byStart = (one: Span, other: Span): number => one.start - other.start;
