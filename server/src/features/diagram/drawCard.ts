import type { ShownCard } from "./focus";
import type { Card, Row } from "./graph";
import { element, type Markup, translate } from "./markup";
import {
  ARGUMENT_INDENT,
  clipped,
  HEADING_HEIGHT,
  KEYWORDS,
  middleOf,
  PADDING,
  type Point,
  ROW_HEIGHT,
  sizeOf,
  textsOf,
} from "./metrics";
import { outlineOf } from "./outlines";

/** From the middle of a line of text down to its baseline. Not every SVG viewer knows `dominant-baseline`. */
export const BASELINE = 4;

export interface Surroundings {
  all: Map<string, Card>;
  shown: Set<string>;
  focus: string | undefined;
  isIndex: boolean;
}

export function drawCard(card: ShownCard, { x, y }: Point, surroundings: Surroundings): Markup {
  const size = sizeOf(card);
  const outline = outlineOf(card.kind, size, "whole");
  const hidden = { class: "note", x: PADDING, y: middleOf(card.rows.length) + BASELINE, "data-focus": card.name };
  return element(
    "g",
    { class: `card ${card.kind}`, transform: translate(x, y), "data-type": card.name },
    card.name === surroundings.focus?.split(".")[0] && element("path", { class: "halo", d: outline }),
    element("path", { class: "body", d: outline }),
    drawHeading(card, size.width),
    ...card.rows.map((row, index) => drawRow(row, middleOf(index), size.width, surroundings)),
    card.hiddenRows > 0 && element("text", hidden, `… ${card.hiddenRows} more`),
    element("path", { class: "outline", d: outline }),
    ...card.rows.map((row, index) => {
      const focus = focusBehind(row, surroundings);
      return focus === undefined ? undefined : drawStub(focus, size.width, middleOf(index));
    }),
  );
}

function drawHeading({ name, kind, description }: Card, width: number): Markup {
  const y = middleOf(undefined) + BASELINE;
  return element(
    "g",
    { class: "heading", "data-coordinate": name },
    tooltip(name, description),
    element("path", { class: "band", d: outlineOf(kind, { width, height: HEADING_HEIGHT }, "top") }),
    element("text", { class: "name", x: PADDING, y }, clipped(name)),
    element("text", { class: "keyword", x: width - PADDING, y }, KEYWORDS[kind]),
  );
}

function drawRow(row: Row, middle: number, width: number, surroundings: Surroundings): Markup {
  const { all, focus } = surroundings;
  const y = middle + BASELINE;
  // The coordinate of a union's member is the name of a type.
  const isFocus = row.coordinate === focus && row.link?.kind !== "member";
  const classes = ["row", row.isArgument && "argument", row.isDeprecated && "deprecated", isFocus && "chosen"]
    .filter(Boolean)
    .join(" ");
  const { label, type } = textsOf(row);
  const targetKind = row.link && all.get(row.link.to)?.kind;
  return element(
    "g",
    { class: classes, "data-coordinate": row.coordinate, "data-leads-to": focusBehind(row, surroundings) },
    tooltip(row.type ? `${row.coordinate}: ${row.type}` : row.coordinate, row.description),
    element("rect", { x: 1, y: middle - ROW_HEIGHT / 2, width: width - 2, height: ROW_HEIGHT }),
    row.isArgument && element("path", { class: "branch", d: `M${PADDING + 3} ${middle - 7}v7h6` }),
    element("text", { class: "label", x: PADDING + (row.isArgument ? ARGUMENT_INDENT : 0), y }, label),
    row.type && element("text", { class: `type to-${targetKind ?? "scalar"}`, x: width - PADDING, y }, type),
  );
}

/** The focus that shows what is left out of a row: the type that it links to, or a root's field with its arguments. */
function focusBehind(row: Row, { shown, isIndex }: Surroundings): string | undefined {
  if (isIndex) return row.coordinate;
  return row.link && !shown.has(row.link.to) ? row.link.to : undefined;
}

function drawStub(focus: string, x: number, y: number): Markup {
  return element(
    "g",
    { class: "stub", transform: translate(x, y), "data-focus": focus },
    element("title", {}, `Show ${focus}`),
    element("circle", { r: 6 }),
    element("path", { d: "M-3 0h6M0-3v6" }),
  );
}

function tooltip(subject: string, description: string | undefined): Markup {
  return element("title", {}, description ? `${subject}\n\n${description}` : subject);
}
