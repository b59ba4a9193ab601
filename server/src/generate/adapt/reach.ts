// Types that a service would not serve: those that nothing leads to, and those with too little in them.
import { OperationTypeNode } from "graphql";
import { coordinateOf, removeSlot, slotsOf, type WantedSchema, type WantedType } from "../wanted/model";
import type { Adaptation } from "./adaptation";

/** Gives the types that were dropped. */
export function dropUnreached(schema: WantedSchema): WantedType[] {
  const implementations = implementationsIn(schema);
  const reached = new Set([...schema.roots.values(), ...schema.types.filter(({ entity }) => entity)]);
  for (const type of reached) {
    for (const { field } of slotsOf([type])) reached.add(field.type);
    for (const other of implementations.get(type) ?? type.members) reached.add(other);
  }
  const dropped = schema.types.filter((type) => !reached.has(type));
  schema.types = schema.types.filter((type) => reached.has(type));
  for (const type of schema.types) type.interfaces = type.interfaces.filter((one) => reached.has(one));
  return dropped;
}

export function implementationsIn({ types }: WantedSchema): Map<WantedType, WantedType[]> {
  const implementations = new Map<WantedType, WantedType[]>();
  for (const type of types) {
    for (const one of type.interfaces) if (!implementations.get(one)?.push(type)) implementations.set(one, [type]);
  }
  return implementations;
}

/** Whether anything changed, which may have emptied another type. */
export function dropEmpty({ schema, code, notes }: Adaptation): boolean {
  const isEmpty = (type: WantedType): boolean =>
    type.kind !== "scalar" &&
    type.fields.length + type.values.length + type.members.length === 0 &&
    type !== schema.roots.get(OperationTypeNode.QUERY) &&
    !code.typeFor(type);
  const empty = new Set(schema.types.filter(isEmpty));
  if (empty.size === 0) return false;
  for (const { place, name } of empty) notes.lose("EMPTY", place, name);
  for (const [operation, root] of schema.roots) if (empty.has(root)) schema.roots.delete(operation);
  schema.types = schema.types.filter((type) => !empty.has(type));
  for (const slot of slotsOf(schema.types).filter(({ field }) => empty.has(field.type))) {
    notes.lose("EMPTY", slot.field.place, coordinateOf(slot));
    removeSlot(slot);
  }
  for (const type of schema.types) {
    type.members = type.members.filter((one) => !empty.has(one));
    type.interfaces = type.interfaces.filter((one) => !empty.has(one));
  }
  return true;
}

export function replaceSingleMemberUnions({ schema, code, notes }: Adaptation): boolean {
  const single = new Set(schema.types.filter((type) => type.members.length === 1 && !code.typeFor(type)));
  if (single.size === 0) return false;
  for (const { place, name, members } of single)
    notes.lose("SINGLE_MEMBER", place, name, `is \`${members[0]?.name ?? ""}\``);
  for (const { field } of slotsOf(schema.types))
    if (single.has(field.type)) field.type = field.type.members[0] ?? field.type;
  schema.types = schema.types.filter((type) => !single.has(type));
  return true;
}
