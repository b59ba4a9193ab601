// An entity's key must select fields that it has, or the subgraph does not compose.
import { GraphQLError, Kind, parse, type SelectionSetNode } from "graphql";
import { entitiesOf } from "../../schema/implementations";
import { innermostName, placeOf, type Schema } from "../../schema/model";
import type { Span } from "../../syntax/summary";
import { keysOf } from "../compiler/federation";
import { takeSuggestions } from "../kit/fixing/edits";
import { defineRule, warning } from "../kit/rule";
import { didYouMean, similarNames } from "../kit/messages/wording";

export const entityKeys = defineRule({
  codes: { ENTITY_KEY: warning("An entity key that names no field") },

  onService({ walk: { service, schema, visits } }, report) {
    if (!schema.entities || visits.some(({ expansion }) => expansion.isIncomplete)) return;
    for (const { annotation, definition } of entitiesOf(service.scope.module)) {
      for (const key of keysOf(annotation).filter((one) => one.kind === "string")) {
        const fault = faultOfKey(key.value, definition.declaration.name.text, schema);
        if (!fault) continue;
        const place = placeOf({ node: key, scope: definition.scope });
        const { message, suggestions = [], start = 0, end = 0 } = fault;
        const corrected = (name: string): string =>
          JSON.stringify(key.value.slice(0, start) + name + key.value.slice(end));
        report("ENTITY_KEY", place, message, { fixes: () => takeSuggestions(place, suggestions, corrected) });
      }
    }
  },
});

/** Its span, in the key's value, is that of the name that the suggestions are for. */
interface KeyFault extends Partial<Span> {
  message: string;
  suggestions?: string[];
}

/** A key is a selection of fields, as in `id owner { id }`. */
function faultOfKey(key: string, entity: string, schema: Schema): KeyFault | undefined {
  try {
    const [operation] = parse(`{${key}\n}`, { maxLexicalTokens: 1000 }).definitions;
    return operation?.kind === Kind.OPERATION_DEFINITION
      ? faultOfSelection(operation.selectionSet, entity, schema)
      : undefined;
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    return {
      message:
        "This key is not a selection of fields, so the subgraph will not compose. Write field names, as in `id` or `sku owner { id }`.",
    };
  }
}

function faultOfSelection({ selections }: SelectionSetNode, typeName: string, schema: Schema): KeyFault | undefined {
  const fields = schema.types.get(typeName)?.fields ?? [];
  const names = fields.map((field) => field.name);
  for (const { name, selectionSet } of selections.filter((selection) => selection.kind === Kind.FIELD)) {
    const field = fields.find((candidate) => candidate.name === name.value);
    if (!field && name.value !== "__typename") {
      const suggestions = similarNames(name.value, names);
      const advice = didYouMean(suggestions) || " Name one of its fields.";
      const start = (name.loc?.start ?? 0) - "{".length;
      const message = `\`${typeName}\` has no field \`${name.value}\`, so the subgraph will not compose.${advice}`;
      return { message, suggestions, start, end: start + name.value.length };
    }
    const fault = field?.type && selectionSet && faultOfSelection(selectionSet, innermostName(field.type), schema);
    if (fault) return fault;
  }
  return undefined;
}
