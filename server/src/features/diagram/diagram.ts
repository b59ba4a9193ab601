// A schema as a self-contained SVG picture.
import { counted } from "../../rules/kit/messages/wording";
import type { Schema } from "../../schema/model";
import { countsOf } from "../kit/serviceLabels";
import { drawSvg } from "./drawSvg";
import { cardInFocus, type Focus, type View, viewOf } from "./focus";
import { type Card, type CardKind, cardsOf } from "./graph";
import { clipped, sideBySide } from "./metrics";

interface DiagramOptions extends Focus {
  /** Written above the picture: usually the service's base path. */
  title?: string | undefined;
}

export interface Diagram {
  /** Each heading and row has its schema coordinate in `data-coordinate`. */
  svg: string;
  /** Absent if none was asked for, or if the schema has no such type or field to draw. */
  focus: string | undefined;
  /** Every type that can be drawn, with its fields or values. Each of these can be the focus. */
  types: { name: string; kind: CardKind; isShown: boolean; fields: { name: string; type: string }[] }[];
  /** The schema's counts or, if it is not all shown, how much is left out. */
  summary: string;
}

export async function drawDiagram(schema: Schema, options: DiagramOptions = {}): Promise<Diagram> {
  const all = cardsOf(schema);
  const focus = options.focus !== undefined && cardInFocus(all, options.focus) ? options.focus : undefined;
  // A depth that was meant for a type that is gone would cut the overview short.
  const view = viewOf(all, focus === options.focus ? options : {});
  const shown = new Set(view.cards.map(({ name }) => name));
  const summary = summarise(schema, view, all.size - shown.size, focus);

  // The layout library is larger than all the rest of the program.
  const layout = view.isIndex ? sideBySide(view.cards) : await (await import("./layout")).layOut(view);
  const svg = drawSvg(
    view,
    layout,
    { all, shown, focus, isIndex: view.isIndex },
    { title: options.title ?? "Schema", summary },
  );
  const types = [...all.values()].map((card) => ({
    name: card.name,
    kind: card.kind,
    isShown: shown.has(card.name),
    fields: namedRowsOf(card),
  }));
  return { svg, focus, types, summary };
}

function namedRowsOf({ kind, rows }: Card): { name: string; type: string }[] {
  return kind === "union"
    ? []
    : rows.filter((row) => !row.isArgument).map(({ label, type }) => ({ name: label, type }));
}

function summarise(schema: Schema, view: View, hidden: number, focus: string | undefined): string {
  if (hidden === 0 || view.isIndex) return countsOf(schema);
  return `around ${focus === undefined ? "the roots" : clipped(focus)}, ${counted(hidden, "type")} not shown`;
}
