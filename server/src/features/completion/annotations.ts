// The library's annotations that can stand before what comes next.
import { ANNOTATIONS, type LibraryAnnotation } from "../../project/library/api";
import { GRAPHQL } from "../../project/resolve";
import type { Slot } from "./cursor";
import { type Completion, type Cursor, importing } from "./offer";
import { objectAfter } from "./owners";
import { rolesAt, wantsStream } from "./types";

/** `module` is that of the prefix after the `@`, if one has been typed. `at` is the `@`, if it is still to be typed. */
export function annotationsAt(
  cursor: Cursor,
  before: Slot | undefined,
  module: string | undefined,
  at = "",
): Completion[] {
  if (module === undefined && !cursor.subject.usesGraphql) return [];
  const targets = before ? targetsOf(cursor, before, module !== undefined) : [];
  const hasValue = /^[ \t]*\{/.test(cursor.file.text.slice(cursor.span.end, cursor.span.end + 80));
  return Object.entries(ANNOTATIONS).flatMap(([id, annotations]) => {
    const fitting = Object.entries(annotations).filter(([, one]) => canStandOn(one, targets));
    if (fitting.length === 0 || (module ?? id) !== id) return [];
    const { prefix, extraEdit } = importing(cursor, id);
    // Federation is offered to those who have asked for it.
    if (module === undefined && extraEdit && id !== GRAPHQL) return [];
    return fitting.map(([name, { on, documentation, fields }]): Completion => {
      const label = module === undefined ? `${at}${prefix}:${name}` : name;
      return {
        label,
        kind: "annotation",
        detail: `annotation ${name} on ${on}`,
        documentation: [{ prose: documentation }],
        template: fields && !hasValue ? `${label} {$0}` : label,
        extraEdit,
      };
    });
  });
}

function canStandOn({ on }: LibraryAnnotation, targets: string[]): boolean {
  return on.split(", ").some((target) => targets.includes(target));
}

/** In Ballerina's own words for them. Whoever types the library's prefix means GraphQL, in a schema or not. */
function targetsOf(cursor: Cursor, slot: Slot, hasPrefix: boolean): string[] {
  if (slot.kind === "declaration") return ["service", "class", "type"];
  if (slot.kind === "member") {
    // After `=`, a service object may follow.
    if (slot.words.at(-1) === "=") return ["service"];
    return slot.words.length === 0 && (hasPrefix || objectAfter(cursor, slot.head)) ? ["object function"] : [];
  }
  if (slot.kind !== "type" || !slot.isFirst || slot.hasId || wantsStream(slot)) return [];
  return hasPrefix || rolesAt(cursor, slot) ? [TARGETS[slot.holder.kind]] : [];
}

const TARGETS = { parameter: "parameter", result: "return", field: "record field", union: "" };
