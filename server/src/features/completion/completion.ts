// What can be typed at a place in Ballerina code, of all that GraphQL allows there.
import type { Scope } from "../../project/module";
import type { Package } from "../../project/package";
import type { SourceFile } from "../../project/sourceFile";
import type { Span } from "../../syntax/summary";
import { scopeOf, wordAt } from "../kit/nameAtCursor";
import { annotationsAt } from "./annotations";
import { hasInOrder } from "./candidates";
import { type Slot, slotAt } from "./cursor";
import { importsAt, listenerAt, modulesAfter, snippetsAt } from "./declarations";
import { libraryNamesFor } from "./libraryNames";
import type { Completion, Cursor } from "./offer";
import { objectAfter } from "./owners";
import { MAX_TYPES, typesAt } from "./types";

interface Completions {
  /** What has been typed of the name, which an item replaces. */
  span: Span;
  /** The likeliest first. */
  items: Completion[];
  /** There may be more, so the editor has to ask again after the next key. */
  isCut: boolean;
}

export function completionsAt(subject: Package, file: SourceFile, offset: number): Completions {
  const span = { start: wordAt(file, offset)?.start ?? offset, end: offset };
  // A service may be started in any file, and a package with none need not be parsed until then.
  const scope = (): Scope => {
    const found = scopeOf(subject, file);
    if (!found) throw new Error(`${file.path} is in none of its package's modules`);
    return found;
  };
  const slot = subject.files.includes(file) ? slotAt(file, span.start) : undefined;
  const items = slot ? offersFor(slot, { subject, file, scope, span }) : [];
  return { span, items, isCut: items.length >= MAX_TYPES };
}

function offersFor(slot: Slot, cursor: Cursor): Completion[] {
  switch (slot.kind) {
    case "import":
      return modulesAfter(cursor, slot.path);
    case "listener":
      return listenerAt(cursor, slot.prefix);
    case "declaration":
      return [...snippetsAt(cursor, "module", slot.words), ...(slot.words.length === 0 ? importsAt(cursor) : [])];
    case "member": {
      const owner = objectAfter(cursor, slot.head);
      return owner ? snippetsAt(cursor, owner.kind, slot.words) : [];
    }
    case "type": {
      const annotations = annotationsAt(cursor, slot, undefined, "@");
      const typed = cursor.file.textOf(cursor.span);
      return [...typesAt(cursor, slot), ...annotations.filter(({ label }) => hasInOrder(label, typed))];
    }
    case "annotation":
      return annotationsAt(cursor, slot.before, slot.module);
    default: {
      const isCalled = cursor.file.text[cursor.span.end] === "(";
      return libraryNamesFor(slot, cursor.subject.library).map(
        ({ name, kind, signature, documentation, template }) => ({
          label: name,
          kind,
          detail: signature,
          documentation: [{ prose: documentation }],
          template: isCalled ? name : template,
        }),
      );
    }
  }
}
