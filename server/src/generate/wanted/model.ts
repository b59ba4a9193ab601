// The schema that a service is to serve. It is read from SDL, and then changed until Ballerina can express it.
import type { ConstDirectiveNode, ConstValueNode, OperationTypeNode } from "graphql";
import type { Place } from "../../project/textFile";
import type { SchemaType } from "../../schema/model";
import type { Deprecation } from "../ballerina/documentation";

export interface WantedSchema {
  description: string | undefined;
  place: Place;
  directives: readonly ConstDirectiveNode[];
  /** The directives that the schema declares. */
  declaredDirectives: Part[];
  roots: Map<OperationTypeNode, WantedType>;
  /** In the order of the SDL, with the roots and without the built-in scalars. */
  types: WantedType[];
  isSubgraph: boolean;
}

export interface Part {
  name: string;
  description: string | undefined;
  /** Of its name in the SDL. */
  place: Place;
  directives: readonly ConstDirectiveNode[];
  deprecation?: Deprecation | undefined;
}

/** Types refer to each other directly, so that renaming one changes one thing. */
export interface WantedType extends Part {
  kind: SchemaType["kind"];
  fields: WantedField[];
  values: Part[];
  /** Of a union. */
  members: WantedType[];
  /** All that it implements, at any remove. */
  interfaces: WantedType[];
  /** Those of them that it was made to implement, so that other types need not include both. */
  nestedIn?: WantedType[];
  /** Set for an interface that has been offered one, whether or not that could implement it. */
  hasPlaceholder?: boolean;
  entity?: { keys: string[]; isResolvable: boolean };
  /** Set for an object type that is written as a record, and for an input type. */
  record?: "closed" | "open";
}

/** A field, an input field or an argument. */
export interface WantedField extends Part {
  type: WantedType;
  /** Whether the field may be null, then the items of its list, and so on: `[true, false]` for `[Book!]`. */
  nullability: boolean[];
  arguments: WantedField[];
  defaultValue: ConstValueNode | undefined;
}

/** No service can result. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly places: { place: Place; message: string }[] = [],
  ) {
    super(message);
  }
}

export function createType(kind: WantedType["kind"], part: Pick<Part, "name" | "place">): WantedType {
  const { name, place } = part;
  const parts = { fields: [], values: [], members: [], interfaces: [] };
  return { kind, name, place, description: undefined, directives: [], ...parts };
}

export function copyField(field: WantedField): WantedField {
  return { ...field, arguments: field.arguments.map(copyField) };
}

export function named<Item extends { name: string }>(items: readonly Item[], name: string): Item | undefined {
  return items.find((item) => item.name === name);
}

export function operationOf(schema: WantedSchema, type: WantedType): OperationTypeNode | undefined {
  for (const [operation, root] of schema.roots) if (root === type) return operation;
  return undefined;
}

/** A field or an argument, with what holds it. */
export interface Slot {
  owner: WantedType;
  /** Set for an argument. */
  resolver: WantedField | undefined;
  field: WantedField;
}

export function slotsOf(types: Iterable<WantedType>): Slot[] {
  const slots: Slot[] = [];
  for (const owner of types) {
    for (const field of owner.fields) {
      slots.push({ owner, resolver: undefined, field });
      for (const argument of field.arguments) slots.push({ owner, resolver: field, field: argument });
    }
  }
  return slots;
}

export function isInput({ owner, resolver }: Slot): boolean {
  return resolver !== undefined || owner.kind === "input";
}

export function coordinateOf({ owner, resolver, field }: Slot): string {
  return resolver ? `${owner.name}.${resolver.name}(${field.name}:)` : `${owner.name}.${field.name}`;
}

export function removeSlot({ owner, resolver, field }: Slot): void {
  if (resolver) resolver.arguments = resolver.arguments.filter((other) => other !== field);
  else owner.fields = owner.fields.filter((other) => other !== field);
}

/** The types in a resolver's signature that one of its parameters would hide, by having the same name. */
export function hiddenTypes(resolver: WantedField): WantedType[] {
  const { arguments: given } = resolver;
  if (given.length === 0) return [];
  return [resolver, ...given]
    .map(({ type }) => type)
    .filter(({ kind, name }) => kind !== "scalar" && named(given, name));
}

export function isSubtype({ type, nullability }: WantedField, required: WantedField): boolean {
  return (
    nullability.length === required.nullability.length &&
    nullability.every((isNullable, depth) => !isNullable || required.nullability[depth]) &&
    (type.name === required.type.name ||
      type.interfaces.includes(required.type) ||
      required.type.members.includes(type))
  );
}

/** As in `[Book!]`. */
export function typeInSdl({ type, nullability }: Pick<WantedField, "type" | "nullability">): string {
  return nullability.reduceRight(
    (inner, isNullable, depth) => (depth < nullability.length - 1 ? `[${inner}]` : inner) + (isNullable ? "" : "!"),
    type.name,
  );
}

/** The interfaces that a type names itself: it has the others through these. */
export function directInterfaces({ interfaces }: WantedType): WantedType[] {
  return interfaces.filter((one) => !interfaces.some((other) => other.interfaces.includes(one)));
}
