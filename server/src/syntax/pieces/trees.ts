// The trees of the pieces that were used last. Trees live outside the garbage collector and take some twenty times
// the room of their text, so older ones are given up, and parsed anew if anyone asks for their bodies after all.
import { Tree } from "web-tree-sitter";
import type { Engine } from "../tree/engine";

/** In UTF-16 units of text: about 4,000 lines. More would slow the first parse of a large package by a fifth. */
const CAPACITY = 150_000;

interface Owner {
  /** It has no syntax error. */
  readonly text: string;
}

export class Trees {
  private readonly trees = new Map<Owner, Tree>();
  private length = 0;

  constructor(readonly engine: Engine) {}

  /** Good until the next call of any method. */
  of(owner: Owner): Tree {
    const kept = this.trees.get(owner);
    if (kept) return kept;
    const tree = this.engine.parse(owner.text);
    if (!(tree instanceof Tree)) throw new Error("A piece that parsed once did not parse again.");
    this.keep(owner, tree);
    return tree;
  }

  keep(owner: Owner, tree: Tree): void {
    this.length += owner.text.length;
    for (const oldest of this.length > CAPACITY ? this.trees.keys() : []) {
      this.release(oldest);
      if (this.length <= CAPACITY) break;
    }
    this.trees.set(owner, tree);
  }

  release(owner: Owner): void {
    this.trees.get(owner)?.delete();
    if (this.trees.delete(owner)) this.length -= owner.text.length;
  }
}
