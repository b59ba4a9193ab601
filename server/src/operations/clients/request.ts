// What a call sends beside its document: the name of the operation, and the values of its variables.
import { isInputType, isNonNullType, Kind, type OperationDefinitionNode, typeFromAST } from "graphql";
import { isBuiltin, type Scoped, writtenMembers } from "../../project/types";
import { didYouMean, similarNames } from "../../rules/kit/messages/wording";
import { placeOf, type SourcePlace } from "../../schema/model";
import type { Term } from "../../syntax/bodies/model";
import type { TypeNode } from "../../syntax/summary";
import { type ClientCall, isExecution } from "./calls";
import { checkInput, type Input, type InputFault, needs } from "../inputs";
import type { ParsedDocument } from "../parse";
import type { Served } from "../schemas/served";
import { MAX_STEPS, memberValueOf, textOf, type Values } from "../../project/values";

export type RequestFault = InputFault<SourcePlace>;

const MAX_DEPTH = 100;

/** Neither is set where only running the program would tell. */
export function chooseOperation(
  { operation: choice, scope, method }: ClientCall,
  { ast, holes }: ParsedDocument,
): { operation?: OperationDefinitionNode; fault?: RequestFault } {
  const operations = ast.definitions.filter((one) => one.kind === Kind.OPERATION_DEFINITION);
  const names = operations.flatMap(({ name }) => name?.value ?? []);
  const listed = (): string => names.map((name) => `\`${name}\``).join(" or ");
  if (choice.kind !== "named") {
    if (operations.length === 1)
      return choice.kind === "unknown" && holes.mayDefineAnything ? {} : { operation: operations[0] };
    if (choice.kind === "unknown" || new Set(names).size < Math.max(2, operations.length)) return {};
    const message = `The document has several operations. Say which to run, with \`operationName\`: ${listed()}.`;
    return { fault: { at: placeOf({ node: method, scope }), message } };
  }

  const operation = operations.find(({ name }) => name?.value === choice.name);
  if (operation) return { operation };
  if (choice.name === "" || holes.mayDefineAnything || operations.some(({ name }) => holes.areIn(name))) return {};
  const suggestions = similarNames(choice.name, names);
  const remedy =
    didYouMean(suggestions) || (names.length > 0 ? ` It has ${listed()}.` : " Name the operation, or leave this out.");
  const message = `The document has no operation \`${choice.name}\`.${remedy}`;
  return { fault: { at: placeOf({ node: choice.argument, scope }), message, suggestions } };
}

/** No map at all is an empty one, which stands on the method's name. */
export function variablesOf(values: Values, { variables, scope, method }: ClientCall): Input<SourcePlace> {
  let steps = 0;
  const inputOf = (written: Scoped<Term>, depth: number): Input<SourcePlace> => {
    const at = placeOf(written);
    if (++steps > MAX_STEPS || depth > MAX_DEPTH) return { kind: "unknown", at };
    const { node, scope: home, types, uses, isShared, isDefault } = values.follow(written);
    const isOnlySent = !isShared && uses.flat().every((use) => use.kind === "argument" && isExecution(use.call));
    // A record type may add defaults to what is written.
    const isAsWritten = isOnlySent && types.every((type) => isPlainData(type.node));
    const inner = (part: Term): Input<SourcePlace> => inputOf({ node: part, scope: home }, depth + 1);
    const text = node.kind === "text" ? textOf({ node, scope: home }) : memberValueOf({ node, scope: home });
    if (isDefault) return { kind: "unknown", at };
    const enumMember = node.kind === "reference" ? node.name : undefined;
    if (text !== undefined) return { kind: "json string", at, text, enumMember };
    if (node.kind === "nil") return { kind: "null", at };
    if (node.kind === "boolean") return { kind: "boolean", at, text: String(node.value) };
    if (node.kind === "number") {
      // A cast may round it.
      const isWhole = types.some((type) => !keepsFraction(type.node)) || !/^-?\d*\.0*[1-9]\d*[fd]?$/i.test(node.text);
      return { kind: isWhole ? "int" : "float", at, text: node.text };
    }
    if (node.kind === "list" && isAsWritten) return { kind: "list", at, items: node.items.map(inner) };
    if (node.kind !== "mapping" || !isAsWritten) return { kind: "unknown", at };
    const fields = node.fields.map(({ name, value }) => ({
      name: name.text,
      at: placeOf({ node: name, scope: home }),
      value: inner(value),
    }));
    return { kind: "object", at, fields, isComplete: node.isComplete };
  };
  const input = variables && inputOf({ node: variables, scope }, 0);
  if (input && input.kind !== "null") return input;
  return { kind: "object", at: input?.at ?? placeOf({ node: method, scope }), fields: [], isComplete: true };
}

function keepsFraction(type: TypeNode): boolean {
  return ["float", "decimal", "json", "anydata"].some((name) => isBuiltin(type, name));
}

function isPlainData(type: TypeNode): boolean {
  return writtenMembers(type).every(
    (member) =>
      member.kind === "builtin" || ((member.kind === "map" || member.kind === "array") && isPlainData(member.inner)),
  );
}

/** Servers ignore a variable that is not declared, so one is a fault only as the misspelling of a missing one. */
export function checkVariables(
  served: Served,
  { holes }: ParsedDocument,
  { variableDefinitions = [] }: OperationDefinitionNode,
  given: Input<SourcePlace>,
): RequestFault[] {
  if (given.kind !== "object") return [];
  const declared = new Set(variableDefinitions.map(({ variable }) => variable.name.value));
  const fields = new Map(given.fields.map((field) => [field.name, field]));
  const spare = given.fields.map(({ name }) => name).filter((name) => !declared.has(name));
  const missing: Parameters<typeof needs>[2] = [];
  const faults = variableDefinitions.flatMap((definition): RequestFault[] => {
    const name = definition.variable.name.value;
    const type = typeFromAST(served.schema, definition.type);
    if (!isInputType(type) || holes.areIn(definition)) return [];
    const field = fields.get(name);
    if (field) return checkInput(served, `\`$${name}\``, type, field.value);
    if (!given.isComplete || !isNonNullType(type) || definition.defaultValue) return [];
    const misspelt = fields.get(similarNames(name, spare)[0] ?? "");
    if (misspelt) {
      const message = `The operation has no variable \`$${misspelt.name}\`, and needs \`$${name}\`.${didYouMean([name])}`;
      return [{ at: misspelt.at, message, suggestions: [name] }];
    }
    missing.push({ name: `$${name}`, type });
    return [];
  });
  return missing.length > 0
    ? [...faults, { at: given.at, message: needs("The operation", "variable", missing) }]
    : faults;
}
