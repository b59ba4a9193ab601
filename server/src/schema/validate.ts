// What graphql-js says of a schema, traced back to the elements that it is about.
import {
  assertEnumValueName,
  assertName,
  buildASTSchema,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  validateSchema,
} from "graphql";
import {
  BUILT_IN_SCALARS,
  type Element,
  type Field,
  isSameReference,
  type Schema,
  type SchemaType,
  type TypeReference,
} from "./model";
import { SdlBuilder } from "./sdl";
import type { Collision, Walk } from "./walk";

interface Invalidity {
  message: string;
  elements: Element[];
}

/** Throws for a schema with a name that GraphQL does not allow, or with a type that is at fault. */
function toGraphqlSchema(schema: Schema, builder = new SdlBuilder(schema)): GraphQLSchema {
  return buildASTSchema(builder.document(), { assumeValidSDL: true });
}

export function validate(schema: Schema): Invalidity[] {
  const names = [...schema.types.values()].flatMap(invalidNamesIn);
  if (names.length > 0) return names;
  // graphql-js follows required input fields by recursion, which stays shallow if it meets the innermost first.
  const innermost = acyclicOrder(requirementsOf(schema)).reverse();
  const types = [...innermost, ...schema.types.keys()].flatMap((name) => schema.types.get(name) ?? []);
  const builder = new SdlBuilder({ ...schema, types: new Map(types.map((type) => [type.name, type])) });
  try {
    return validateSchema(toGraphqlSchema(schema, builder)).map(({ message, nodes = [] }) => ({
      message,
      elements: nodes.flatMap((node) => builder.origins.get(node) ?? []),
    }));
  } catch (error) {
    // Some faults stop graphql-js while it builds the schema, such as a default for a type that is no input.
    return [{ message: error instanceof Error ? error.message : String(error), elements: [] }];
  }
}

/** Whether a schema that is not valid is served all the same, and can be written as SDL. */
export function isServable({ schema, collisions }: Walk): boolean {
  return collisions.every(isSurvived) && [...schema.types.values()].every((type) => invalidNamesIn(type).length === 0);
}

/** We do not model a type that takes the name of a built-in scalar. */
function isSurvived(collision: Collision): boolean {
  if (collision.kind === "field") return true;
  const { kind, kept, visit } = collision;
  if (BUILT_IN_SCALARS.has(kept.name)) return false;
  // A path, an entity and an implementation add fields to the type of their name, which crashes if it can have none.
  const addsFields = kind === "merge" || !visit.step?.hop;
  return !addsFields || kept.kind === "object" || kept.kind === "interface";
}

function invalidNamesIn(type: SchemaType): Invalidity[] {
  const check = (element: Element, assertValid: (name: string) => string): Invalidity[] => {
    try {
      assertValid(element.name);
      return [];
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      return [{ message: error.message, elements: [element] }];
    }
  };
  return [
    ...[type, ...type.fields.flatMap((field) => [field, ...field.arguments])].flatMap((one) => check(one, assertName)),
    ...type.values.flatMap((value) => check(value, assertEnumValueName)),
    ...[type.values, ...type.fields.map((field) => field.arguments)]
      .flatMap(repeatedIn)
      .map((element) => ({ message: `The name "${element.name}" is given twice.`, elements: [element] })),
  ];
}

/**
 * True only if `validate` would find nothing, given that no two types collided. It takes a small part of the time,
 * which is what keeps an edit in a large schema quick.
 */
export function isPlainlyValid(schema: Schema): boolean {
  for (const type of schema.types.values()) if (!factsOf(type).isWellFormed) return false;
  for (const [name, interfaces] of schema.interfaces) {
    const type = schema.types.get(name);
    if (interfaces.some((other) => other === name || !repeatsFields(type, schema.types.get(other)))) return false;
  }
  const required = requirementsOf(schema);
  return acyclicOrder(required).length === required.size;
}

/** For each input type, the types that a value of it must hold. */
function requirementsOf({ types }: Schema): Map<string, string[]> {
  const required = new Map<string, string[]>();
  for (const type of types.values()) {
    const requires = type.kind === "input" ? factsOf(type).requires : [];
    if (requires.length > 0) required.set(type.name, requires);
  }
  return required;
}

interface TypeFacts {
  isWellFormed: boolean;
  requires: string[];
}

const ORDINARY_NAME = /^(?!__)[_A-Za-z]\w*$/;
const knownFacts = new WeakMap<SchemaType, TypeFacts>();

function factsOf(type: SchemaType): TypeFacts {
  let facts = knownFacts.get(type);
  if (!facts) {
    const { kind, fields, members, values } = type;

    facts = {
      isWellFormed:
        isOrdinary(type) &&
        (kind === "scalar" || fields.length + members.length + values.length > 0) &&
        fields.every(
          (field) => isOrdinary(field) && field.arguments.every(isOrdinary) && repeatedIn(field.arguments).length === 0,
        ) &&
        repeatedIn(values).length === 0 &&
        values.every((value) => isOrdinary(value) && !["true", "false", "null"].includes(value.name)) &&
        (members.length === 0 || new Set(members).size === members.length),
      requires: kind === "input" ? fields.flatMap(requiredName) : [],
    };
    knownFacts.set(type, facts);
  }
  return facts;
}

function isOrdinary({ name }: Element): boolean {
  return ORDINARY_NAME.test(name);
}

/** graphql-js keeps one of each name when it builds a schema, so it is not asked. */
function repeatedIn(elements: readonly Element[]): Element[] {
  if (elements.length < 2) return [];
  const names = new Set<string>();
  return elements.filter(({ name }) => names.size === names.add(name).size);
}

function requiredName({ type }: Field): string[] {
  return type?.kind === Kind.NON_NULL_TYPE && type.type.kind === Kind.NAMED_TYPE ? [type.type.name.value] : [];
}

function repeatsFields(type: SchemaType | undefined, contract: SchemaType | undefined): boolean {
  return (contract?.fields ?? []).every((wanted) => {
    const field = type?.fields.find(({ name }) => name === wanted.name);
    return (
      field?.arguments.length === wanted.arguments.length &&
      isSameOrStricter(field.type, wanted.type) &&
      field.arguments.every(({ name, type: given }, index) => {
        const argument = wanted.arguments[index];
        return name === argument?.name && isSameReference(given, argument.type);
      })
    );
  });
}

function isSameOrStricter(type: TypeReference | undefined, wanted: TypeReference | undefined): boolean {
  return isSameReference(type, wanted) || (type?.kind === Kind.NON_NULL_TYPE && isSameReference(type.type, wanted));
}

/** Each type before those that it requires. Cycles, and what they require, are left out. */
function acyclicOrder(required: Map<string, string[]>): string[] {
  const requirers = new Map([...required.keys()].map((name) => [name, 0]));
  const count = (name: string, change: number): number | undefined => {
    const known = requirers.get(name);
    if (known !== undefined) requirers.set(name, known + change);
    return known === undefined ? undefined : known + change;
  };
  for (const names of required.values()) for (const name of names) count(name, 1);
  const free = [...requirers.keys()].filter((name) => requirers.get(name) === 0);
  for (const name of free) for (const next of required.get(name) ?? []) if (count(next, -1) === 0) free.push(next);
  return free;
}
