// What the holes that repair left have cost.
import type { Span } from "../summary";
import type { Syntax } from "../tree/syntax";

export interface Damage {
  /** Where the text no longer says what the author wrote. */
  holes: Span[];
  /** Records, objects and enums that have lost a member. */
  brokenLists: Set<Syntax>;
  /** Members and declarations that parse only because part of them was taken out. */
  maimed: Set<Syntax>;
  /** Top-level text that cannot be read. */
  lost: Span[];
}

const BODIES = new Set(["block", "expression_body"]);
const MEMBER_LISTS = new Set(["record_type", "object_body", "object_type_body", "enum_body"]);

export function assessDamage(root: Syntax, holes: Span[]): Damage {
  const damage: Damage = { holes, brokenLists: new Set(), maimed: new Set(), lost: [] };
  for (const hole of holes) charge(hole.start < hole.end ? root.nodeAround(hole) : root, hole, damage);
  return damage;
}

/** The innermost body or list of members around a hole bears it. */
function charge(innermost: Syntax, hole: Span, damage: Damage): void {
  let member: Syntax | undefined;
  for (let node = innermost; node.parent; [member, node] = [node, node.parent]) {
    if (BODIES.has(node.type)) return;
    if (!MEMBER_LISTS.has(node.type)) continue;
    damage.brokenLists.add(node);
    if (member) damage.maimed.add(member);
    return;
  }
  if (member) damage.maimed.add(member);
  damage.lost.push(member ?? hole);
}
