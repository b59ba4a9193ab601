// A file as a row of pieces. An edit parses again only the pieces that it can have changed.
import type { Code, Term } from "./bodies/model";
import { LimitExceeded } from "./limits";
import { Assembler } from "./pieces/assemble";
import { keepUnchanged } from "./pieces/keep";
import { parsePiece, parseWhole } from "./pieces/parsePiece";
import { Piece } from "./pieces/piece";
import type { Trees } from "./pieces/trees";
import type { FileSummary, NameUse, Span } from "./summary";
import { changeBetween, type TextChange } from "./textChange";

/** Cutting costs a fifth of a parse, and most files are never edited. A short one is cut at its first edit. */
const LONGEST_WHOLE = 50_000;
const MOST_CLUES = 1000;

export class Document {
  private text = "";
  private pieces: Piece[] = [];
  private readable: Piece[] = [];
  /** By clue, for the present text. */
  private readonly found = new Map<string, Code[]>();
  private readonly assembler = new Assembler();

  constructor(private readonly trees: Trees) {}

  /**
   * Summarises the document's new text. As a rule, an import, a declaration or a member whose meaning is unchanged
   * (equal but for its spans) is the same object as in the last summary, with the spans moved.
   */
  update(text: string): FileSummary {
    this.found.clear();
    try {
      this.trees.engine.startClock();
      this.recut(text);
      const { summary, readable } = this.assembler.assemble(this.pieces, text.length);
      this.readable = readable;
      return summary;
    } catch (error) {
      this.dispose();
      if (!(error instanceof LimitExceeded)) throw error;
      return { imports: [], declarations: [], syntaxErrors: [], exceededLimit: error.message };
    }
  }

  /** Frees its trees at once. Otherwise newer ones push them out. */
  dispose(): void {
    for (const piece of this.pieces) piece.dispose();
    [this.text, this.pieces, this.readable] = ["", [], []];
  }

  /** Every place, bodies included, where the name refers to a type or a value. `near` narrows it to one piece. */
  nameUses(name: string, near?: number): NameUse[] {
    return this.ask(near, (piece) => piece.nameUses(name));
  }

  /** For a few fixed words that are looked for after every key: only the edited pieces are searched again. */
  mentions(word: string): boolean {
    return this.readable.some((piece) => piece.mentions(word));
  }

  /** The code of each declaration and member whose text has the clue. No other is read. */
  codeWith(clue: string | RegExp): readonly Code[] {
    const key = typeof clue === "string" ? clue : `/${clue.source}/${clue.flags}`;
    const found =
      this.found.get(key) ?? this.ask(undefined, (piece) => piece.readingsWith(clue).map(({ code }) => code));
    if (this.found.size >= MOST_CLUES) this.found.clear();
    this.found.set(key, found);
    return found;
  }

  /** Of the declaration or member that the span starts in. */
  codeAt({ start }: Span): Code | undefined {
    return this.ask(start, (piece) => piece.readingAt(start)?.code ?? [])[0];
  }

  /** An expression of the summary, as a term. */
  termAt({ start, end }: Span): Term | undefined {
    const terms = this.ask(start, (piece) => piece.readingAt(start)?.terms ?? []);
    // The widest, as parentheses and `check` have no term of their own.
    const inside = terms.filter((term) => start <= term.start && term.end <= end);
    const widthOf = (term: Term | undefined): number => (term ? term.end - term.start : -1);
    return inside.reduce<Term | undefined>((best, term) => (widthOf(term) >= widthOf(best) ? term : best), undefined);
  }

  /** Asks the piece at an offset, or else all. Past a limit there is no answer. */
  private ask<T>(offset: number | undefined, question: (piece: Piece) => T | T[]): T[] {
    const isAsked = ({ start, end }: Span): boolean => offset === undefined || (start <= offset && offset < end);
    this.trees.engine.startClock();
    try {
      return this.readable.filter(isAsked).flatMap(question);
    } catch (error) {
      if (error instanceof LimitExceeded) return [];
      throw error;
    }
  }

  private recut(text: string): void {
    const untouched = untouchedPieces(this.pieces, changeBetween(this.text, text));
    const dropped = new Set(this.pieces);
    const [pieces, added]: [Piece[], Piece[]] = [[], []];
    const { engine } = this.trees;
    const { syntaxErrors } = engine.limits;
    const isFirst = this.pieces.length === 0 && text !== "";
    const whole = isFirst && text.length <= LONGEST_WHOLE ? parseWhole(engine, text) : undefined;
    for (let [start, isInside, faults] = [0, false, 0]; start < text.length && faults < syntaxErrors;) {
      let piece = untouched.get(start);
      if (piece?.startsInside === isInside) {
        dropped.delete(piece);
        piece.moveTo(start);
      } else {
        const parse = whole ?? parsePiece(engine, text, start, isInside);
        added.push((piece = new Piece(this.trees, parse, start, isInside)));
      }
      pieces.push(piece);
      [start, isInside] = [piece.end, piece.endsInside];
      faults += piece.contents.faults.length;
    }
    for (const piece of dropped) piece.dispose();
    keepUnchanged(
      [...dropped].map(({ contents }) => contents),
      added.map(({ contents }) => contents),
    );
    [this.text, this.pieces] = [text, pieces];
  }
}

/** The pieces that depend on no text that changed, by where they now start. */
function untouchedPieces(pieces: Piece[], { start, oldEnd, newEnd }: TextChange): Map<number, Piece> {
  const untouched = new Map<number, Piece>();
  for (const piece of pieces) {
    if (piece.seen <= start) untouched.set(piece.start, piece);
    else if (piece.start >= oldEnd) untouched.set(piece.start + newEnd - oldEnd, piece);
  }
  return untouched;
}
