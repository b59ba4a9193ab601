// From the path of an error in an answer to the field that failed.
import {
  type FieldNode,
  getNamedType,
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isObjectType,
  Kind,
  type SelectionSetNode,
} from "graphql";
import type { Served } from "../../operations/schemas/served";
import type { Place } from "../../project/textFile";
import { isTable } from "../../project/toml";
import type { Operation } from "./operations";

export interface FailedField {
  /** As in `loans[0].item`, by the names of the answer. The first, where several errors come from one field. */
  path: string;
  /** As in `Loan.item`. */
  coordinate: string;
}

type Path = (string | number)[];

/** A selection, and the type whose fields it names. */
interface Selection {
  set: SelectionSetNode;
  type: GraphQLNamedType | null | undefined;
}

const MAX_ERRORS = 200;
const MAX_PATH_LENGTH = 300;

/** It reads only the operation's syntax and the schema, which no edit changes. */
export function failedFieldsIn(body: unknown, operation: Operation, schema: GraphQLSchema): FailedField[] {
  const { errors, data } = isTable(body) ? body : {};
  const found = new Map<string, FailedField>();
  for (const error of Array.isArray(errors) ? errors.slice(0, MAX_ERRORS) : []) {
    const path = isTable(error) && isPath(error.path) ? error.path : [];
    for (const coordinate of coordinatesAt(path, data, operation, schema)) {
      if (!found.has(coordinate)) found.set(coordinate, { path: spelt(path), coordinate });
    }
  }
  return [...found.values()];
}

export function resolverOf(served: Served, coordinate: string): Place | undefined {
  const [type = "", field = ""] = coordinate.split(".");
  const owner = served.schema.getType(type);
  const node = isObjectType(owner) ? owner.getFields()[field]?.astNode : undefined;
  return node ? served.placeOf(node) : undefined;
}

/** Several, where the answer does not tell which member of a union or an interface it was. */
function coordinatesAt(path: Path, data: unknown, operation: Operation, schema: GraphQLSchema): string[] {
  const { node } = operation;
  let selections: Selection[] = [{ set: node.selectionSet, type: schema.getRootType(node.operation) }];
  let coordinates: string[] = [];
  let value = data;
  for (const step of path) {
    if (typeof step === "number") {
      value = Array.isArray(value) ? (value[step] as unknown) : undefined;
      continue;
    }
    const actual =
      isTable(value) && typeof value.__typename === "string" ? schema.getType(value.__typename) : undefined;
    const fields = fieldsAnswering(step, selections, operation, schema).flatMap(({ field, type }) =>
      (isInterfaceType(type) ? schema.getPossibleTypes(type) : isObjectType(type) ? [type] : [])
        .filter((owner) => !actual || owner === actual)
        .map((owner) => ({ field, owner, definition: owner.getFields()[field.name.value] })),
    );
    coordinates = fields.flatMap(({ owner, definition }) => (definition ? [`${owner.name}.${definition.name}`] : []));
    selections = fields.flatMap(({ field, definition }) =>
      field.selectionSet && definition ? [{ set: field.selectionSet, type: getNamedType(definition.type) }] : [],
    );
    value = isTable(value) ? value[step] : undefined;
  }
  return coordinates;
}

function fieldsAnswering(
  key: string,
  selections: Selection[],
  { parse }: Operation,
  schema: GraphQLSchema,
): { field: FieldNode; type: Selection["type"] }[] {
  const fragments = parse.ast.definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
  const fields = [];
  const seen = new Map<SelectionSetNode, Set<Selection["type"]>>();
  const waiting = [...selections];
  for (const { set, type } of waiting) {
    const types = seen.get(set) ?? new Set();
    if (types.has(type)) continue;
    seen.set(set, types.add(type));
    for (const one of set.selections) {
      if (one.kind === Kind.FIELD) {
        if ((one.alias ?? one.name).value === key) fields.push({ field: one, type });
        continue;
      }
      const fragment =
        one.kind === Kind.INLINE_FRAGMENT ? one : fragments.find(({ name }) => name.value === one.name.value);
      const condition = fragment?.typeCondition && schema.getType(fragment.typeCondition.name.value);
      // A fragment on an interface does not widen an object that is already known.
      const isWider = isObjectType(type) && !isObjectType(condition);
      if (fragment) waiting.push({ set: fragment.selectionSet, type: isWider ? type : (condition ?? type) });
    }
  }
  return fields;
}

function isPath(value: unknown): value is Path {
  return (
    Array.isArray(value) &&
    value.length <= MAX_PATH_LENGTH &&
    value.every((step) => typeof step === "string" || typeof step === "number")
  );
}

function spelt(path: Path): string {
  return path
    .map((step, index) => (typeof step === "number" ? `[${step}]` : `${index > 0 ? "." : ""}${step}`))
    .join("");
}
