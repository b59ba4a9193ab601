// A default value that is not of its type, or that names nothing. Wherever that is in doubt, it passes.
import { evaluate, stringOfMember, type Value } from "../../project/constants";
import { memoise } from "../../project/caches/memo";
import { type Definition, isType, type Scope } from "../../project/module";
import { definitionOf, resolve } from "../../project/resolve";
import { covers } from "../../project/spans";
import { fieldsOf, flatMembers, isBuiltin, plainMembers, type Scoped } from "../../project/types";
import { placeOf } from "../../schema/model";
import type {
  Expression,
  MappingExpression,
  Parameter,
  RecordField,
  RecordType,
  Reference,
  Span,
  TypeNode,
} from "../../syntax/summary";
import { referencesIn } from "../kit/fixing/draft";
import { takeSuggestions } from "../kit/fixing/edits";
import { asIdentifier } from "../kit/fixing/identifiers";
import { importPrefix } from "../kit/fixing/imports";
import { definitionsNear } from "../kit/messages/nameIndex";
import { withNil } from "../kit/fixing/nilable";
import type { Fix } from "../kit/problem";
import { defineRule, type Details, error } from "../kit/rule";
import {
  didYouMean,
  notImported,
  qualified,
  quoteAll,
  quoteType,
  similarNames,
  suggest,
} from "../kit/messages/wording";

interface Fault extends Details {
  at: Span;
  message: string;
}

/** The types that each kind of value may have. An `int` literal is also a `float` or a `decimal`. */
const TYPES_OF: Partial<Record<Value["kind"], string[]>> = {
  nil: ["nil"],
  boolean: ["boolean"],
  int: ["int", "float", "decimal"],
  fraction: ["float", "decimal"],
  string: ["string"],
};
const SCALARS = new Set(Object.values(TYPES_OF).flat());

export const invalidDefaults = defineRule({
  codes: { INVALID_DEFAULT: error("A default value of the wrong type, or that is not declared") },

  onRootOrType({ resolvers, record }, report) {
    const check = ({ defaultValue, type }: Parameter | RecordField, scope: Scope, parameters: Parameter[]): void => {
      if (!defaultValue) return;
      const value = { node: defaultValue, scope };
      const fault =
        undeclaredIn(value, parameters) ??
        (hasLocals(value, parameters) ? undefined : misfitIn(value, { node: type, scope }));
      if (!fault) return;
      const fixes = defaultValue.kind === "nil" ? () => allowNil({ node: type, scope }) : fault.fixes;
      report("INVALID_DEFAULT", { node: fault.at, scope }, fault.message, { fixes });
    };
    for (const { node, scope } of record?.fields ?? []) check(node, scope, []);
    for (const { node, scope } of resolvers)
      for (const parameter of node.parameters) check(parameter, scope, node.parameters);
  },

  onType({ type: { definition } }, report) {
    if (definition?.declaration.kind !== "enum") return;
    const { declaration, scope } = definition;
    for (const { value } of declaration.members) {
      if (!value || ["string", "unknown"].includes(evaluate(scope, value).kind)) continue;
      const message = "The value of an enum's member must be a string. Write one, or remove the value.";
      report("INVALID_DEFAULT", { node: value, scope }, message);
    }
  },
});

/** Whether some name in it may be a parameter or a local variable, which would hide the module's. */
function hasLocals({ node, scope }: Scoped<Expression>, parameters: Parameter[]): boolean {
  const plain = referencesIn(node).filter(({ prefix }) => prefix === undefined);
  const isLocal = ({ name }: Reference): boolean => name === "self" || parameters.some((one) => one.name.text === name);
  return plain.length > 0 && (plain.some(isLocal) || mayBeInBody({ node, scope }));
}

function mayBeInBody({ node, scope }: Scoped<Expression>): boolean {
  return servicesInBodies(scope.definitions).some((one) => covers(one, node));
}

const servicesInBodies = memoise((definitions: Scope["definitions"]) =>
  [...definitions.keys()].filter((one) => one.kind === "service" && one.form !== "declaration"),
);

export function undeclaredIn(value: Scoped<Expression>, parameters: Parameter[]): Fault | undefined {
  const { scope } = value;
  for (const at of referencesIn(value.node)) {
    const resolution = resolve(scope, at);
    if (resolution.kind === "found" && at.prefix !== undefined && isPrivate(resolution.definition)) {
      return {
        at,
        message: `${quoteType(at)} is not public, so only its own module can name it. Declare it with \`public\`.`,
      };
    }
    if (resolution.kind !== "unknown" || (at.prefix === undefined && hasLocals(value, parameters))) continue;
    const { module } = resolution;
    const { prefix = "", name } = at;
    if (!module && (scope.module.hasOtherName("xml prefix", prefix) || mayBeInBody(value))) continue;
    if (!module)
      return {
        at,
        message: notImported(prefix, quoteType(at)),
        fixes: (context) => importPrefix(scope, prefix, context),
      };
    if (module.hasOtherName("variable", name)) continue;
    const values = definitionsNear(module, name).filter((one) => !isType(one));
    const suggestions = similarNames(
      name,
      values.map(({ declaration, member }) => (member ?? declaration).name.text),
    );
    const message = `${quoteType(at)} is not declared.${didYouMean(suggestions) || " Declare it, or correct the name."}`;
    const write = (right: string): string => qualified({ ...at, name: asIdentifier(right) });
    return { at, message, fixes: () => takeSuggestions(placeOf({ node: at, scope }), suggestions, write) };
  }
  return undefined;
}

function isPrivate({ declaration, scope }: Definition): boolean {
  if (scope.module.options.origin !== "user") return false;
  if (declaration.kind === "variable" || declaration.kind === "constant")
    return !declaration.qualifiers.includes("public");
  return declaration.kind === "enum" && !declaration.isPublic;
}

function misfitIn(value: Scoped<Expression>, type: Scoped<TypeNode>): Fault | undefined {
  const { node, scope } = value;
  const members = plainMembers(type);
  const wrong = (what: string, advice = " Change the value or the type."): Fault => ({
    at: node,
    message: `${what} is not a value of type ${quoteType(type.node)}.${advice}`,
  });
  if (members.length === 0 || !members.every(isUnderstood)) return undefined;

  if (node.kind === "list" || node.kind === "mapping") {
    const [member, another] = members.filter((one) => one.node.kind === (node.kind === "list" ? "array" : "record"));
    if (!member) return wrong(`A ${node.kind}`);
    if (another) return undefined;
    if (node.kind === "mapping")
      return member.node.kind === "record"
        ? misfitInFields({ node, scope }, { ...member, node: member.node }, quoteType(type.node))
        : undefined;
    const inner = "inner" in member.node ? member.node.inner : member.node;
    return node.items.map((item) => misfitIn({ node: item, scope }, { ...member, node: inner })).find(Boolean);
  }

  const allows = (name: string): boolean => members.some((member) => isBuiltin(member.node, name));
  const named = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  if (named && isType(named)) return wrong("A type", " Give one of its values.");
  const stated = statedTypesOf(value).find((name) => !allows(name));
  if (stated) return wrong(`This \`${stated}\``);

  const known = evaluate(scope, node, type.node);
  const isTooLarge = known.kind === "int" && isLiteral(node) && known.value !== BigInt.asIntN(64, known.value);
  if (isTooLarge && allows("int") && !allows("float") && !allows("decimal"))
    return wrong("This", " An `int` has 64 bits. Use a smaller value, or `decimal`.");
  const possible = TYPES_OF[known.kind];
  if (!possible || possible.some(allows)) return undefined;
  if (known.kind === "nil") return wrong("Nil", " Add `?` to the type, or give it a value.");
  if (known.kind !== "string")
    return wrong(known.kind === "boolean" ? "A boolean" : known.kind === "int" ? "An integer" : "A fraction");
  const choices = members.flatMap(choicesOf);
  if (choices.length === 0) return wrong("A string");
  if (choices.some((choice) => choice.value === undefined || choice.value === known.value)) return undefined;
  const names = choices.map(({ name }) => name);
  if (node.kind === "string" && names.includes(known.value))
    return wrong("This", ` Write \`${known.value}\`, with no quotes.`);
  return wrong("This", suggest(known.value, names) || " Use one of its members.");
}

function isLiteral(node: Expression): boolean {
  return (node.kind === "unary" ? node.operand : node).kind === "number";
}

/** The scalar types that a value has by a declaration or a suffix, which no context converts. Nil is left out. */
function statedTypesOf({ node, scope }: Scoped<Expression>): string[] {
  if (node.kind === "number") {
    const suffix = /^[\d.e+-]+([df])$/i.exec(node.text)?.[1];
    return suffix ? [suffix.toLowerCase() === "d" ? "decimal" : "float"] : [];
  }
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  const { declaration } = definition ?? {};
  if (!definition || (declaration?.kind !== "variable" && declaration?.kind !== "constant") || !declaration.type)
    return [];
  const members = flatMembers({ node: declaration.type, scope: definition.scope });
  const names = [...SCALARS].filter((name) => name !== "nil" && members.some((one) => isBuiltin(one.node, name)));
  // A constant has the type of its value alone, so a string may be an enum's member.
  return declaration.kind === "variable" ? names : names.filter((name) => members.length === 1 && name !== "string");
}

function misfitInFields(
  { node, scope }: Scoped<MappingExpression>,
  record: Scoped<RecordType>,
  typeName: string,
): Fault | undefined {
  const { members, rest, unknownInclusions, broken } = fieldsOf(record);
  if (broken || unknownInclusions.length > 0) return undefined;
  const lacking = new Map(members.map((field) => [field.node.name.text, field]));
  const names = [...lacking.keys()];
  for (const { name, value } of node.fields.filter((field) => field.kind === "named")) {
    const field = lacking.get(name.text);
    if (!lacking.delete(name.text) && names.includes(name.text))
      return { at: name, message: `\`${name.text}\` is already set. Remove one.` };
    if (!names.includes(name.text) && !rest) {
      const suggestions = similarNames(name.text, names);
      const message = `${typeName} has no field \`${name.text}\`.${didYouMean(suggestions) || " Remove it."}`;
      return {
        at: name,
        message,
        fixes: value && (() => takeSuggestions(placeOf({ node: name, scope }), suggestions, asIdentifier)),
      };
    }
    // Nil for an optional field leaves the field out.
    if (!field || !value || (field.node.isOptional && evaluate(scope, value).kind === "nil")) continue;
    const fault = misfitIn({ node: value, scope }, { ...field, node: field.node.type });
    if (fault) return fault;
  }
  const required = [...lacking]
    .filter(([, field]) => !field.node.isOptional && !field.node.defaultValue)
    .map(([name]) => name);
  if (required.length === 0 || node.fields.some(({ kind }) => kind !== "named")) return undefined;
  return { at: node, message: `This lacks ${quoteAll(required)}, which ${typeName} requires. Add the missing fields.` };
}

function isUnderstood(type: Scoped<TypeNode>): boolean {
  const { node } = type;
  return node.kind === "builtin"
    ? SCALARS.has(node.name)
    : node.kind === "array" || node.kind === "record" || choicesOf(type).length > 0;
}

/** The members of an enum that was read whole, with their strings where those are known. */
function choicesOf({ node, scope }: Scoped<TypeNode>): { name: string; value: string | undefined }[] {
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  if (definition?.declaration.kind !== "enum" || definition.member || definition.declaration.broken) return [];
  return definition.declaration.members.map((member) => ({
    name: member.name.text,
    value: stringOfMember(definition.scope, member),
  }));
}

function allowNil(type: Scoped<TypeNode>): Fix[] {
  return [{ title: "Make the type nilable", edits: [withNil(type)], isSafe: false }];
}
