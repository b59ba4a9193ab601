// What a validation has learnt from its schema. It holds for any other schema of which the same is true.
import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  OperationTypeNode,
} from "graphql";
import { remembered } from "../../project/caches/remembered";
import type { Served } from "./served";

/** A subject is `Type`, `Type.field`, `Type.*` for the names of its fields, or one of the two below. */
export type Facts = Map<string, string>;

export const ROOTS_AND_DIRECTIVES = "@";
export const TYPE_NAMES = "*";

const described = new WeakMap<Served, Facts>();

export function factOf(served: Served, subject: string): string {
  const facts = remembered(described, served, (): Facts => new Map());
  return remembered(facts, subject, () => describe(served, subject));
}

export function holdFor(served: Served, facts: Facts): boolean {
  for (const [subject, fact] of facts) if (factOf(served, subject) !== fact) return false;
  return true;
}

function describe({ schema, model, limits }: Served, subject: string): string {
  if (subject === TYPE_NAMES) return Object.values(schema.getTypeMap()).map(kindAndName).sort().join();
  if (subject === ROOTS_AND_DIRECTIVES) {
    const roots = Object.values(OperationTypeNode).map((operation) => schema.getRootType(operation));
    const directives = schema
      .getDirectives()
      .map(({ name, args, locations, isRepeatable }) => [name, args.map(declared), locations, isRepeatable]);
    return JSON.stringify([model !== undefined, roots, directives, limits, [...(limits?.complexity?.costs ?? [])]]);
  }
  const [name = "", member] = subject.split(".");
  const type = schema.getType(name);
  if (!type) return "";
  if (member === undefined) return `${kindAndName(type)} ${partsOf(schema, type).join()}`;
  if (member === "*") {
    const types = [type, ...(isAbstractType(type) ? schema.getPossibleTypes(type) : [])];
    return types.map((one) => `${one.name} ${Object.keys(fieldsOf(one)).join()}`).join(";");
  }
  const field = fieldsOf(type)[member];
  if (!field) return "";
  return `${String(field.type)} ${isLeafType(getNamedType(field.type))} ${field.args.map(declared).join()}`;
}

function fieldsOf(type: GraphQLNamedType): ReturnType<GraphQLObjectType["getFields"]> {
  return isObjectType(type) || isInterfaceType(type) ? type.getFields() : {};
}

function partsOf(schema: GraphQLSchema, type: GraphQLNamedType): string[] {
  if (isInputObjectType(type)) return Object.values(type.getFields()).map(declared);
  if (isEnumType(type)) return type.getValues().map(({ name }) => name);
  return isAbstractType(type) ? schema.getPossibleTypes(type).map(String) : [];
}

function kindAndName(type: GraphQLNamedType): string {
  return `${type[Symbol.toStringTag]} ${type.name}`;
}

function declared({ name, type, defaultValue }: GraphQLArgument | GraphQLInputField): string {
  return `${name}: ${String(type)}${defaultValue === undefined ? "" : " ="}`;
}
