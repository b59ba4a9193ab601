// A schema as a self-contained SVG picture.
import type { Schema } from "../../schema/model";
import { counted } from "../kit/markdown";
import { countsOf } from "../kit/serviceLabels";
import { drawSvg } from "./drawSvg";
import { type Focus, viewOf } from "./focus";
import { type CardKind, cardsOf } from "./graph";
import { clipped } from "./metrics";

export interface DiagramOptions extends Focus {
  /** Written above the picture: usually the service's base path. */
  title?: string | undefined;
}

export interface Diagram {
  /** Each heading and row has its schema coordinate in `data-coordinate`. */
  svg: string;
  /** Absent if none was asked for, or if the schema has no such type to draw. */
  focus: string | undefined;
  /** Every type that can be drawn, and so can be the focus. */
  types: { name: string; kind: CardKind; isShown: boolean }[];
  /** The schema's counts or, if it is not all shown, how much is left out. */
  summary: string;
}

export async function drawDiagram(schema: Schema, options: DiagramOptions = {}): Promise<Diagram> {
  const all = cardsOf(schema);
  const focus = options.focus !== undefined && all.has(options.focus) ? options.focus : undefined;
  // A depth that was meant for a type that is gone would cut the overview short.
  const view = viewOf(all, focus === options.focus ? options : {});
  const shown = new Set(view.cards.map(({ name }) => name));
  const summary = summarise(schema, all.size - shown.size, focus);

  // The layout library is larger than all the rest of the program.
  const { layOut } = await import("./layout");
  const svg = drawSvg(view, await layOut(view), { all, shown, focus }, { title: options.title ?? "Schema", summary });
  const types = [...all.values()].map(({ name, kind }) => ({ name, kind, isShown: shown.has(name) }));
  return { svg, focus, types, summary };
}

function summarise(schema: Schema, hidden: number, focus: string | undefined): string {
  if (hidden === 0) return countsOf(schema);
  return `around ${focus === undefined ? "the roots" : clipped(focus)}, ${counted(hidden, "type")} not shown`;
}
