import type { LinkKind } from "./graph";
import { element, type Markup, rounded, translate } from "./markup";
import type { Point } from "./metrics";

const BEND_RADIUS = 8;

const DOT = "M-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0";
const ARROW = "M0 0l-7-3.5v7z";

/** Every link leaves and arrives heading right, so its ends need no turning. */
const ENDS: Record<LinkKind, { start: string; end?: string }> = {
  returns: { start: DOT, end: ARROW },
  takes: { start: DOT, end: ARROW },
  implementedBy: { start: "M1 0l10-5.5v11z" },
  member: { start: "M0 0l6-4l6 4l-6 4z" },
};

export function drawLink(kind: LinkKind, route: Point[], ends: { from?: string; to?: string } = {}): Markup {
  const mark = (d: string | undefined, at: Point | undefined): Markup | undefined =>
    d && at ? element("path", { class: "end", d, transform: translate(at.x, at.y) }) : undefined;
  return element(
    "g",
    { class: `link ${kind}`, "data-from": ends.from, "data-to": ends.to },
    element("path", { class: "line", d: withRoundBends(route) }),
    mark(ENDS[kind].start, route[0]),
    mark(ENDS[kind].end, route.at(-1)),
  );
}

function withRoundBends(route: Point[]): string {
  const steps = route.map((point, index) => {
    const [before, after] = [route[index - 1], route[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${spell(point)}`;
    const radius = Math.min(BEND_RADIUS, distance(before, point) / 2, distance(point, after) / 2);
    return `L${spell(toward(point, before, radius))}Q${spell(point)} ${spell(toward(point, after, radius))}`;
  });
  return steps.join("");
}

function toward(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function spell({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}
