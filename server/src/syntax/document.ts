// A file that is being edited: reparses incrementally, and reads again only the declarations that an edit touched.
import { staysInOneBody } from "./bodyEdit";
import type { Engine } from "./tree/engine";
import type { Item } from "./read/declarations";
import { parseCleanly, type CleanParse } from "./recovery/repair";
import { copySpans, isEqualButForSpans, spansIn } from "./spans";
import { assemble, lostDeclarations, readTopLevel, refusal, sourceOf } from "./summarise";
import type { FileSummary, LostDeclaration, ParsedDocument, Span } from "./summary";
import { changeBetween, editTree, type TextChange } from "./tree/textChange";

/** What one top-level node was read as. */
interface Entry extends Span {
  items: Item[];
  /** Where repair changed its text. With any, the file's own text does not tell whether it is still the same. */
  patches: Span[];
  /** Every span in the items, listed when they are first moved. */
  spans?: Span[];
}

export class Document implements ParsedDocument {
  private text = "";
  private parse: CleanParse | undefined;
  private entries: Entry[] = [];
  private lost: LostDeclaration[] = [];

  constructor(private readonly engine: Engine) {}

  update(text: string): FileSummary {
    try {
      const change = changeBetween(this.text, text);
      const before = this.text;
      return this.summarise(this.reparse(text, change), change, before);
    } catch (error) {
      this.dispose();
      return refusal(error);
    }
  }

  dispose(): void {
    this.parse?.tree.delete();
    [this.text, this.parse, this.entries, this.lost] = ["", undefined, [], []];
  }

  private reparse(text: string, change: TextChange): CleanParse {
    const old = this.parse;
    if (old) {
      undoPatches(old, this.text);
      editTree(old.tree, this.text, text, change);
    }
    this.parse = parseCleanly(this.engine, text, old?.tree);
    this.text = text;
    old?.tree.delete();
    return this.parse;
  }

  private summarise(parse: CleanParse, change: TextChange, before: string): FileSummary {
    const root = this.engine.rootOf(parse.tree);
    const source = sourceOf(root, parse, this.engine);
    const untouched = untouchedEntries(this.entries, change);
    const replaced = new Set(this.entries);
    const edited = this.entries.find(({ start, end }) => start < change.start && change.oldEnd < end);
    const reread: Entry[] = [];
    this.entries = root.parts.map((syntax) => {
      const { start, end } = syntax;
      const patches = parse.patches.filter((patch) => patch.start < end && patch.end > start);
      const old = untouched.get(start);
      if (old && patches.length === 0 && old.end - old.start === end - start) {
        replaced.delete(old);
        return move(old, start - old.start);
      }
      if (
        edited?.start === start &&
        staysInOneBody(change, { ...edited, text: before }, { syntax, patches, text: this.text })
      ) {
        replaced.delete(edited);
        edited.patches = patches;
        return move(edited, change.newEnd - change.oldEnd, change.start);
      }
      const entry = { start, end, items: readTopLevel(source, syntax, this.text.length), patches };
      reread.push(entry);
      return entry;
    });

    const keep = keeperOf([...replaced].flatMap(({ items }) => items));
    for (const entry of reread) entry.items = entry.items.map(keep);
    this.lost = lostDeclarations(source, this.text.length).map(keeperOf(this.lost));
    const items = this.entries.flatMap((entry) => entry.items);
    return assemble(items, this.lost, parse);
  }
}

/** Readies the tree of a repaired text to be reused for the text as it was written. */
function undoPatches({ tree, text: repaired, patches }: CleanParse, written: string): void {
  let text = repaired;
  const restore = (start: number, oldEnd: number): void => {
    const restored = text.slice(0, start) + written.slice(start, oldEnd) + text.slice(oldEnd);
    editTree(tree, text, restored, { start, oldEnd, newEnd: Math.min(oldEnd, written.length) });
    text = restored;
  };
  if (text.length > written.length) restore(written.length, text.length);
  for (const { start, end } of patches) if (start < written.length) restore(start, Math.min(end, written.length));
}

/** The entries whose text the change left alone, by where they now start. */
function untouchedEntries(entries: Entry[], { start, oldEnd, newEnd }: TextChange): Map<number, Entry> {
  const untouched = new Map<number, Entry>();
  for (const entry of entries) {
    if (entry.patches.length > 0) continue;
    if (entry.end <= start) untouched.set(entry.start, entry);
    else if (entry.start >= oldEnd) untouched.set(entry.start + newEnd - oldEnd, entry);
  }
  return untouched;
}

/** Moves what lies from `from` on. */
function move(entry: Entry, distance: number, from = 0): Entry {
  if (distance === 0) return entry;
  entry.spans ??= spansIn(entry.items, [entry]);
  for (const span of entry.spans) {
    if (span.start >= from) span.start += distance;
    if (span.end >= from) span.end += distance;
  }
  return entry;
}

/** Gives a function that swaps a new item for an old one of the same meaning, moved to the new one's place. */
function keeperOf<T extends Item>(oldItems: T[]): (item: T) => T {
  const byLabel = new Map<string, T[]>();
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

function labelOf(item: Item): string {
  if ("name" in item) return item.name.text;
  return "kind" in item ? item.kind : item.module;
}
