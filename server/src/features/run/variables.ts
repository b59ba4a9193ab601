// An operation's variables, as a file of JSON with comments that the user fills in.
import {
  getNamedType,
  getNullableType,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLSchema,
  isEnumType,
  isInputObjectType,
  isInputType,
  isListType,
  isRequiredInputField,
  Kind,
  type OperationDefinitionNode,
  print,
  typeFromAST,
  type TypeNode,
  type ValueNode,
} from "graphql";
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { Lines } from "../../project/lines";
import { innermostName } from "../../schema/model";

export interface Variable {
  name: string;
  isRequired: boolean;
  isUpload: boolean;
  /** Its lines in a new file. Those of an optional variable are comments. */
  skeleton: string[];
}

/** Each value is JSON text, so that a number keeps the digits that JavaScript would drop. */
type VariableValues = Map<string, string>;

const SAMPLES: Record<string, string> = { Int: "0", Float: "0.0", Decimal: "0.0", Boolean: "false", ID: '"1"' };
const MAX_DEPTH = 8;
const MAX_OPTIONAL_FIELDS = 100;
const MAX_REQUIRED_FIELDS = 1000;
const MAX_LISTED_VALUES = 8;

export function variablesOf(operation: OperationDefinitionNode, schema: GraphQLSchema | undefined): Variable[] {
  return (operation.variableDefinitions ?? []).map(({ variable, type: written, defaultValue }) => {
    const name = variable.name.value;
    const isRequired = written.kind === Kind.NON_NULL_TYPE && !defaultValue;
    const found = schema && typeFromAST(schema, written);
    const type = isInputType(found) ? found : undefined;
    const sample = defaultValue ? [jsonOf(defaultValue)] : type ? new Sampler().of(type, []) : [guessAt(written)];
    const skeleton = entry(name, sample, type ? noteOn(type) : print(written), isRequired);
    return { name, isRequired, isUpload: innermostName(written) === "Upload", skeleton };
  });
}

/** The file's text with each variable that it lacks. All that the user wrote stays. */
export function withSkeleton(text: string | undefined, title: string, variables: Variable[]): string {
  const old = text?.trim() ? text : `// The variables of ${title}. Those in comments are optional.\n{\n}\n`;
  const root = parseTree(old, [], { allowTrailingComma: true });
  if (root?.type !== "object") return old;
  const present = new Set(root.children?.map(({ children }) => children?.[0]?.value as unknown));
  const lines = variables
    .filter(({ name, isRequired }) => !present.has(name) && (isRequired || !old.includes(`"${name}"`)))
    .flatMap(({ skeleton }) => skeleton.map((line) => `\n  ${line}`));
  return old.slice(0, root.offset + 1) + lines.join("") + old.slice(root.offset + 1);
}

/** Or what is wrong with the text. */
export function valuesIn(text: string): VariableValues | string {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const cause = printParseErrorCode(errors[0].error).replace(/(?<=.)[A-Z]/g, " $&");
    return `Line ${new Lines(text).positionAt(errors[0].offset).line + 1} is not JSON: ${cause.toLowerCase()}.`;
  }
  if (root && root.type !== "object") return "They must be one JSON object, with a key for each variable.";
  const plain = (node: Node): string => {
    const parts = node.children?.map(plain) ?? [];
    if (node.type === "property") return parts.join(":");
    if (node.type === "object") return `{${parts.join()}}`;
    return node.type === "array" ? `[${parts.join()}]` : text.slice(node.offset, node.offset + node.length);
  };
  const properties = root?.children?.map(({ children }) => children ?? []) ?? [];
  return new Map(properties.flatMap(([key, value]) => (key && value ? [[String(key.value), plain(value)]] : [])));
}

export function objectOf(values: VariableValues): string {
  return `{${[...values].map(([name, value]) => `${JSON.stringify(name)}:${value}`).join()}}`;
}

class Sampler {
  private fieldCount = 0;

  of(type: GraphQLInputType, above: GraphQLNamedType[]): string[] {
    const inner = getNullableType(type);
    const named = getNamedType(type);
    const isTooDeep = above.includes(named) || above.length >= MAX_DEPTH;
    if (isListType(inner)) return isTooDeep ? ["[]"] : enclosed("[", this.of(inner.ofType, above), "]");
    if (isEnumType(inner)) return [JSON.stringify(inner.getValues()[0]?.name ?? "")];
    if (!isInputObjectType(inner)) return [SAMPLES[named.name] ?? '""'];
    const fields = (isTooDeep ? [] : Object.values(inner.getFields())).flatMap((field) => {
      const isRequired = isRequiredInputField(field);
      if (this.fieldCount++ > (isRequired ? MAX_REQUIRED_FIELDS : MAX_OPTIONAL_FIELDS)) return [];
      const byDefault = field.astNode?.defaultValue;
      const value = byDefault ? [jsonOf(byDefault)] : this.of(field.type, [...above, inner]);
      return entry(field.name, value, noteOn(field.type), isRequired);
    });
    return fields.length > 0 ? ["{", ...fields.map((line) => `  ${line}`), "}"] : ["{}"];
  }
}

function entry(name: string, value: string[], note: string, isRequired: boolean): string[] {
  const [first = "", ...rest] = enclosed(`"${name}": `, value, ",");
  return [`${first} // ${note}`, ...rest].map((line) => (isRequired ? line : `// ${line}`));
}

function enclosed(opening: string, lines: string[], closing: string): string[] {
  return `${opening}${lines.join("\n")}${closing}`.split("\n");
}

function noteOn(type: GraphQLInputType): string {
  const named = getNamedType(type);
  if (!isEnumType(named)) return String(type);
  const names = named.getValues().map(({ name }) => name);
  return `${String(type)}: ${names.slice(0, MAX_LISTED_VALUES).join(", ")}${names.length > MAX_LISTED_VALUES ? ", …" : ""}`;
}

/** With no schema, only the built-in scalars are known. */
function guessAt(type: TypeNode): string {
  if (type.kind === Kind.NAMED_TYPE) return SAMPLES[type.name.value] ?? '""';
  return type.kind === Kind.LIST_TYPE ? `[${guessAt(type.type)}]` : guessAt(type.type);
}

function jsonOf(value: ValueNode): string {
  if (value.kind === Kind.LIST) return `[${value.values.map(jsonOf).join(", ")}]`;
  if (value.kind === Kind.STRING || value.kind === Kind.ENUM) return JSON.stringify(value.value);
  if (value.kind !== Kind.OBJECT) return print(value);
  return `{${value.fields.map((field) => `"${field.name.value}": ${jsonOf(field.value)}`).join(", ")}}`;
}
