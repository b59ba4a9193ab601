// Names that federation reserves, and entities. The names are reserved in every service, subgraph or not.
import { GraphQLError, Kind, parse, type SelectionSetNode } from "graphql";
import { annotationField } from "../project/annotations";
import type { Expansion } from "../schema/expansion";
import { entitiesOf, type EntityDefinition } from "../schema/implementations";
import { innermostName, placeOf, type Schema } from "../schema/model";
import type { Walk } from "../schema/walk";
import type { Span } from "../syntax/summary";
import { writeAsLiteral } from "./fixes/annotations";
import { takeSuggestions } from "./fixes/suggestions";
import type { Finding, Problem } from "./kit/problem";
import { didYouMean, nameOfMethod, similarNames } from "./kit/wording";

const RESERVED_FIELDS = new Set(["_entities", "_service"]);
const RESERVED_TYPES = new Set(["_Any", "FieldSet", "link__Import", "link__Purpose", "_Service"]);
const NOT_A_LITERAL =
  "The compiler reads only string literals as keys, so the subgraph's schema lacks this one. Write it in place.";

export function checkReservedFields({ methods }: Expansion): Finding[] {
  return methods
    .filter(({ node }) => node.kind !== "plain" && RESERVED_FIELDS.has(nameOfMethod(node)))
    .map(({ node, scope }) => ({
      code: node.kind === "remote" ? "GRAPHQL_133" : "GRAPHQL_134",
      message: `GraphQL federation reserves the field name \`${nameOfMethod(node)}\`. Rename it.`,
      place: placeOf({ node: node.path[0] ?? node.name, scope }),
    }));
}

export function checkReservedType({ type, role, record }: Expansion): Finding[] {
  if (!RESERVED_TYPES.has(type.name) || type.kind === "union" || record?.isPlain === false) return [];
  const message = `GraphQL federation reserves the type name \`${type.name}\`. Rename it.`;
  return [{ code: role === "output" ? "GRAPHQL_135" : "GRAPHQL_136", message, place: type.place }];
}

export function checkEntities({ service, schema, visits }: Walk): Problem[] {
  const entities = entitiesOf(service.scope.module);
  const canCheckKeys = entities.length > 0 && schema.entities && !visits.some((visit) => visit.expansion.isIncomplete);
  return entities.flatMap((entity) => checkEntity(entity, canCheckKeys ? schema : undefined));
}

function checkEntity({ annotation, definition }: EntityDefinition, schema: Schema | undefined): Problem[] {
  const { scope, declaration } = definition;
  const problems = (annotation.value?.fields ?? [])
    .filter((field) => field.kind !== "named")
    .map((node): Problem => ({
      code: "GRAPHQL_203",
      message:
        "The compiler reads only `name: value` fields of `@subgraph:Entity`, so the subgraph's schema may lack a key. Write the fields in place.",
      place: placeOf({ node, scope }),
    }));
  const field = annotationField(annotation, "key");
  if (field && !field.value)
    problems.push({ code: "GRAPHQL_204", message: NOT_A_LITERAL, place: placeOf({ node: field, scope }) });
  const keys = field?.value?.kind === "list" ? field.value.items : field?.value ? [field.value] : [];
  for (const key of keys) {
    const place = placeOf({ node: key, scope });
    if (key.kind !== "string") {
      problems.push({
        code: "GRAPHQL_204",
        message: NOT_A_LITERAL,
        place,
        fixes: () => writeAsLiteral({ node: key, scope }),
      });
      continue;
    }
    const fault = schema && faultOfKey(key.value, declaration.name.text, schema);
    if (!fault) continue;
    const { message, suggestions = [], start = 0, end = 0 } = fault;
    const corrected = (name: string): string => JSON.stringify(key.value.slice(0, start) + name + key.value.slice(end));
    problems.push({ code: "ENTITY_KEY", message, place, fixes: () => takeSuggestions(place, suggestions, corrected) });
  }
  return problems;
}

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
