// What the holes that repair left have cost.
import type { Node } from "web-tree-sitter";
import type { Span } from "../summary";
import type { CleanParse } from "./repair";

/** Nodes are known by where they start. */
export interface Damage {
  /** Records, objects and enums that have lost a member. */
  brokenLists: Set<number>;
  /** Members and declarations that parse only because part of them was taken out. */
  maimed: Set<number>;
  /** Top-level text that cannot be read. */
  lost: Span[];
}

const BODIES = new Set(["block", "expression_body"]);
const MEMBER_LISTS = new Set(["record_type", "object_body", "object_type_body", "enum_body"]);

export function assessDamage({ tree, patches }: CleanParse): Damage {
  const damage: Damage = { brokenLists: new Set(), maimed: new Set(), lost: [] };
  for (const { hole } of patches) if (hole) charge(tree.rootNode, hole, damage);
  return damage;
}

/** The innermost body or list of members around a hole bears it. */
function charge(root: Node, hole: Span, damage: Damage): void {
  const innermost = hole.start < hole.end ? root.descendantForIndex(hole.start, hole.end) : null;
  let bearer: Node | undefined;
  let member: Node | undefined;
  for (let node = innermost && root.childWithDescendant(innermost); innermost && node;) {
    if (BODIES.has(node.type) || MEMBER_LISTS.has(node.type)) [bearer, member] = [node, undefined];
    else member ??= node;
    node = node.id === innermost.id ? null : node.childWithDescendant(innermost);
  }
  if (bearer && BODIES.has(bearer.type)) return;
  if (member) damage.maimed.add(member.startIndex);
  if (bearer) damage.brokenLists.add(bearer.startIndex);
  else damage.lost.push(member ? { start: member.startIndex, end: member.endIndex } : hole);
}
