// A service's GraphQL types, each with its place in the Ballerina source.
import { Kind, type ListTypeNode, type NamedTypeNode, type NameNode, OperationTypeNode, type TypeNode } from "graphql";
import type { Value } from "../project/constants";
import type { Definition } from "../project/module";
import type { SourceFile } from "../project/sourceFile";
import type { Place } from "../project/textFile";
import type { Scoped } from "../project/types";
import type { Span } from "../syntax/summary";

export type SourcePlace = Place<SourceFile>;
export type Role = "input" | "output";
export type TypeReference = TypeNode;
export type NullableReference = NamedTypeNode | ListTypeNode;

export interface Schema {
  description: string | undefined;
  /** By name, in the order in which the official generator reaches them. Built-in scalars are left out. */
  types: Map<string, SchemaType>;
  /** The interfaces that each object or interface implements. */
  interfaces: Map<string, string[]>;
  /** Set for a federation subgraph. */
  entities: Map<string, Entity> | undefined;
}

export interface Entity {
  keys: string[];
  isResolvable: boolean;
}

export interface Element {
  name: string;
  description?: string | undefined;
  /** The Ballerina name or type that it comes from. */
  place?: SourcePlace | undefined;
  deprecation?: { reason: string | undefined } | undefined;
}

export interface SchemaType extends Element {
  kind: "object" | "interface" | "union" | "enum" | "input" | "scalar";
  /** Absent for what the generator makes up: scalars, roots, path segments and unnamed unions. */
  definition?: Definition | undefined;
  fields: Field[];
  /** Of a union. */
  members: string[];
  /** Of an enum. */
  values: EnumValue[];
}

/** A field, an input field or an argument. */
export interface Field extends Element {
  place: SourcePlace;
  /** Absent where the Ballerina type has no GraphQL type. */
  type: TypeReference | undefined;
  arguments: readonly Field[];
  defaultValue?: Value | undefined;
}

export interface EnumValue extends Element {
  /** The string that Ballerina code sees. */
  ballerinaValue: string;
}

export const ROOTS = { query: "Query", mutation: "Mutation", subscription: "Subscription" } as const;
export const BUILT_IN_SCALARS = new Set(["String", "Int", "Float", "Boolean", "ID"]);

/** Shared by every type that has none, so never added to. */
const NONE: never[] = [];

export function createType(kind: SchemaType["kind"], known: Element & Pick<SchemaType, "definition">): SchemaType {
  const { name, description, place, definition } = known;
  return { kind, name, description, place, definition, fields: NONE, members: NONE, values: NONE };
}

export function placeOf({ node, scope }: Scoped<Span>): SourcePlace {
  return { file: scope.file, span: node };
}

export function placeOfName({ declaration, scope, member }: Definition): SourcePlace {
  return { file: scope.file, span: (member ?? declaration).name };
}

export function nameNode(value: string): NameNode {
  return { kind: Kind.NAME, value };
}

export function named(name: string): NamedTypeNode {
  return { kind: Kind.NAMED_TYPE, name: nameNode(name) };
}

export function listOf(type: TypeReference | undefined): ListTypeNode | undefined {
  return type && { kind: Kind.LIST_TYPE, type };
}

export function nonNullIf(isRequired: boolean, type: NullableReference | undefined): TypeReference | undefined {
  return type && isRequired ? { kind: Kind.NON_NULL_TYPE, type } : type;
}

/** `Book` for `[Book!]!`. */
export function innermostName(type: TypeReference): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : innermostName(type.type);
}

export function isSameReference(a: TypeReference | undefined, b: TypeReference | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.kind === Kind.NAMED_TYPE) return b.kind === a.kind && a.name.value === b.name.value;
  return b.kind === a.kind && isSameReference(a.type, b.type);
}

/** The operation types that the schema has. An object named like a root is one, whoever declared it. */
export function rootsOf(schema: Schema): [operation: OperationTypeNode, type: SchemaType][] {
  return Object.values(OperationTypeNode).flatMap((operation) => {
    const type = schema.types.get(ROOTS[operation]);
    return type?.kind === "object" ? [[operation, type]] : [];
  });
}

export const KIND_NAMES: Record<SchemaType["kind"], string> = {
  object: "an object type",
  interface: "an interface",
  union: "a union",
  enum: "an enum",
  input: "an input type",
  scalar: "a scalar",
};
