// The way from a resolver to a type that it reaches.
import { coordinateOf, type Hop } from "../../../schema/expansion";
import type { Visit } from "../../../schema/walk";
import type { Related } from "../problem";

/** Of a longer way, both ends are shown. */
const MAX_HOPS = 8;

export function wayTo(visit: Visit, last?: Hop): Related[] {
  const hops = [...hopsTo(visit), ...(last ? [last] : [])];
  const shown = hops.length > MAX_HOPS ? [...hops.slice(0, MAX_HOPS / 2), ...hops.slice(-MAX_HOPS / 2)] : hops;
  return shown.map((hop, index) => ({
    place: hop.place,
    message: `${index === 0 ? "Reached from" : "then through"} \`${coordinateOf(hop)}\``,
    isOnTheWay: true,
  }));
}

/** From the service inwards. */
export function hopsTo(visit: Visit): Hop[] {
  const hops: Hop[] = [];
  for (let at: Visit | undefined = visit; at; at = at.parent) if (at.step?.hop) hops.push(at.step.hop);
  return hops.reverse();
}
