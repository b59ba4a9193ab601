// A stretch of a file that is parsed by itself: a declaration, a member of a service or a class, or a few short ones.
import type { Reading } from "../bodies/read";
import type { Source } from "../read/source";
import { findUses } from "../read/uses";
import { assessDamage } from "../recovery/damage";
import { moveSpans, spansIn } from "../spans";
import type { NameUse, Span } from "../summary";
import type { Syntax } from "../tree/syntax";
import { type Contents, type Extent, readContents } from "./contents";
import { type PieceParse, STAND_IN } from "./parsePiece";
import type { Trees } from "./trees";
import { Units } from "./units";

/** For how many words a piece remembers whether it has them. */
const MOST_WORDS = 50;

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
  private units: Units | undefined;
  private mentioned: Map<string, boolean> | undefined;

  constructor(
    private readonly trees: Trees,
    { parse, cut, seen }: PieceParse,
    public start: number,
    readonly startsInside: boolean,
  ) {
    const { tree, text, patches, faults } = parse;
    this.end = cut.at;
    this.seen = seen;
    this.endsInside = cut.isInside;
    this.text = text;
    this.holes = patches.flatMap(({ hole }) => hole ?? []);
    trees.keep(this, tree);
    moveSpans(spansIn(faults), this.offset);
    this.contents = readContents(...this.open(), this, faults);
    // Repair may have supplied a token past the end, or taken out the stand-in's.
    for (const span of patches.length > 0 ? spansIn(this.contents) : []) {
      [span.start, span.end] = [Math.min(span.start, this.end), Math.min(span.end, this.end)];
    }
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

  mentions(word: string): boolean {
    if (!this.mentioned || this.mentioned.size > MOST_WORDS) this.mentioned = new Map();
    const isMentioned = this.mentioned.get(word) ?? this.text.includes(word);
    this.mentioned.set(word, isMentioned);
    return isMentioned;
  }

  readingsWith(clue: string | RegExp): Reading[] {
    const hasClue = (text: string): boolean =>
      typeof clue === "string" ? text.includes(clue) : text.search(clue) >= 0;
    const isHere = typeof clue === "string" ? this.mentions(clue) : hasClue(this.text);
    return isHere ? this.readingsWhere(({ start, end }) => hasClue(this.text.slice(start, end))) : [];
  }

  readingAt(offset: number): Reading | undefined {
    const own = offset - this.offset;
    return this.readingsWhere(({ start, end }) => start <= own && own < end)[0];
  }

  private readingsWhere(isWanted: (extent: Span) => boolean): Reading[] {
    return (this.units ??= new Units(this)).where(isWanted);
  }

  /** Where in the file the piece's text would start. */
  get offset(): number {
    return this.start - (this.startsInside ? STAND_IN.opening.length : 0);
  }

  /** Its tree, for a reader that keeps no node. */
  open(): [Source, Syntax] {
    const { engine } = this.trees;
    const { text, offset } = this;
    const root = engine.rootOf(this.trees.of(this), offset);
    const damage = assessDamage(
      root,
      this.holes.map(({ start, end }) => ({ start: start + offset, end: end + offset })),
    );
    const checkClock = (): void => engine.checkClock();
    return [{ text, offset, damage, depth: 0, nestingLimit: engine.limits.nesting, checkClock }, root];
  }
}
