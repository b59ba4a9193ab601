// What a record may include: another record, which does not lead back to it.
import { definitionOf } from "../../project/resolve";
import { recordBodyOf, type Scoped, underlying } from "../../project/types";
import type { TypeNode } from "../../syntax/summary";
import { defineRule, error } from "../kit/rule";
import { quoteType } from "../kit/wording";

const NEVER_RECORDS: TypeNode["kind"][] = ["builtin", "array", "map", "table", "stream", "object", "singleton"];

export const inclusions = defineRule({
  codes: { INVALID_INCLUSION: error("A record that includes itself, or something that is not a record") },

  onType({ type: { definition } }, report) {
    const start = definition && recordBodyOf(definition);
    if (!start || start.inclusions.length === 0) return;
    // Depth first, with the records on the way to the current one still open.
    const isOpen = new Map([[start, true]]);
    const way = [{ record: start, scope: definition.scope, next: 0 }];
    for (let last; (last = way.at(-1));) {
      const node = last.record.inclusions[last.next++];
      if (!node) {
        isOpen.set(last.record, false);
        way.pop();
        continue;
      }
      const inclusion = { node, scope: last.scope };
      const target = underlying(inclusion);
      if (target?.node.kind !== "record") {
        if (!target || !isNeverRecord(target)) continue;
        const message = `${quoteType(node)} is not a record, so a record cannot include it. Remove the inclusion, or make it a field.`;
        report("INVALID_INCLUSION", inclusion, message);
      } else if (isOpen.get(target.node)) {
        report(
          "INVALID_INCLUSION",
          inclusion,
          `Through ${quoteType(node)}, this record includes itself. Remove the inclusion.`,
        );
      } else if (!isOpen.has(target.node)) {
        isOpen.set(target.node, true);
        way.push({ record: target.node, scope: target.scope, next: 0 });
      }
    }
  },
});

function isNeverRecord({ node, scope }: Scoped<TypeNode>): boolean {
  // A name that `underlying` has not followed is a class, an enum or a value.
  return node.kind === "reference" ? definitionOf(scope, node) !== undefined : NEVER_RECORDS.includes(node.kind);
}
