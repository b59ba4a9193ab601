// Which part of a schema is drawn. The limits keep a picture readable, and its layout quick.
import { type Card, fieldsOf, type Link, linksOf, type Row } from "./graph";

export interface Focus {
  /** The type in the middle, or a field, as in `Query.book`. Without one, the picture starts from the roots. */
  focus?: string | undefined;
  /** How many links away a type may be. Without it: 1 from the focus, and from the roots as far as fits. */
  depth?: number | undefined;
}

export interface ShownCard extends Card {
  hiddenRows: number;
}

export interface View {
  cards: ShownCard[];
  /** Only those whose two ends are shown. */
  links: Link[];
  /** The cards are roots, side by side, with one row for each field. */
  isIndex: boolean;
}

export const LIMITS = {
  unasked: { cards: 30, links: 90 },
  asked: { cards: 250, links: 500 },
  rows: 24,
  rowsInFocus: 120,
  /** With more fields than this, the lines that leave the roots cannot be told apart. */
  rootFields: 40,
  rowsInIndex: 500,
};

/** Nothing if the schema has no such type or field. */
export function cardInFocus(all: Map<string, Card>, focus: string): Card | undefined {
  const card = all.get(focus.replace(/\..*/s, ""));
  return card?.name === focus || card?.rows.some((row) => row.coordinate === focus && !row.isArgument)
    ? card
    : undefined;
}

export function viewOf(all: Map<string, Card>, { focus, depth }: Focus): View {
  const centre = focus === undefined ? undefined : cardInFocus(all, focus);
  if (!centre) {
    const roots = [...all.values()].filter(isRoot);
    return depth === undefined && areCrowded(roots) ? indexOf(roots) : viewAround(roots, all, { depth });
  }
  const around = { focus, depth: depth ?? 1 };
  if (!isRoot(centre)) return viewAround([centre], all, around);
  if (focus === centre.name) {
    return around.depth <= 1 && areCrowded([centre]) ? indexOf([centre]) : viewAround([centre], all, around);
  }
  // The fields of a root have nothing to do with one another, so the others are left out.
  const rows = fieldsOf(centre).find(([field]) => field?.coordinate === focus) ?? [];
  const others = [...all].filter(([, card]) => !isRoot(card));
  const view = viewAround([centre], new Map([[centre.name, { ...centre, rows }], ...others]), around);
  const hiddenRows = fieldsOf(centre).length - 1;
  return { ...view, cards: view.cards.map((card) => (isRoot(card) ? { ...card, hiddenRows } : card)) };
}

function isRoot({ kind }: Card): boolean {
  return kind === "root";
}

function areCrowded(roots: Card[]): boolean {
  return roots.flatMap(fieldsOf).length > LIMITS.rootFields;
}

function indexOf(roots: Card[]): View {
  const cards = roots.map((root): ShownCard => {
    const rows = fieldsOf(root).flatMap(([field, ...taken]) =>
      field ? { ...field, label: taken.length > 0 ? `${field.label}(…)` : field.label } : [],
    );
    return {
      ...root,
      rows: rows.slice(0, LIMITS.rowsInIndex),
      hiddenRows: Math.max(0, rows.length - LIMITS.rowsInIndex),
    };
  });
  return { cards, links: [], isIndex: true };
}

function viewAround(start: Card[], all: Map<string, Card>, { focus, depth }: Focus): View {
  const limit = depth === undefined ? LIMITS.unasked : LIMITS.asked;
  const names = start.map(({ name }) => name);
  const nearest = outwardFrom(names, neighboursIn(all), depth ?? Infinity);
  // A broken service can have types that no root reaches.
  const wanted = limit === LIMITS.unasked ? [...new Set([...nearest, ...all.keys()])] : nearest;

  for (let count = Math.min(wanted.length, limit.cards); ; count = Math.floor(count * 0.9)) {
    const view = viewWith(new Set(wanted.slice(0, count)), all, names, focus);
    if (view.links.length <= limit.links || count <= Math.max(2, start.length)) return view;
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

function viewWith(shown: Set<string>, all: Map<string, Card>, centres: string[], focus: string | undefined): View {
  // In the schema's order, so that a picture changes little when its focus does.
  const cards = [...all.values()]
    .filter(({ name }) => shown.has(name))
    .map((card) => shorten(card, shown, centres, focus));
  return { cards, links: cards.flatMap(linksOf).filter(({ to }) => shown.has(to)), isIndex: false };
}

/** A long card keeps the fields that explain the picture: the focus, what leads to it, then to other shown types. */
function shorten(card: Card, shown: Set<string>, centres: string[], focus: string | undefined): ShownCard {
  const isCentre = centres.includes(card.name);
  const limit = isCentre ? LIMITS.rowsInFocus : LIMITS.rows;
  if (card.rows.length <= limit) return { ...card, hiddenRows: 0 };

  const relevance = ({ coordinate, link }: Row): number =>
    coordinate === focus ? 3 : !link ? 0 : centres.includes(link.to) ? 2 : Number(shown.has(link.to));
  const ranked = fieldsOf(card).map((rows) => ({ rows, rank: Math.max(...rows.map(relevance)) }));
  ranked.sort((a, b) => b.rank - a.rank);
  const least = isRoot(card) && !isCentre ? (ranked[0]?.rank ?? 0) : 0;
  const kept = new Set<Row>();
  for (const { rows, rank } of ranked) {
    if (rank < least || (kept.size > 0 && kept.size + rows.length > limit)) break;
    for (const row of rows.slice(0, limit)) kept.add(row);
  }
  const hiddenRows = card.rows.filter((row) => !row.isArgument && !kept.has(row)).length;
  return { ...card, rows: card.rows.filter((row) => kept.has(row)), hiddenRows };
}
