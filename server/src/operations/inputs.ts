// Whether a value fits an input type. It may be a literal in the document, or come from the variables map.
import {
  getNullableType,
  type GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredInputField,
} from "graphql";
import { didYouMean, similarNames } from "../rules/kit/messages/wording";
import type { Served } from "./schemas/served";

/** `At` is however the caller says where something is written. */
export type Input<At> = { at: At } & (
  | { kind: "null" }
  | { kind: "unknown"; variable?: string }
  /** A `name` is bare, as in a document. `json string` is from the map, where enum values are strings too. */
  | ScalarInput<At>
  | { kind: "list"; items: Input<At>[] }
  | ObjectInput<At>
);

type ScalarKind = "int" | "float" | "boolean" | "string" | "name" | "json string";

interface ScalarInput<At> {
  kind: ScalarKind;
  at: At;
  text: string;
  /** The Ballerina enum member whose string it is. */
  enumMember?: string | undefined;
}

export interface ObjectInput<At> {
  kind: "object";
  fields: { name: string; at: At; value: Input<At> }[];
  isComplete: boolean;
}

export interface InputFault<At> {
  at: At;
  message: string;
  suggestions?: string[];
}

const NUMBER = { kinds: ["int", "float"], wanted: "a number" } as const;

/** As Ballerina's engine has them: an `Int` has 64 bits, and an `ID` may be a bare name. */
const SCALARS = new Map<string, { kinds: readonly ScalarKind[]; wanted: string }>([
  ["Int", { kinds: ["int"], wanted: "an integer" }],
  ["Float", NUMBER],
  ["String", { kinds: ["string", "json string"], wanted: "a string" }],
  ["Boolean", { kinds: ["boolean"], wanted: "`true` or `false`" }],
  ["ID", { kinds: ["int", "string", "json string", "name"], wanted: "a string or an integer" }],
]);

const NOUNS: Record<Input<unknown>["kind"], string> = {
  unknown: "not known",
  null: "null",
  int: "an integer",
  float: "a number with a fraction",
  boolean: "a boolean",
  string: "a string",
  "json string": "a string",
  name: "a bare name",
  list: "a list",
  object: "an object",
};

/** `subject` names what takes the value, in backticks. */
export function checkInput<At>(
  served: Served,
  subject: string,
  type: GraphQLInputType,
  input: Input<At>,
): InputFault<At>[] {
  const refuse = (wanted: string): InputFault<At>[] => [
    {
      at: input.at,
      message: `${subject} is of type \`${String(type)}\`, and this is ${NOUNS[input.kind]}. Give it ${wanted}.`,
    },
  ];
  if (input.kind === "unknown") return [];
  if (input.kind === "null") return isNonNullType(type) ? refuse("a value") : [];

  const inner = getNullableType(type);
  if (isListType(inner)) {
    if (input.kind === "list") {
      const itemSubject = subject.startsWith("`") ? `An item of ${subject}` : subject;
      return input.items.flatMap((item) => checkInput(served, itemSubject, inner.ofType, item));
    }
    const faults = checkInput(served, subject, inner.ofType, input);
    if (faults.length > 0 || !served.model || input.kind === "object") return faults;
    return refuse("a list: a Ballerina service does not make one of a single value");
  }
  if (isInputObjectType(inner))
    return input.kind === "object" ? checkFields(served, inner, input) : refuse("an object");
  if (isEnumType(inner)) {
    if (input.kind === "name" || input.kind === "json string") return checkEnumValue(inner, input);
    if (input.kind !== "string") return refuse("one of its values");
    const suggestions = inner.getValue(input.text) ? [input.text] : [];
    return refuse("one of its values, without quotes").map((fault) => ({ ...fault, suggestions }));
  }

  if (inner.name === "_Any") return isRepresentation(input) ? [] : refuse("an object with a `__typename`");
  const scalar = served.model && inner.name === "Decimal" ? NUMBER : SCALARS.get(inner.name);
  if (!scalar) return [];
  if (!scalar.kinds.some((kind) => kind === input.kind)) return refuse(scalar.wanted);
  const isTooLarge = inner.name === "Int" && input.kind === "int" && !fitsIn64Bits(input.text);
  return isTooLarge ? refuse("one that fits in 64 bits") : [];
}

function isRepresentation(input: Input<unknown>): boolean {
  return input.kind === "object" && (!input.isComplete || input.fields.some(({ name }) => name === "__typename"));
}

function fitsIn64Bits(digits: string): boolean {
  return !/^-?\d+$/.test(digits) || BigInt(digits) === BigInt.asIntN(64, BigInt(digits));
}

function checkEnumValue<At>(type: GraphQLEnumType, input: ScalarInput<At>): InputFault<At>[] {
  const { text: value, at, enumMember } = input;
  if (type.getValue(value)) return [];
  if (enumMember !== undefined && type.getValue(enumMember)) {
    const message = `\`${enumMember}\` is sent as its string, and the enum \`${type.name}\` has no value \`${value}\`. Send the member's name: \`"${enumMember}"\`.`;
    return [{ at, message }];
  }
  const suggestions = similarNames(
    value,
    type.getValues().map(({ name }) => name),
  );
  return [
    { at, message: `The enum \`${type.name}\` has no value \`${value}\`.${didYouMean(suggestions)}`, suggestions },
  ];
}

function checkFields<At>(
  served: Served,
  type: GraphQLInputObjectType,
  input: ObjectInput<At> & { at: At },
): InputFault<At>[] {
  const declared = type.getFields();
  const given = new Set(input.fields.map(({ name }) => name));
  const absent = Object.values(declared).filter(({ name }) => !given.has(name));
  const faults = input.fields.flatMap(({ name, at, value }): InputFault<At>[] => {
    const field = declared[name];
    if (field) return checkInput(served, `\`${type.name}.${name}\``, field.type, value);
    const suggestions = similarNames(
      name,
      absent.map((one) => one.name),
    );
    // A misspelt field is one mistake, so it is not reported as missing too.
    if (suggestions[0] !== undefined) given.add(suggestions[0]);
    return [{ at, message: `\`${type.name}\` has no field \`${name}\`.${didYouMean(suggestions)}`, suggestions }];
  });
  const missing = absent.filter((field) => input.isComplete && isRequiredInputField(field) && !given.has(field.name));
  if (missing.length === 0) return faults;
  return [...faults, { at: input.at, message: needs(`\`${type.name}\``, "field", missing) }];
}

export function needs(subject: string, noun: string, missing: { name: string; type: GraphQLInputType }[]): string {
  const listed = missing.map(({ name, type }) => `\`${name}: ${String(type)}\``).join(" and ");
  return `${subject} needs the ${noun}${missing.length > 1 ? `s ${listed}. Add them.` : ` ${listed}. Add it.`}`;
}
