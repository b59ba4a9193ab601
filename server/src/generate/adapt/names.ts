// Names that Ballerina or the code has taken.
import { OperationTypeNode } from "graphql";
import { PREDECLARED_TYPES } from "../../project/resolve";
import { unusedName } from "../../rules/kit/fixing/identifiers";
import { ROOTS } from "../../schema/model";
import { coordinateOf, hiddenTypes, named, operationOf, type Part, slotsOf, type WantedType } from "../wanted/model";
import type { Adaptation } from "./adaptation";

const RESERVED_TYPES = [...Object.values(ROOTS), "_Any", "_Service", "FieldSet", "link__Import", "link__Purpose"];

/** An enum member or an argument keeps its name, which clients send, and a type of that name gives way. */
export function adaptTypeNames(adaptation: Adaptation): void {
  const { schema, notes } = adaptation;
  const scalars = slotsOf(schema.types).flatMap(({ field: { type } }) => (type.kind === "scalar" ? type.name : []));
  const members = schema.types.flatMap(({ values }) => values.map(({ name }) => name));
  const hidden = schema.types.flatMap(({ fields }) => fields.flatMap(hiddenTypes).map(({ name }) => name));
  const taken = new Set([...PREDECLARED_TYPES, ...scalars, ...members, ...hidden]);
  const names = new Set(schema.types.map(({ name }) => name));

  for (const type of schema.types.filter((one) => !operationOf(schema, one))) {
    if (canBeCalled(type, type.name, taken, adaptation)) continue;
    const isTaken = (name: string): boolean => names.has(name) || !canBeCalled(type, name, taken, adaptation);
    const name = unusedName(`${type.name}Type`, isTaken);
    notes.lose("RENAMED", type.place, type.name, `is called \`${name}\``);
    names.add(name);
    type.name = name;
  }
}

/** Whether the name is free, or is that of this type in the code. */
export function canBeCalled(type: WantedType, name: string, taken: ReadonlySet<string>, { code }: Adaptation): boolean {
  if (RESERVED_TYPES.includes(name)) return false;
  const existing = code.typeNamed(name);
  if (existing) return existing.type.kind !== "scalar";
  return code.declarationsOf(name).length > 0 ? code.adopt(type, name) : !taken.has(name);
}

/** A parameter `self` would redeclare the receiver, and a method `init` is the initialiser, quoted or not. */
export function adaptMemberNames({ schema, code, notes }: Adaptation): void {
  const mutation = schema.roots.get(OperationTypeNode.MUTATION);
  const rename = (part: Part, siblings: Part[], coordinate: string): void => {
    part.name = unusedName(`${part.name}_`, (other) => !!named(siblings, other));
    notes.lose("RENAMED", part.place, coordinate, `is called \`${part.name}\``);
  };
  for (const slot of slotsOf(schema.types)) {
    const { owner, resolver, field } = slot;
    const isReserved = resolver ? field.name === "self" : field.name === "init" && owner === mutation;
    if (isReserved) rename(field, resolver?.arguments ?? owner.fields, coordinateOf(slot));
  }
  for (const type of schema.types) {
    for (const value of type.values.filter(({ name }) => PREDECLARED_TYPES.includes(name))) {
      const isInCode = named(code.typeFor(type)?.type.values ?? [], value.name);
      if (!isInCode) rename(value, type.values, `${type.name}.${value.name}`);
    }
  }
}
