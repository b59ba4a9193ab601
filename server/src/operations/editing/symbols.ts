// What a name in a document stands for.
import {
  getNamedType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
  isInputObjectType,
  type NameNode,
  print,
  printType,
} from "graphql";
import { getTypeInfo } from "graphql-language-service";
import type { Span } from "../../syntax/summary";
import { ruleOf, scan, type ScannedToken } from "./scan";

export interface SchemaSymbol {
  /** As GraphQL would declare it. */
  signature: string;
  description?: string | null | undefined;
  deprecationReason?: string | null | undefined;
  astNode?: { name: NameNode } | null | undefined;
}

/** The name that a cursor is in, or just after. */
export function nameAt(text: string, offset: number): ScannedToken | undefined {
  for (const token of scan(text)) {
    if (token.start > offset) break;
    if (offset <= token.end && /^[A-Za-z_]\w*$/.test(text.slice(token.start, token.end))) return token;
  }
  return undefined;
}

export function schemaSymbolOf(schema: GraphQLSchema, { state, rule }: ScannedToken): SchemaSymbol | undefined {
  const { parentType, fieldDef, directiveDef, enumValue, inputType, inputObjectType } = getTypeInfo(schema, state);
  const name = state.name ?? "";
  switch (rule) {
    case "Field":
    case "AliasedField":
      if (!fieldDef || !parentType || (rule === "AliasedField" && state.step === 0)) return undefined;
      return {
        ...fieldDef,
        signature: `${String(parentType)}.${fieldDef.name}${listOf(fieldDef.args)}: ${String(fieldDef.type)}`,
      };
    case "Argument": {
      const owner = ruleOf(state.prevState?.prevState) === "Directive" ? directiveDef : fieldDef;
      const argument = owner?.args.find((one) => one.name === name);
      return argument && { ...argument, signature: declarationOf(argument) };
    }
    case "ObjectField": {
      const field = isInputObjectType(inputObjectType) ? inputObjectType.getFields()[name] : undefined;
      return field && { ...field, signature: `${String(inputObjectType)}.${declarationOf(field)}` };
    }
    case "EnumValue":
      return enumValue && inputType
        ? { ...enumValue, signature: `${getNamedType(inputType).name}.${enumValue.name}` }
        : undefined;
    case "Directive":
      if (!directiveDef) return undefined;
      return {
        description: directiveDef.description,
        astNode: directiveDef.astNode,
        signature: `directive @${name}${listOf(directiveDef.args)}`,
      };
    case "NamedType": {
      const type = schema.getType(name);
      return type && { astNode: type.astNode, signature: printType(type) };
    }
    default:
      return undefined;
  }
}

/** Of a variable or a fragment: where the document declares it, and that declaration up to its value or its body. */
export function localDeclarationOf(text: string, use: ScannedToken): { name: Span; signature: string } | undefined {
  const isVariable = use.rule === "Variable";
  if (!isVariable && use.rule !== "FragmentSpread") return undefined;
  const wanted = text.slice(use.start, use.end);
  const declarations = [...scan(text)].filter(
    ({ start, end, rule, state }) =>
      text.slice(start, end) === wanted &&
      (isVariable
        ? rule === "Variable" && ruleOf(state.prevState) === "VariableDefinition"
        : rule === "FragmentDefinition"),
  );
  // Each operation has its own variables, and declares them before it uses them.
  const name = declarations.findLast(({ start }) => start <= use.start) ?? declarations[0];
  if (!name) return undefined;
  const rest = (isVariable ? /^\s*:\s*[\w[\]!]+/ : /^\s+on\s+\w+/).exec(text.slice(name.end))?.[0] ?? "";
  return { name, signature: `${isVariable ? "$" : "fragment "}${wanted}${rest}` };
}

function listOf(values: readonly GraphQLArgument[]): string {
  return values.length > 0 ? `(${values.map(declarationOf).join(", ")})` : "";
}

function declarationOf({ name, type, astNode }: GraphQLArgument | GraphQLInputField): string {
  return `${name}: ${String(type)}${astNode?.defaultValue ? ` = ${print(astNode.defaultValue)}` : ""}`;
}
