// Uses an input record that is already there, as after a new resolver takes `Book` where the others take `BookInput`.
import type { Definition } from "../../../project/module";
import { definitionOf } from "../../../project/resolve";
import { fieldsOf, recordBodyOf } from "../../../project/types";
import { Shapes } from "../../../schema/shapes";
import { Draft, isPublic, referencesIn } from "../../kit/fixing/draft";
import type { Context, Fix } from "../../kit/problem";
import { typesAgreeingWith } from "../../kit/fixing/signatures";
import type { ReusePlan } from "./plan";

export function useExistingInput({ records: [first], outputs }: ReusePlan, context: Context): Fix[] {
  if (!first?.needsCopy || first.parents.some((parent) => parent !== first)) return [];
  const { definition } = first;
  const types = first.hops.flatMap((hop) => typesAgreeingWith(hop, context));
  const name = `${definition.declaration.name.text}Input`;
  const existing = types[0]?.scope.module.lookUp(name) ?? definition.scope.module.lookUp(name);
  const body = existing && recordBodyOf(existing);
  if (!body) return [];
  const shapes = new Shapes();
  const isOutput = outputs.some(({ type }) => type.definition && shapes.areSame(type.definition, existing));
  const isVisible =
    isPublic(existing) || types.every(({ scope }) => scope.module.source === existing.scope.module.source);
  if (isOutput || !isVisible) return [];

  const draft = new Draft(context);
  for (const { node: type, scope } of new Map(types.map((one) => [one.node, one])).values()) {
    const uses = referencesIn(type).filter((node) => definitionOf(scope, node) === definition);
    // The record is behind another name.
    if (uses.length === 0) return [];
    for (const node of uses) draft.replace({ node, scope }, draft.spell(scope, existing.scope.module.options.id, name));
  }
  const hasOtherFields = fieldNamesOf(existing) !== fieldNamesOf(definition);
  return draft.finish(`Use \`${name}\` for the input${hasOtherFields ? " (its fields are not the same)" : ""}`);
}

function fieldNamesOf(definition: Definition): string {
  const node = recordBodyOf(definition);
  const fields = node ? fieldsOf({ node, scope: definition.scope }).members : [];
  return fields
    .map((field) => field.node.name.text)
    .sort()
    .join();
}
