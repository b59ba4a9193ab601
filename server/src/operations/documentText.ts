// The text of a document as it would be sent, and the way from each character back to where it is written.
import { covers, touches } from "../project/spans";
import type { Place, TextFile } from "../project/textFile";
import type { Span } from "../syntax/summary";

/** Stands for a part that is known only at run time. It reads as a name, and joins the name next to it. */
export const HOLE = "________";
/** A longer document was not written by hand, and is passed over. */
export const MAX_LENGTH = 200_000;

/** A stretch of the document, by its offsets there. */
interface Piece extends Span {
  kind: "plain" | "escape" | "hole";
  source: Place;
  /** The expression or the file that it is written in. Between two pieces of one, the source is all document. */
  origin: object;
}

export class DocumentText {
  text = "";
  private readonly pieces: Piece[] = [];

  add(kind: Piece["kind"], text: string, source: Place, origin: object): void {
    const start = this.text.length;
    this.text += text;
    this.pieces.push({ kind, start, end: this.text.length, source, origin });
  }

  get isAllHoles(): boolean {
    return this.pieces.every(({ kind }) => kind === "hole");
  }

  get holes(): Span[] {
    return this.pieces.filter(({ kind }) => kind === "hole").map(({ start, end }) => ({ start, end }));
  }

  isWrittenIn(file: TextFile): boolean {
    return this.pieces.some(({ kind, source }) => kind !== "hole" && source.file === file);
  }

  /** How many times the document has what is written there. */
  countOf({ file, span }: Place): number {
    return this.pieces.filter(
      ({ kind, source }) => kind !== "hole" && source.file === file && covers(source.span, span),
    ).length;
  }

  /** A span that runs on into another constant or file is cut where it leaves the first. */
  placeOf(span: Span): Place {
    const pieces = this.piecesIn(span);
    const first = pieces[0] ?? this.pieceAtEdge(span.start);
    const leaving = pieces.findIndex(({ origin }) => origin !== first.origin);
    const last = (leaving === -1 ? pieces.at(-1) : pieces[leaving - 1]) ?? first;
    return { file: first.source.file, span: { start: partOf(first, span).start, end: partOf(last, span).end } };
  }

  /** Where the span is written, a place for each literal that it crosses. */
  placesOf(span: Span): Place[] {
    const places: Place[] = [];
    for (const piece of this.piecesIn(span).filter(({ kind }) => kind !== "hole")) {
      const [last, part] = [places.at(-1), partOf(piece, span)];
      if (last?.file === piece.source.file && last.span.end === part.start) last.span.end = part.end;
      else places.push({ file: piece.source.file, span: part });
    }
    return places;
  }

  /** The document's offset for a cursor in the source. */
  offsetAt(file: TextFile, offset: number): number | undefined {
    const piece = this.pieces.find(
      ({ kind, source }) => kind === "plain" && source.file === file && touches(source.span, offset),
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
}

/** The source of as much of the span as the piece has. */
function partOf({ kind, start, end, source }: Piece, span: Span): Span {
  if (kind !== "plain") return { start: source.span.start, end: source.span.end };
  const shift = source.span.start - start;
  return { start: Math.max(span.start, start) + shift, end: Math.min(span.end, end) + shift };
}
