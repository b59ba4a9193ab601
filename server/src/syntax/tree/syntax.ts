// The nodes that readers work with. A node's children are read when first asked for, so a body costs nothing unless
// a reader enters it.
import type { Tree } from "web-tree-sitter";
import type { Span } from "../summary";
import * as subtree from "./memory";
import type { GrammarTables, SymbolKind } from "./memory";

const ROOT: SymbolKind = { type: "source_file", isNamed: true };

/** A node of a tree that has no errors, so whatever the grammar requires is there. It dies with its tree. */
export class Syntax implements Span {
  readonly type: string;
  /** False of keywords and operators. */
  readonly isNamed: boolean;
  private knownChildren: Syntax[] | undefined = undefined;

  constructor(
    private readonly tables: GrammarTables,
    private readonly slot: number,
    kind: SymbolKind,
    readonly start: number,
    readonly end: number,
    readonly parent: Syntax | undefined,
    /** The field of its parent that it is in. */
    readonly role: string | undefined,
  ) {
    this.type = kind.type;
    this.isNamed = kind.isNamed;
  }

  /** `offset` is where in its file the tree's text starts. */
  static rootOf(tree: Tree, tables: GrammarTables, offset: number): Syntax {
    const slot = tree.rootNode.id;
    subtree.refreshViews();
    const start = offset + subtree.paddingOf(slot);
    return new Syntax(tables, slot, ROOT, start, start + subtree.sizeOf(slot), undefined, undefined);
  }

  /** With keywords and operators; without brackets, separators or comments. */
  get children(): Syntax[] {
    return (this.knownChildren ??= this.readChildren());
  }

  /** The named children. */
  get parts(): Syntax[] {
    return this.children.filter((child) => child.isNamed);
  }

  get firstPart(): Syntax {
    for (const child of this.children) if (child.isNamed) return child;
    return this.lacks("part");
  }

  field(role: string): Syntax {
    return this.optionalField(role) ?? this.lacks(role);
  }

  optionalField(role: string): Syntax | undefined {
    for (const child of this.children) if (child.role === role) return child;
    return undefined;
  }

  fields(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Syntax {
    return this.optionalChild(type) ?? this.lacks(type);
  }

  optionalChild(type: string): Syntax | undefined {
    for (const child of this.children) if (child.type === type) return child;
    return undefined;
  }

  /** The smallest node that holds the whole span. */
  nodeAround(span: Span): Syntax {
    let innermost = this.childAround(span);
    for (let inner = innermost; inner; inner = inner.childAround(span)) innermost = inner;
    return innermost ?? this;
  }

  /** From its parent to the root. */
  get ancestors(): Syntax[] {
    const ancestors: Syntax[] = [];
    for (let outer = this.parent; outer; outer = outer.parent) ancestors.push(outer);
    return ancestors;
  }

  /** The named nodes in source order, itself included. One that fails the test is left out with all that it holds. */
  descendants(isWanted: (node: Syntax) => boolean = () => true): Syntax[] {
    const found: Syntax[] = [];
    const pending: Syntax[] = [this];
    for (let next = pending.pop(); next; next = pending.pop()) {
      found.push(next);
      for (const part of next.parts.reverse()) if (isWanted(part)) pending.push(part);
    }
    return found;
  }

  descendantsOfType(wanted: string): Syntax[] {
    return this.descendants().filter(({ type }) => type === wanted);
  }

  private childAround({ start, end }: Span): Syntax | undefined {
    const { children } = this;
    let [low, high] = [0, children.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((children[middle]?.end ?? end) < end) low = middle + 1;
      else high = middle;
    }
    const child = children[low];
    return child && child.start <= start ? child : undefined;
  }

  private readChildren(): Syntax[] {
    subtree.refreshViews();
    const children: Syntax[] = [];
    this.collect(children, this.slot, this.start - subtree.paddingOf(this.slot), undefined);
    return children;
  }

  /** Looks through hidden rules. None of the grammar's is recursive, and repeats are balanced, so this stays shallow. */
  private collect(children: Syntax[], parentSlot: number, offset: number, inheritedRole: string | undefined): void {
    const count = subtree.childCountOf(parentSlot);
    if (count === 0) return;
    const { tables } = this;
    const steps = tables.steps[subtree.productionOf(parentSlot)];
    const lastSlot = subtree.childrenEndOf(parentSlot);
    let index = 0;
    for (let slot = lastSlot - count * subtree.SLOT_SIZE; slot < lastSlot; slot += subtree.SLOT_SIZE) {
      const start = offset + subtree.paddingOf(slot);
      const end = start + subtree.sizeOf(slot);
      if (!subtree.isComment(slot)) {
        const step = steps?.[index++];
        const kind = step?.alias ?? tables.kinds[subtree.symbolOf(slot)];
        const role = step?.field ?? inheritedRole;
        if (kind) children.push(new Syntax(tables, slot, kind, start, end, this, role));
        else this.collect(children, slot, offset, role);
      }
      offset = end;
    }
  }

  private lacks(what: string): never {
    throw new Error(`The grammar gave a ${this.type} no ${what}.`);
  }
}
