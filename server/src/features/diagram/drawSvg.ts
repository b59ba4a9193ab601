import { drawCard, type Surroundings } from "./drawCard";
import { drawLegend } from "./drawLegend";
import { drawLink } from "./drawLink";
import type { View } from "./focus";
import type { Link } from "./graph";
import { element, translate } from "./markup";
import { clipped, FONT_SIZE, type Layout, widthOf } from "./metrics";
import { STANDALONE_STYLE } from "./style";

const MARGIN = 28;
const CAPTION_HEIGHT = 58;
const MIN_WIDTH = 420;

interface Caption {
  title: string;
  summary: string;
}

/** The caption, the picture and the legend, one under the other, as a whole SVG document. */
export function drawSvg(view: View, layout: Layout, surroundings: Surroundings, { title, summary }: Caption): string {
  const inner = Math.max(MIN_WIDTH, layout.width, widthOf(clipped(title), FONT_SIZE + 4), widthOf(summary));
  const legend = drawLegend(view, inner);
  const legendTop = MARGIN + CAPTION_HEIGHT + layout.height + MARGIN;
  const size = { width: Math.ceil(inner + 2 * MARGIN), height: Math.ceil(legendTop + legend.height + MARGIN) };

  const originOf = ({ from, row, kind }: Link): string | undefined =>
    row === undefined || kind === "member" ? from : view.cards.find(({ name }) => name === from)?.rows[row]?.coordinate;
  const svg = element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", ...size, viewBox: `0 0 ${size.width} ${size.height}` },
    element("title", {}, `${title}: ${summary}`),
    element("style", {}, STANDALONE_STYLE),
    element("rect", { class: "background", ...size }),
    element(
      "g",
      { class: "caption", transform: translate(MARGIN, MARGIN) },
      element("text", { class: "title", y: 12 }, clipped(title)),
      element("text", { class: "note", y: 31 }, summary),
    ),
    element(
      "g",
      { class: "picture", transform: translate(MARGIN, MARGIN + CAPTION_HEIGHT) },
      ...view.cards.map((card, index) => drawCard(card, layout.corners[index] ?? { x: 0, y: 0 }, surroundings)),
      ...view.links.map((link, index) =>
        drawLink(link.kind, layout.routes[index] ?? [], { from: originOf(link), to: link.to }),
      ),
    ),
    element("g", { class: "legend", transform: translate(MARGIN, legendTop) }, ...legend.entries),
  );
  return `${svg.xml}\n`;
}
