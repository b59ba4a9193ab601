// A Ballerina default value as a GraphQL literal of the argument's type.
import { type ConstValueNode, Kind } from "graphql";
import { UNKNOWN, type Value } from "../project/constants";
import { nameNode, type Schema, type SchemaType, type TypeReference } from "./model";

/** Input types that require each other have no finite stand-in. Validation reports them. */
const MAX_STAND_IN_DEPTH = 32;

/** Whatever is not known gets a stand-in of the right type, so that the argument stays optional and the SDL valid. */
export function literalOf(value: Value, type: TypeReference, schema: Schema, depth = 0): ConstValueNode {
  const isNullable = type.kind !== Kind.NON_NULL_TYPE;
  if (isNullable && (value.kind === "nil" || value.kind === "unknown")) return { kind: Kind.NULL };
  const inner = isNullable ? type : type.type;
  if (inner.kind === Kind.LIST_TYPE) {
    const items = value.kind === "list" ? value.items : [];
    return { kind: Kind.LIST, values: items.map((item) => literalOf(item, inner.type, schema, depth)) };
  }
  const definition = schema.types.get(inner.name.value);
  if (definition?.kind === "enum") return enumLiteral(value, definition);
  if (definition?.kind === "input") return objectLiteral(value, definition, schema, depth);
  // A record that is an output too has no defaults of its own in the schema, so nothing tells which fields it needs.
  if (definition?.kind === "object") return objectLiteral(value, definition, schema, MAX_STAND_IN_DEPTH);
  return scalarLiteral(value, inner.name.value);
}

function scalarLiteral(value: Value, scalar: string): ConstValueNode {
  const digits = value.kind === "int" ? String(value.value) : value.kind === "fraction" ? value.digits : undefined;
  if (scalar === "Boolean") return { kind: Kind.BOOLEAN, value: value.kind === "boolean" && value.value };
  if (scalar === "Int" || (scalar === "ID" && value.kind === "int")) {
    return { kind: Kind.INT, value: value.kind === "int" ? String(value.value) : "0" };
  }
  if (scalar === "Float" || scalar === "Decimal") {
    return { kind: /[.e]/i.test(digits ?? "") ? Kind.FLOAT : Kind.INT, value: digits ?? "0" };
  }
  return { kind: Kind.STRING, value: value.kind === "string" ? value.value : (digits ?? "") };
}

function enumLiteral(value: Value, { values }: SchemaType): ConstValueNode {
  const written = value.kind === "string" ? value : undefined;
  const match =
    values.find(({ name }) => name === written?.member) ??
    values.find(({ ballerinaValue }) => ballerinaValue === written?.value) ??
    values.at(-1);
  return match ? { kind: Kind.ENUM, value: match.name } : { kind: Kind.NULL };
}

function objectLiteral(value: Value, type: SchemaType, schema: Schema, depth: number): ConstValueNode {
  const given = new Map(value.kind === "mapping" ? value.fields : []);
  const standIns = depth < MAX_STAND_IN_DEPTH ? type.fields : [];
  for (const { name, type: fieldType, defaultValue } of standIns) {
    if (fieldType?.kind === Kind.NON_NULL_TYPE && !defaultValue && !given.has(name)) given.set(name, UNKNOWN);
  }
  const fields = [...given].flatMap(([name, fieldValue]) => {
    const fieldType = type.fields.find((field) => field.name === name)?.type;
    if (!fieldType) return [];
    const literal = literalOf(fieldValue, fieldType, schema, fieldValue.kind === "unknown" ? depth + 1 : depth);
    return [{ kind: Kind.OBJECT_FIELD, name: nameNode(name), value: literal } as const];
  });
  return { kind: Kind.OBJECT, fields };
}
