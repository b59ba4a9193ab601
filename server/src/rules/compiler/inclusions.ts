// What a record may include: another record, which does not lead back to it, and whose fields it does not widen.
import { definitionOf } from "../../project/resolve";
import { fieldsOf, flatMembers, isBuiltin, recordBodyOf, type Scoped, underlying } from "../../project/types";
import { placeOf } from "../../schema/model";
import type { RecordType, TypeNode } from "../../syntax/summary";
import { defineRule, error, type Report } from "../kit/rule";
import { quoteType } from "../kit/messages/wording";

const NEVER_RECORDS: TypeNode["kind"][] = ["builtin", "array", "map", "table", "stream", "object", "singleton"];
const SCALARS = ["nil", "boolean", "int", "float", "decimal", "string"];

export const inclusions = defineRule({
  codes: { INVALID_INCLUSION: error("An inclusion that a record cannot have") },

  onType({ type: { definition } }, report) {
    const start = definition && recordBodyOf(definition);
    if (!start || start.inclusions.length === 0) return;
    checkOverrides({ node: start, scope: definition.scope }, report);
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

/** Only where it takes no subtyping to see: the field gains nil or a scalar. */
function checkOverrides({ node: record, scope }: Scoped<RecordType>, report: Report<typeof inclusions>): void {
  if (record.broken) return;
  const own = new Map(record.fields.map((field) => [field.name.text, field.type]));
  for (const inclusion of own.size > 0 ? record.inclusions : []) {
    const target = underlying({ node: inclusion, scope });
    if (target?.node.kind !== "record") continue;
    for (const field of fieldsOf({ node: target.node, scope: target.scope }).members) {
      const type = own.get(field.node.name.text);
      if (!type || !isWider({ node: type, scope }, { ...field, node: field.node.type })) continue;
      const message = `In ${quoteType(inclusion)}, \`${field.node.name.text}\` is ${quoteType(field.node.type)}, and a record can only narrow a field that it includes. Change one of the two types.`;
      report("INVALID_INCLUSION", { node: type, scope }, message, {
        related: [{ place: placeOf({ ...field, node: field.node.name }), message: "Declared here" }],
      });
    }
  }
}

function isWider(type: Scoped<TypeNode>, included: Scoped<TypeNode>): boolean {
  const [given, allowed] = [flatMembers(type), flatMembers(included)];
  const has = (members: Scoped<TypeNode>[], name: string): boolean => members.some(({ node }) => isBuiltin(node, name));
  const isPlain = ({ node }: Scoped<TypeNode>): boolean =>
    node.kind === "builtin" ? SCALARS.includes(node.name) : node.kind === "array" || node.kind === "record";
  return (
    allowed.length > 0 && allowed.every(isPlain) && SCALARS.some((name) => has(given, name) && !has(allowed, name))
  );
}

function isNeverRecord({ node, scope }: Scoped<TypeNode>): boolean {
  // A name that `underlying` has not followed is a class, an enum or a value.
  return node.kind === "reference" ? definitionOf(scope, node) !== undefined : NEVER_RECORDS.includes(node.kind);
}
