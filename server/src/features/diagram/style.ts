// How a diagram looks. Colours are apart from the rest, so that an editor can give those of its theme.
import type { CardKind } from "./graph";
import { FONT_SIZE } from "./metrics";

export type Palette = Record<CardKind | "background" | "card" | "text" | "muted" | "line", string>;

export const LIGHT: Palette = {
  background: "#f8f9fb",
  card: "#ffffff",
  text: "#1f2430",
  muted: "#626b7a",
  line: "#8791a1",
  root: "#c2187a",
  object: "#1d63c4",
  interface: "#7a45cc",
  union: "#b04a0c",
  input: "#14784a",
  enum: "#856400",
};

export const DARK: Palette = {
  background: "#17191e",
  card: "#21242b",
  text: "#dfe3ea",
  muted: "#98a1b0",
  line: "#737d8d",
  root: "#f27bbd",
  object: "#6cb0ff",
  interface: "#bb9bfa",
  union: "#f9a063",
  input: "#5fcf97",
  enum: "#e0c35c",
};

const KINDS: CardKind[] = ["root", "object", "interface", "union", "input", "enum"];

export const SHAPES = `
text { font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; font-size: ${FONT_SIZE}px }
.title { font-size: ${FONT_SIZE + 4}px; font-weight: 700 }
.name { font-size: ${FONT_SIZE + 1}px; font-weight: 700 }
.keyword { font-size: ${FONT_SIZE - 2}px; text-anchor: end }
.note, .argument text { font-size: ${FONT_SIZE - 1}px }
.type { text-anchor: end }
.interface .name { font-style: italic }
.deprecated .label { text-decoration: line-through }
.band { fill-opacity: 0.14 }
.root .band { fill-opacity: 1 }
.row rect { fill-opacity: 0 }
.chosen rect { fill-opacity: 0.2 }
.outline, .line, .branch, .halo { fill: none }
.outline, .line, .end { stroke-width: 1.2; stroke-linejoin: round }
.interface .outline { stroke-dasharray: 5 3 }
.halo { stroke-width: 10; stroke-opacity: 0.28; stroke-linejoin: round }
.takes .line { stroke-dasharray: 5 3 }
`;

/** Plain colours and no variables, because many programs that show SVG know none. */
export function coloursOf(palette: Palette): string {
  const { background, card, text, muted, line } = palette;
  const ofKind = (kind: CardKind): string => `
.${kind} .band, .${kind} .name, .${kind} .keyword, .${kind} .row rect, .type.to-${kind} { fill: ${palette[kind]} }
.${kind} .outline, .${kind} .halo { stroke: ${palette[kind]} }`;
  return `
.background { fill: ${background} }
.body { fill: ${card} }
text { fill: ${text} }
.note, .to-scalar, .argument .label, .deprecated .label { fill: ${muted} }
.line, .branch { stroke: ${line} }
.end { stroke: ${line}; fill: ${line} }
.stub { stroke: ${muted}; fill: ${card} }${KINDS.map(ofKind).join("")}
.root .heading text { fill: ${card} }
.implementedBy .line { stroke: ${palette.interface} }
.implementedBy .end { stroke: ${palette.interface}; fill: ${background} }
.member .line { stroke: ${palette.union} }
.member .end { stroke: ${palette.union}; fill: ${palette.union} }
`;
}

/** For a file: light, or dark where its viewer prefers that. */
export const STANDALONE_STYLE = `${SHAPES}${coloursOf(LIGHT)}@media (prefers-color-scheme: dark) {${coloursOf(DARK)}}\n`;
