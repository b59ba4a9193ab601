import { BASELINE } from "./drawCard";
import { drawLink } from "./drawLink";
import type { View } from "./focus";
import type { CardKind, LinkKind } from "./graph";
import { element, type Markup, translate } from "./markup";
import { FONT_SIZE, type Size, widthOf } from "./metrics";
import { outlineOf } from "./outlines";

const CARDS: Record<CardKind, string> = {
  root: "root",
  object: "object",
  interface: "interface",
  union: "union",
  input: "input",
  enum: "enum",
};
const LINKS: Record<LinkKind, string> = {
  returns: "returns",
  takes: "takes",
  implementedBy: "implements",
  member: "member",
};

const SAMPLE: Size = { width: 26, height: 14 };
const LINE_HEIGHT = 22;
const LABEL_GAP = 7;
const ENTRY_GAP = 18;

/** Explains the kinds that the view has, in lines no longer than `width`. Each entry is drawn from its own corner. */
export function drawLegend({ cards, links }: View, width: number): { entries: Markup[]; height: number } {
  const middle = SAMPLE.height / 2;
  const across = [0, SAMPLE.width].map((x) => ({ x, y: middle }));
  const samples = [
    ...kindsIn(CARDS, cards).map((kind) => ({ label: CARDS[kind], sample: drawSample(kind) })),
    ...kindsIn(LINKS, links).map((kind) => ({ label: LINKS[kind], sample: drawLink(kind, across) })),
  ];
  const next = { x: 0, y: 0 };
  const entries = samples.map(({ label, sample }) => {
    const entryWidth = SAMPLE.width + LABEL_GAP + widthOf(label, FONT_SIZE - 1);
    if (next.x + entryWidth > width) Object.assign(next, { x: 0, y: next.y + LINE_HEIGHT });
    const transform = translate(next.x, next.y);
    next.x += entryWidth + ENTRY_GAP;
    const text = element("text", { class: "note", x: SAMPLE.width + LABEL_GAP, y: middle + BASELINE }, label);
    return element("g", { class: "entry", transform }, sample, text);
  });
  return { entries, height: next.y + SAMPLE.height };
}

function kindsIn<Kind extends string>(labels: Record<Kind, string>, drawn: { kind: Kind }[]): Kind[] {
  return (Object.keys(labels) as Kind[]).filter((kind) => drawn.some((one) => one.kind === kind));
}

function drawSample(kind: CardKind): Markup {
  const d = outlineOf(kind, SAMPLE, "whole", 0.46);
  return element("g", { class: kind }, element("path", { class: "band", d }), element("path", { class: "outline", d }));
}
