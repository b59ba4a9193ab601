// Default values, in the one form that their Ballerina types take.
import { type ConstValueNode, Kind } from "graphql";
import { coordinateOf, named, slotsOf, type WantedField, type WantedType } from "../wanted/model";
import type { Adaptation } from "./adaptation";

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

export function adaptDefaults({ schema, notes }: Adaptation): void {
  const slots = slotsOf(schema.types).filter(({ field }) => field.defaultValue);
  // An input field that loses its default is required, which spoils the defaults that left it out.
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const slot of slots) {
      const { field } = slot;
      if (!field.defaultValue) continue;
      const value = coerced(field.defaultValue, field, 0);
      field.defaultValue = value?.kind === Kind.NULL ? undefined : value;
      if (value?.kind === Kind.NULL) notes.lose("NULL_DEFAULT", field.place, coordinateOf(slot));
      if (value) continue;
      notes.lose("DEFAULT", field.place, coordinateOf(slot), "has a default that does not fit its type");
      hasChanged = true;
    }
  }
}

/** As GraphQL reads an input. Nothing if it does not fit. */
function coerced(value: ConstValueNode, field: WantedField, depth: number): ConstValueNode | undefined {
  const { type, nullability } = field;
  if (value.kind === Kind.NULL) return nullability[depth] ? value : undefined;
  if (depth < nullability.length - 1) {
    const values = (value.kind === Kind.LIST ? value.values : [value]).map((item) => coerced(item, field, depth + 1));
    return values.every((item) => item !== undefined) ? { kind: Kind.LIST, values } : undefined;
  }
  if (type.kind === "input") return coercedObject(value, type);
  if (type.kind !== "enum") return coercedScalar(value, type.name);
  const isName = value.kind === Kind.ENUM || value.kind === Kind.STRING;
  return isName && named(type.values, value.value) ? { kind: Kind.ENUM, value: value.value } : undefined;
}

function coercedObject(value: ConstValueNode, type: WantedType): ConstValueNode | undefined {
  if (value.kind !== Kind.OBJECT) return undefined;
  const given = new Set(value.fields.map(({ name }) => name.value));
  const fields = value.fields.flatMap((one) => {
    const field = named(type.fields, one.name.value);
    const inner = field && coerced(one.value, field, 0);
    return inner ? [{ ...one, value: inner }] : [];
  });
  const isWhole = type.fields.every((field) => given.has(field.name) || field.defaultValue || field.nullability[0]);
  const fits = isWhole && fields.length === value.fields.length && given.size === fields.length;
  return fits ? { kind: Kind.OBJECT, fields } : undefined;
}

function coercedScalar(value: ConstValueNode, scalar: string): ConstValueNode | undefined {
  const isNumber = value.kind === Kind.INT || value.kind === Kind.FLOAT;
  switch (scalar) {
    case "String":
    case "ID":
      return isNumber || value.kind === Kind.STRING ? { kind: Kind.STRING, value: value.value } : undefined;
    case "Int":
      return value.kind === Kind.INT && fitsInt(BigInt(value.value)) ? value : undefined;
    case "Float":
      return isNumber && fitsFloat(value.value) ? value : undefined;
    case "Decimal": {
      // Schemas often give a decimal as a string, to keep its digits.
      const digits = isNumber || value.kind === Kind.STRING ? value.value : "";
      return NUMBER.test(digits) && fitsFloat(digits) ? { kind: Kind.FLOAT, value: digits } : undefined;
    }
    default:
      return scalar === "Boolean" && value.kind === Kind.BOOLEAN ? value : undefined;
  }
}

/** A literal is out of range if it would become infinite, or would become zero and is not. */
function fitsFloat(digits: string): boolean {
  const value = Number(digits);
  return Number.isFinite(value) && (value !== 0 || !/^[^e]*[1-9]/i.test(digits));
}

function fitsInt(value: bigint): boolean {
  return -(2n ** 63n) < value && value < 2n ** 63n;
}
