// Places cards and routes links with the Eclipse Layout Kernel, which can fix a link's end to a row.
import ELK, { type ElkNode, type ElkPort } from "elkjs/lib/elk.bundled.js";
import type { ShownCard, View } from "./focus";
import type { Link } from "./graph";
import { type Layout, middleOf, sizeOf } from "./metrics";

const OPTIONS = {
  "elk.algorithm": "layered",
  "elk.direction": "RIGHT",
  "elk.edgeRouting": "ORTHOGONAL",
  "elk.padding": "[top=0,left=0,bottom=0,right=0]",
  "elk.separateConnectedComponents": "false",
  "elk.spacing.nodeNode": "24",
  "elk.spacing.edgeNode": "16",
  "elk.spacing.edgeEdge": "10",
  "elk.spacing.nodeSelfLoop": "20",
  "elk.layered.spacing.nodeNodeBetweenLayers": "56",
  "elk.layered.spacing.edgeNodeBetweenLayers": "24",
  "elk.layered.spacing.edgeEdgeBetweenLayers": "10",
};

/** The search for the best placement grows much faster than the picture. */
const MAX_LINKS_PLACED_WITH_CARE = 60;
const CAREFUL = {
  "elk.layered.nodePlacement.strategy": "NETWORK_SIMPLEX",
  // Where it costs no crossing, cards keep the schema's order: Query, then Mutation, then Subscription.
  "elk.layered.considerModelOrder.strategy": "PREFER_NODES",
};
const QUICK = { "elk.layered.nodePlacement.strategy": "BRANDES_KOEPF", "elk.layered.thoroughness": "1" };

const elk = new ELK();

/** Most edits leave the boxes and lines of a picture as they were. */
let last: { graph: string; layout: Layout } | undefined;

export async function layOut(view: View): Promise<Layout> {
  const input = elkGraphOf(view);
  const graph = JSON.stringify(input);
  if (last?.graph === graph) return last.layout;

  const { width = 0, height = 0, children = [], edges = [] }: ElkNode = await elk.layout(input);
  const layout = {
    width,
    height,
    corners: children.map(({ x = 0, y = 0 }) => ({ x, y })),
    routes: edges.map(({ sections = [] }) =>
      sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint]),
    ),
  };
  last = { graph, layout };
  return layout;
}

function elkGraphOf({ cards, links }: View): ElkNode {
  return {
    id: "the schema",
    layoutOptions: { ...OPTIONS, ...(links.length > MAX_LINKS_PLACED_WITH_CARE ? QUICK : CAREFUL) },
    children: cards.map((card) => elkNodeOf(card, links)),
    edges: links.map((link, index) => ({ id: `link ${index}`, sources: [exitOf(link)], targets: [entranceOf(link)] })),
  };
}

function elkNodeOf(card: ShownCard, links: Link[]): ElkNode {
  const size = sizeOf(card);
  const ports = new Map<string, ElkPort>();
  const addPort = (id: string, side: "WEST" | "EAST", y: number): void => {
    ports.set(id, { id, x: side === "WEST" ? 0 : size.width, y, layoutOptions: { "elk.port.side": side } });
  };
  for (const link of links) {
    if (link.from === card.name) addPort(exitOf(link), "EAST", middleOf(link.row));
    if (link.to === card.name) addPort(entranceOf(link), "WEST", middleOf(undefined) + ENTRANCE_OFFSETS[link.kind]);
  }
  const isStart = card.kind === "root" && !links.some(({ to }) => to === card.name);
  return {
    id: `card ${card.name}`,
    ...size,
    ports: [...ports.values()],
    layoutOptions: {
      "elk.alignment": "LEFT",
      "elk.portConstraints": "FIXED_POS",
      "elk.layered.layering.layerConstraint": isStart ? "FIRST" : "NONE",
    },
  };
}

/** Links that share a port are drawn as one line, so kinds that can meet at one card have ports of their own. */
const ENTRANCE_OFFSETS: Record<Link["kind"], number> = { returns: 0, takes: 0, implementedBy: -9, member: 9 };

function exitOf({ from, row }: Link): string {
  return `exit ${row ?? "heading"} ${from}`;
}

function entranceOf({ to, kind }: Link): string {
  return `entrance ${ENTRANCE_OFFSETS[kind]} ${to}`;
}
