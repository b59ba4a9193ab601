// A valid operation for one resolver, small enough to read.
import {
  getNamedType,
  type GraphQLArgument,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isAbstractType,
  isCompositeType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  print,
} from "graphql";
import { parseDocument } from "../../operations/parse";
import type { Served } from "../../operations/schemas/served";
import { validationOf } from "../../operations/validationCache";
import { isKnown, type Value } from "../../project/constants";
import { capitalised } from "../../rules/kit/fixing/identifiers";
import { ROOTS } from "../../schema/model";
import type { RootField } from "./resolvers";

type Field = GraphQLField<unknown, unknown>;

interface Size {
  depth: number;
  fields: number;
}

/** How many fields of each sort a type gets, by its distance from the resolver. */
const LEAVES = [16, 6, 4, 4];
const BRANCHES = 4;
const MAX_MEMBERS = 8;
const MAX_WIDTH = 100;
const SIZES: Size[] = [
  ...[4, 3, 2, 1].map((depth) => ({ depth, fields: 60 })),
  ...[8, 4, 2, 1, 0].map((fields) => ({ depth: 1, fields })),
];

/** Nothing if the schema has no such field. It is the largest that the service's limits on depth and complexity allow. */
export function sampleOperation(served: Served, root: RootField): string | undefined {
  let fullest: string | undefined;
  for (const size of SIZES) {
    const text = operationOf(served, root, size);
    const parse = text === undefined ? undefined : parseDocument(text, []);
    if (parse?.kind !== "parsed" || validationOf(parse, served).faults.length === 0) return text;
    fullest ??= text;
  }
  return fullest;
}

function operationOf(served: Served, { kind, path }: RootField, size: Size): string | undefined {
  let owner: GraphQLObjectType | undefined;
  let field: Field | undefined;
  for (const name of path) {
    const type = field ? getNamedType(field.type) : served.schema.getType(ROOTS[kind]);
    owner = isObjectType(type) ? type : undefined;
    field = owner?.getFields()[name];
    if (!field) return undefined;
  }
  if (!owner || !field) return undefined;

  const { name: fieldName, args } = field;
  const written = served.model?.types.get(owner.name)?.fields.find(({ name }) => name === fieldName)?.arguments;
  const variables = args.map((one) => variableFor(one, written?.find(({ name }) => name === one.name)?.defaultValue));
  const type = getNamedType(field.type);
  const selector = new Selector(served.schema, size);
  const given = args.map(({ name }) => `${name}: $${name}`);
  let lines = block(called(fieldName, given), isCompositeType(type) ? selector.select(type, []) : []);
  for (const segment of path.slice(0, -1).reverse()) lines = block([segment], lines);
  return `${block(called(`${kind} ${path.map(capitalised).join("")}`, variables), lines).join("\n")}\n`;
}

/** A default that cannot be worked out is a stand-in in the schema, and must not be sent as if it were the true one. */
function variableFor({ name, type, astNode }: GraphQLArgument, written: Value | undefined): string {
  const literal = written && isKnown(written) ? astNode?.defaultValue : undefined;
  return `$${name}: ${String(type)}${literal && written?.kind !== "nil" ? ` = ${print(literal)}` : ""}`;
}

class Selector {
  private remaining: number;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly size: Size,
  ) {
    this.remaining = size.fields;
  }

  select(type: GraphQLCompositeType, above: GraphQLCompositeType[]): string[] {
    const shared = isUnionType(type) ? [] : Object.values(type.getFields());
    const answers = new Map<string, string>();
    const lines = this.selectAmong(shared, type, above, answers);
    if (!isAbstractType(type)) return lines.length > 0 ? lines : ["__typename"];
    const fragments = this.schema
      .getPossibleTypes(type)
      .slice(0, MAX_MEMBERS)
      .flatMap((member) => {
        const own = Object.values(member.getFields()).filter(({ name }) => !shared.some((one) => one.name === name));
        const selected = this.selectAmong(own, member, above, answers);
        return selected.length > 0 ? block([`... on ${member.name}`], selected) : [];
      });
    return ["__typename", ...lines, ...fragments];
  }

  /** `answers` has the type of each name that the answer already has here. */
  private selectAmong(
    fields: Field[],
    owner: GraphQLCompositeType,
    above: GraphQLCompositeType[],
    answers: Map<string, string>,
  ): string[] {
    const depth = above.length;
    const plain = fields.filter((one) => one.deprecationReason == null && !one.args.some(isRequiredArgument));
    const leaves = plain.filter(({ type }) => isLeafType(getNamedType(type))).slice(0, LEAVES[depth]);
    // Further down, only a type with little of its own is opened, such as the edge of a connection.
    const isOpened = depth + 1 < this.size.depth && (depth === 0 || (isObjectType(owner) && leaves.length < 2));
    const lines = leaves.flatMap((field) => (this.remaining-- > 0 ? [nameFor(field, owner, answers)] : []));
    const trail = [...above, owner];
    let opened = 0;
    for (const field of isOpened ? plain : []) {
      const type = getNamedType(field.type);
      if (!isCompositeType(type) || trail.includes(type) || opened++ >= BRANCHES || this.remaining-- <= 1) continue;
      lines.push(...block([nameFor(field, owner, answers)], this.select(type, trail)));
    }
    return lines;
  }
}

/** Two members may give one name different types, which GraphQL allows only under an alias. */
function nameFor({ name, type }: Field, owner: GraphQLCompositeType, answers: Map<string, string>): string {
  const isFree = (key: string): boolean =>
    !answers.has(key) || (isLeafType(getNamedType(type)) && answers.get(key) === String(type));
  let key = name;
  while (!isFree(key)) key += `Of${capitalised(owner.name)}`;
  answers.set(key, String(type));
  return key === name ? name : `${key}: ${name}`;
}

function called(head: string, items: string[]): string[] {
  const line = items.length > 0 ? `${head}(${items.join(", ")})` : head;
  return line.length <= MAX_WIDTH || items.length === 0 ? [line] : [`${head}(`, ...indented(items), ")"];
}

function block(head: string[], body: string[]): string[] {
  return body.length > 0 ? [...head.slice(0, -1), `${head.at(-1) ?? ""} {`, ...indented(body), "}"] : head;
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
