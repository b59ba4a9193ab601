// Which part of a schema is drawn. The limits keep a picture readable, and its layout quick.
import { type Card, type Link, linksOf, type Row } from "./graph";

export interface Focus {
  /** The type in the middle. Without one, the picture starts from the roots. */
  focus?: string | undefined;
  /** How many links away a type may be. Without it: 1 from a chosen type, and from the roots as far as fits. */
  depth?: number | undefined;
}

export interface ShownCard extends Card {
  hiddenRows: number;
}

export interface View {
  cards: ShownCard[];
  /** Only those whose two ends are shown. */
  links: Link[];
}

export const LIMITS = {
  unasked: { cards: 30, links: 90 },
  asked: { cards: 250, links: 500 },
  rows: 24,
  rowsInFocus: 120,
};

export function viewOf(all: Map<string, Card>, { focus, depth }: Focus): View {
  const limit = focus === undefined && depth === undefined ? LIMITS.unasked : LIMITS.asked;
  const neighbours = neighboursIn(all);
  const roots = [...all.values()].filter(({ kind }) => kind === "root").map(({ name }) => name);
  const nearest =
    focus === undefined
      ? outwardFrom(roots, neighbours, depth ?? Infinity)
      : outwardFrom([focus], neighbours, depth ?? 1);
  // A broken service can have types that no root reaches.
  const wanted = limit === LIMITS.unasked ? [...new Set([...nearest, ...all.keys()])] : nearest;

  for (let count = Math.min(wanted.length, limit.cards); ; count = Math.floor(count * 0.9)) {
    const view = viewWith(new Set(wanted.slice(0, count)), all, focus);
    if (view.links.length <= limit.links || count <= Math.max(2, roots.length)) return view;
  }
}

/** What each type leads to, and then what leads to it. */
function neighboursIn(all: Map<string, Card>): Map<string, Set<string>> {
  const links = [...all.values()].flatMap(linksOf);
  const neighbours = new Map([...all.keys()].map((name) => [name, new Set<string>()]));
  for (const { from, to } of links) neighbours.get(from)?.add(to);
  for (const { from, to } of links) neighbours.get(to)?.add(from);
  return neighbours;
}

/** Nearest first. */
function outwardFrom(start: string[], neighbours: Map<string, Set<string>>, depth: number): string[] {
  const distances = new Map(start.map((name) => [name, 0]));
  for (const [name, distance] of distances) {
    if (distance >= depth) break;
    for (const next of neighbours.get(name) ?? []) if (!distances.has(next)) distances.set(next, distance + 1);
  }
  return [...distances.keys()];
}

function viewWith(names: Set<string>, all: Map<string, Card>, focus: string | undefined): View {
  // In the schema's order, so that a picture changes little when its focus does.
  const cards = [...all.values()].filter(({ name }) => names.has(name)).map((card) => shorten(card, names, focus));
  return { cards, links: cards.flatMap(linksOf).filter(({ to }) => names.has(to)) };
}

/** A long card keeps the fields that explain the picture: those that lead to the focus, then to other shown types. */
function shorten(card: Card, shown: Set<string>, focus: string | undefined): ShownCard {
  const isInFocus = focus === undefined ? card.kind === "root" : card.name === focus;
  const limit = isInFocus ? LIMITS.rowsInFocus : LIMITS.rows;
  if (card.rows.length <= limit) return { ...card, hiddenRows: 0 };

  const fields: Row[][] = [];
  for (const row of card.rows) {
    if (row.isArgument) fields.at(-1)?.push(row);
    else fields.push([row]);
  }
  const relevance = ({ link }: Row): number => (!link ? 0 : link.to === focus ? 2 : Number(shown.has(link.to)));
  const ranked = fields.map((rows) => ({ rows, rank: Math.max(...rows.map(relevance)) }));
  const kept = new Set<Row>();
  for (const { rows } of ranked.sort((a, b) => b.rank - a.rank)) {
    if (kept.size > 0 && kept.size + rows.length > limit) break;
    for (const row of rows.slice(0, limit)) kept.add(row);
  }
  const hiddenRows = card.rows.filter((row) => !row.isArgument && !kept.has(row)).length;
  return { ...card, rows: card.rows.filter((row) => kept.has(row)), hiddenRows };
}
