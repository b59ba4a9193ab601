// A stretch of a file that is parsed by itself: a declaration, a member of a service or a class, or a few short ones.
import { type Reading, readCode } from "../bodies/read";
import { spanOf, type Source } from "../read/source";
import { findUses } from "../read/uses";
import { assessDamage } from "../recovery/damage";
import { moveSpans, spansIn, spansInGraph } from "../spans";
import type { NameUse, Span } from "../summary";
import type { Syntax } from "../tree/syntax";
import { type Contents, type Extent, readContents } from "./contents";
import { isHolder, parsePiece, STAND_IN } from "./parsePiece";
import type { Trees } from "./trees";

/** What one `Code` is read from. The span is within the piece's text. */
interface Unit extends Span {
  reading?: Reading;
  /** Where the piece started when the reading's spans were last right. */
  readAt?: number;
  spans?: Span[];
}

export class Piece implements Extent {
  end: number;
  /** The end of the text that it depends on. */
  seen: number;
  readonly endsInside: boolean;
  /** As it was parsed: repaired, and with any stand-in. */
  readonly text: string;
  readonly contents: Contents;
  /** Within the piece's text. */
  private readonly holes: Span[];
  /** Every span in the contents, listed when they are first moved. */
  private spans: Span[] | undefined;
  private units: Unit[] | undefined;

  constructor(
    private readonly trees: Trees,
    file: string,
    public start: number,
    readonly startsInside: boolean,
  ) {
    const { tree, text, patches, faults, cut } = parsePiece(trees.engine, file, start, startsInside);
    [this.end, this.seen, this.endsInside, this.text] = [cut.at, cut.seen, cut.isInside, text];
    this.holes = patches.flatMap(({ hole }) => hole ?? []);
    trees.keep(this, tree);
    moveSpans(spansIn(faults), this.offset);
    this.contents = readContents(...this.open(), this, faults);
    // Repair may have supplied a token past the end, or taken out the stand-in's.
    for (const span of patches.length > 0 ? spansIn(this.contents) : []) {
      [span.start, span.end] = [Math.min(span.start, this.end), Math.min(span.end, this.end)];
    }
    if (!text.includes("function")) trees.release(this);
  }

  moveTo(start: number): void {
    const distance = start - this.start;
    if (distance === 0) return;
    moveSpans((this.spans ??= spansIn(this.contents, [this])), distance);
    this.seen += distance;
  }

  dispose(): void {
    this.trees.release(this);
  }

  nameUses(name: string): NameUse[] {
    // An escape can spell any name.
    return this.text.includes(name) || this.text.includes("\\") ? findUses(...this.open(), name) : [];
  }

  readingsWith(clue: string | RegExp): Reading[] {
    const hasClue = (text: string): boolean =>
      typeof clue === "string" ? text.includes(clue) : text.search(clue) >= 0;
    return hasClue(this.text) ? this.readingsWhere(({ start, end }) => hasClue(this.text.slice(start, end))) : [];
  }

  readingAt(offset: number): Reading | undefined {
    const own = offset - this.offset;
    return this.readingsWhere(({ start, end }) => start <= own && own < end)[0];
  }

  private readingsWhere(isWanted: (unit: Span) => boolean): Reading[] {
    let opened: { source: Source; nodes: [Syntax, Span][] } | undefined;
    const open = (): NonNullable<typeof opened> => {
      if (opened) return opened;
      const [source, root] = this.open();
      return (opened = { source, nodes: unitsIn(root).filter(([{ start }]) => start >= this.start) });
    };
    this.units ??= open().nodes.map(([, { start, end }]) => ({ start: start - this.offset, end: end - this.offset }));
    return this.units.flatMap((unit: Unit, index) => {
      if (!isWanted(unit)) return [];
      const node = unit.reading ? undefined : open().nodes[index];
      if (node) [unit.reading, unit.readAt] = [readCode(open().source, ...node), this.start];
      if (!unit.reading) return [];
      const distance = this.start - (unit.readAt ?? this.start);
      if (distance !== 0) moveSpans((unit.spans ??= spansInGraph(unit.reading)), distance);
      unit.readAt = this.start;
      return unit.reading;
    });
  }

  /** Where in the file the piece's text would start. */
  private get offset(): number {
    return this.start - (this.startsInside ? STAND_IN.opening.length : 0);
  }

  private inFile({ start, end }: Span): Span {
    return { start: start + this.offset, end: end + this.offset };
  }

  private open(): [Source, Syntax] {
    const { engine } = this.trees;
    const { text, offset } = this;
    const root = engine.rootOf(this.trees.of(this), offset);
    const damage = assessDamage(
      root,
      this.holes.map((hole) => this.inFile(hole)),
    );
    const checkClock = (): void => engine.checkClock();
    return [{ text, offset, damage, depth: 0, nestingLimit: engine.limits.nesting, checkClock }, root];
  }
}

function unitsIn(root: Syntax): [Syntax, Span][] {
  return root.parts.flatMap((node): [Syntax, Span][] => {
    if (!isHolder(node)) return node.type === "import_declaration" ? [] : [[node, spanOf(node)]];
    const body = node.field("body");
    const members = body.parts.map((member): [Syntax, Span] => [member, spanOf(member)]);
    return [[node, { start: node.start, end: body.start }], ...members];
  });
}
