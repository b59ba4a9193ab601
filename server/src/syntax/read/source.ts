// What every reader works with: the text, and nodes that cross into WebAssembly as seldom as they can.
import type { Node } from "web-tree-sitter";
import type { Damage } from "../recovery/damage";
import type { Span } from "../summary";

export interface Source {
  text: string;
  damage: Damage;
  /** How much deeper a type or an expression may still nest. */
  depthLeft: number;
  nestingLimit: number;
}

/** A node of a tree that has no errors, so that whatever the grammar requires is there. */
export class Syntax implements Span {
  readonly start: number;
  private knownType: string | undefined;
  private knownEnd: number | undefined;
  private knownChildren: Syntax[] | undefined;

  constructor(readonly node: Node) {
    this.start = node.startIndex;
  }

  get type(): string {
    return (this.knownType ??= this.node.type);
  }

  get end(): number {
    return (this.knownEnd ??= this.node.endIndex);
  }

  /** With keywords and punctuation; without comments. */
  get children(): Syntax[] {
    return (this.knownChildren ??= wrap(this.node.children));
  }

  /** Without keywords, punctuation or comments. */
  get parts(): Syntax[] {
    return wrap(this.node.namedChildren);
  }

  get firstPart(): Syntax {
    return required(this.parts[0], this, "part");
  }

  get parent(): Syntax | undefined {
    const { parent } = this.node;
    return parent ? new Syntax(parent) : undefined;
  }

  field(name: string): Syntax {
    return required(this.optionalField(name), this, name);
  }

  optionalField(name: string): Syntax | undefined {
    const child = this.node.childForFieldName(name);
    return child ? new Syntax(child) : undefined;
  }

  fields(name: string): Syntax[] {
    return wrap(this.node.childrenForFieldName(name));
  }

  child(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }
}

function wrap(nodes: Node[]): Syntax[] {
  const wrapped: Syntax[] = [];
  for (const node of nodes) {
    const syntax = new Syntax(node);
    if (syntax.type !== "comment") wrapped.push(syntax);
  }
  return wrapped;
}

export function required(child: Syntax | undefined, parent: Syntax, role: string): Syntax {
  if (!child) throw new Error(`The grammar gave a ${parent.type} no ${role}.`);
  return child;
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function textOf(source: Source, { start, end }: Span): string {
  return source.text.slice(start, end);
}

/** The members of a record, an object or an enum that can be trusted. */
export function intactMembers(source: Source, list: Syntax): Syntax[] {
  const { maimed } = source.damage;
  return maimed.size === 0 ? list.parts : list.parts.filter((member) => !maimed.has(member.start));
}
