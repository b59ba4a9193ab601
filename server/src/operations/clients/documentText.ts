// The text of a document as the client would send it, and the way from each character back to the source.
import type { SourceFile } from "../../project/sourceFile";
import type { Scoped } from "../../project/types";
import type { SourcePlace } from "../../schema/model";
import type { Term, TextTerm } from "../../syntax/bodies/model";
import { stringValue } from "../../syntax/read/names";
import type { Span } from "../../syntax/summary";
import { MAX_STEPS, type Values } from "./values";

/** Stands for a part that is known only at run time. It reads as a name, and joins the name next to it. */
export const HOLE = "________";
const MAX_LENGTH = 200_000;

/** A stretch of the document, by its offsets there. */
interface Piece extends Span {
  kind: "plain" | "escape" | "hole";
  source: SourcePlace;
  /** The expression that it is written in. Between two pieces of one, the source is all document. */
  expression: Term;
}

export class DocumentText {
  text = "";
  private readonly pieces: Piece[] = [];

  /** Nothing if none of it is written out, or if it is too long to be written by hand. */
  static of(values: Values, start: Scoped<Term>): DocumentText | undefined {
    const document = new DocumentText();
    const waiting = [{ ...start, expression: start.node }];
    for (let next, steps = 0; (next = waiting.pop()); steps++) {
      if (steps + waiting.length > MAX_STEPS || document.text.length > MAX_LENGTH) return undefined;
      const { node, scope, isDefault } = values.follow(next);
      const expression = node === next.node ? next.expression : node;
      if (node.kind === "text" && !isDefault) document.addText(scope.file, node, expression);
      else if ((node.kind === "sum" || node.kind === "template") && !isDefault) {
        for (const part of node.parts.toReversed()) waiting.push({ node: part, scope, expression });
      } else document.add("hole", HOLE, { file: next.scope.file, span: next.node }, next.expression);
    }
    const isWritten = document.pieces.some(({ kind }) => kind !== "hole");
    return isWritten && document.text.length <= MAX_LENGTH ? document : undefined;
  }

  get holes(): Span[] {
    return this.pieces.filter(({ kind }) => kind === "hole").map(({ start, end }) => ({ start, end }));
  }

  isWrittenIn(file: SourceFile): boolean {
    return this.pieces.some(({ kind, source }) => kind !== "hole" && source.file === file);
  }

  /** A span that runs on into another constant is cut where it leaves the first. */
  placeOf(span: Span): SourcePlace {
    const pieces = this.piecesIn(span);
    const first = pieces[0] ?? this.pieceAtEdge(span.start);
    const leaving = pieces.findIndex(({ expression }) => expression !== first.expression);
    const last = (leaving === -1 ? pieces.at(-1) : pieces[leaving - 1]) ?? first;
    return { file: first.source.file, span: { start: partOf(first, span).start, end: partOf(last, span).end } };
  }

  /** Where the span is written, a place for each literal that it crosses. */
  placesOf(span: Span): SourcePlace[] {
    const places: SourcePlace[] = [];
    for (const piece of this.piecesIn(span).filter(({ kind }) => kind !== "hole")) {
      const [last, part] = [places.at(-1), partOf(piece, span)];
      if (last?.file === piece.source.file && last.span.end === part.start) last.span.end = part.end;
      else places.push({ file: piece.source.file, span: part });
    }
    return places;
  }

  /** The document's offset for a cursor in the source. */
  offsetAt(file: SourceFile, offset: number): number | undefined {
    const piece = this.pieces.find(
      ({ kind, source }) =>
        kind === "plain" && source.file === file && source.span.start <= offset && offset <= source.span.end,
    );
    return piece && piece.start + offset - piece.source.span.start;
  }

  private piecesIn({ start, end }: Span): Piece[] {
    const { pieces } = this;
    let [low, high] = [0, pieces.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((pieces[middle]?.end ?? Infinity) <= start) low = middle + 1;
      else high = middle;
    }
    const found: Piece[] = [];
    for (let piece; (piece = pieces[low++]) && piece.start < end;) if (piece.start < piece.end) found.push(piece);
    return found;
  }

  private pieceAtEdge(offset: number): Piece {
    const piece = this.pieces.findLast(({ start }) => start <= offset);
    if (!piece) throw new Error("A document has no text.");
    return piece;
  }

  /** Each escape has a plain piece on both sides, even an empty one, so that a cursor there finds its place. */
  private addText(file: SourceFile, { start, end, isQuoted }: TextTerm, expression: Term): void {
    const content = isQuoted ? { start: start + 1, end: end - 1 } : { start, end };
    const addPlain = (span: Span): void => this.add("plain", file.textOf(span), { file, span }, expression);
    let position = content.start;
    for (const escape of isQuoted ? file.textOf(content).matchAll(/\\(?:u\{\w+\}|.)/g) : []) {
      const span = { start: content.start + escape.index, end: content.start + escape.index + escape[0].length };
      addPlain({ start: position, end: span.start });
      this.add("escape", stringValue(`"${escape[0]}"`), { file, span }, expression);
      position = span.end;
    }
    addPlain({ start: position, end: content.end });
  }

  private add(kind: Piece["kind"], text: string, source: SourcePlace, expression: Term): void {
    const start = this.text.length;
    this.text += text;
    this.pieces.push({ kind, start, end: this.text.length, source, expression });
  }
}

/** The source of as much of the span as the piece has. */
function partOf({ kind, start, end, source }: Piece, span: Span): Span {
  if (kind !== "plain") return { start: source.span.start, end: source.span.end };
  const shift = source.span.start - start;
  return { start: Math.max(span.start, start) + shift, end: Math.min(span.end, end) + shift };
}
