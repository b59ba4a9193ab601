// The options that a listener is made with.
import type { Scoped } from "../../../project/types";
import { argumentOf, type Values } from "../../../project/values";
import type { Listener } from "../../../schema/mounts";
import type { Term } from "../../../syntax/bodies/model";

/** An option is a named argument, or a field of the record that follows the port. */
export function optionOf(values: Values, listener: Listener, name: string): Scoped<Term> | "absent" | "unknown" {
  const { construction } = listener;
  const given = construction?.node.arguments;
  if (!construction || !given) return "unknown";
  const { scope } = construction;
  if (scope.file.bodies.codeAt(construction.node)?.isBroken) return "unknown";
  const named = given.find((argument) => argument.name === name);
  if (named) return { node: named.value, scope };
  const record = argumentOf(given, 1, "config", "configuration");
  return record ? fieldOf(values, { node: record, scope }, name) : "absent";
}

export function fieldOf(values: Values, record: Scoped<Term>, name: string): Scoped<Term> | "absent" | "unknown" {
  const { node, scope, isDefault, isShared, uses } = values.follow(record);
  const mayHaveChanged = uses.some((ofOne) => ofOne.length > 1) || (isShared && isAssigned(values, name));
  if (node.kind !== "mapping" || isDefault || mayHaveChanged) return "unknown";
  const field = node.fields.find((one) => one.name.text === name);
  return field ? { node: field.value, scope } : node.isComplete ? "absent" : "unknown";
}

function isAssigned(values: Values, field: string): boolean {
  return values.scopes.some(({ file }) =>
    file.bodies
      .codeWith(field)
      .some(({ assignments }) =>
        assignments.some(({ target }) => target.kind === "access" && target.field?.text === field),
      ),
  );
}
