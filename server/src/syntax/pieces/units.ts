// The declarations and members of one piece, each read as code when it is first asked for.
import { type Reading, readCode } from "../bodies/read";
import { spanOf, type Source } from "../read/source";
import { moveSpans, spansInGraph } from "../spans";
import type { Span } from "../summary";
import type { Syntax } from "../tree/syntax";
import { isHolder } from "./parsePiece";

interface Owner {
  start: number;
  /** Where in the file its text would start. */
  offset: number;
  open(): [Source, Syntax];
}

interface KeptReading {
  reading: Reading;
  /** The owner's, when the reading's spans were last right. */
  offset: number;
  /** Listed when they are first moved. */
  spans?: Span[];
}

export class Units {
  /** Within the owner's text. */
  private readonly extents: Span[];
  private readonly kept = new Map<number, KeptReading>();

  constructor(private readonly owner: Owner) {
    this.extents = this.nodesIn(owner.open()[1]).map(([, extent]) => extent);
    moveSpans(this.extents, -owner.offset);
  }

  /** The test is given spans within the owner's text. */
  where(isWanted: (extent: Span) => boolean): Reading[] {
    const wanted = this.extents.flatMap((extent, index) => (isWanted(extent) ? index : []));
    const unread = wanted.filter((index) => !this.kept.has(index));
    if (unread.length > 0) this.read(unread);
    return wanted.flatMap((index) => this.kept.get(index) ?? []).map((kept) => this.inPlace(kept));
  }

  private read(indices: number[]): void {
    const [source, root] = this.owner.open();
    const nodes = this.nodesIn(root);
    for (const index of indices) {
      const node = nodes[index];
      if (node) this.kept.set(index, { reading: readCode(source, ...node), offset: source.offset });
    }
  }

  private inPlace(kept: KeptReading): Reading {
    const distance = this.owner.offset - kept.offset;
    if (distance !== 0) moveSpans((kept.spans ??= spansInGraph(kept.reading)), distance);
    kept.offset += distance;
    return kept.reading;
  }

  /** A service or a class counts up to its braces. One that only stands in for the real one is left out. */
  private nodesIn(root: Syntax): [Syntax, Span][] {
    const whole = (node: Syntax): [Syntax, Span] => [node, spanOf(node)];
    return root.parts.flatMap((node): [Syntax, Span][] => {
      if (!isHolder(node)) return node.type === "import_declaration" ? [] : [whole(node)];
      const body = node.field("body");
      const members = body.parts.map(whole);
      return node.start < this.owner.start ? members : [[node, { start: node.start, end: body.start }], ...members];
    });
  }
}
