// Sizes, in pixels. The font is monospaced, so text is measured by counting.
import type { ShownCard } from "./focus";
import type { CardKind, Row } from "./graph";

export const FONT_SIZE = 12;
export const HEADING_HEIGHT = 32;
export const ROW_HEIGHT = 20;
export const PADDING = 12;
export const ARGUMENT_INDENT = 14;

/** A little above the widest of the usual monospaced fonts. */
const CHARACTER_WIDTH = 0.605;
const ROWS_MARGIN = 5;
const COLUMN_GAP = 22;
const CARD_GAP = 40;
const MIN_WIDTH = 132;
const MAX_CHARACTERS = 44;
/** So that a card can be read in half of a laptop's window. */
const MAX_CHARACTERS_IN_ROW = 58;

export const KEYWORDS: Record<CardKind, string> = {
  root: "root",
  object: "type",
  interface: "interface",
  union: "union",
  input: "input",
  enum: "enum",
};

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** In the order of the view's cards and links. */
export interface Layout extends Size {
  corners: Point[];
  routes: Point[][];
}

export function clipped(text: string, most = MAX_CHARACTERS): string {
  const characters = Array.from(text);
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** The type gets the room that the name leaves. */
export function textsOf(row: Row): { label: string; type: string } {
  const label = clipped(row.label);
  return { label, type: clipped(row.type, MAX_CHARACTERS_IN_ROW - label.length) };
}

export function widthOf(text: string, fontSize = FONT_SIZE): number {
  // From U+2E80 on, most characters take two columns.
  const columns = Array.from(text).reduce((sum, character) => sum + (character >= "\u2e80" ? 2 : 1), 0);
  return Math.ceil(columns * fontSize * CHARACTER_WIDTH);
}

export function sizeOf({ name, kind, rows, hiddenRows }: ShownCard): Size {
  const heading = widthOf(clipped(name), FONT_SIZE + 1) + widthOf(KEYWORDS[kind], FONT_SIZE - 2);
  const lines = rows.map((row) => {
    const { label, type } = textsOf(row);
    return widthOf(label + type) + (row.isArgument ? ARGUMENT_INDENT : 0);
  });
  return {
    width: Math.max(MIN_WIDTH, Math.max(heading, ...lines) + COLUMN_GAP + 2 * PADDING),
    height: HEADING_HEIGHT + (rows.length + Math.sign(hiddenRows)) * ROW_HEIGHT + 2 * ROWS_MARGIN,
  };
}

/** For cards with no links between them. */
export function sideBySide(cards: ShownCard[]): Layout {
  const layout: Layout = { width: 0, height: 0, corners: [], routes: [] };
  for (const { width, height } of cards.map(sizeOf)) {
    const x = layout.corners.length > 0 ? layout.width + CARD_GAP : 0;
    layout.corners.push({ x, y: 0 });
    layout.width = x + width;
    layout.height = Math.max(layout.height, height);
  }
  return layout;
}

/** From the top of a card to the middle of a row, or of the heading. */
export function middleOf(row: number | undefined): number {
  return row === undefined ? HEADING_HEIGHT / 2 : HEADING_HEIGHT + ROWS_MARGIN + (row + 0.5) * ROW_HEIGHT;
}
