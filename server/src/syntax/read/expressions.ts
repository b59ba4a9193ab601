import type { Argument, Expression, MappingExpression, MappingField, NewExpression } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readName, readQuotedName, readReference, stringValue } from "./names";
import { characterAt, textOf, type Source } from "./source";
import { readOptionalType } from "./types";

export function readExpression(source: Source, syntax: Syntax): Expression {
  // A long chain of `+` nests as deep as it is long, and is no reason to refuse a file. Half is left for types.
  if (source.depth >= source.nestingLimit / 2) return { kind: "other", start: syntax.start, end: syntax.end };
  source.depth++;
  const expression = readByKind(source, syntax);
  source.depth--;
  return expression;
}

/** What follows the `=` of a declaration, a field or a parameter. */
export function readValue(source: Source, owner: Syntax): Expression | undefined {
  const value = owner.optionalField("value");
  return value && readExpression(source, value);
}

function readByKind(source: Source, syntax: Syntax): Expression {
  const { start, end } = syntax;
  const read = (operand: Syntax): Expression => readExpression(source, operand);
  switch (syntax.type) {
    case "nil_literal":
      return { kind: characterAt(source, start) === "(" ? "nil" : "null", start, end };
    case "boolean_literal":
      return { kind: "boolean", start, end, value: characterAt(source, start) === "t" };
    case "int_literal":
    case "float_literal":
      return { kind: "number", start, end, text: textOf(source, syntax) };
    case "string_literal":
      return { kind: "string", start, end, value: stringValue(textOf(source, syntax)) };
    case "identifier":
    case "qualified_identifier":
      return readReference(source, syntax);
    case "list_constructor":
      return { kind: "list", start, end, items: syntax.parts.map(read) };
    case "mapping_constructor":
      return readMapping(source, syntax);
    case "new_expression":
      return readNew(source, syntax);
    case "spread":
      return { kind: "spread", start, end, operand: read(syntax.firstPart) };
    case "parenthesized_expression":
      return { kind: "parenthesised", start, end, operand: read(syntax.firstPart) };
    case "check_expression":
      return { kind: "check", start, end, operand: read(syntax.firstPart) };
    case "cast_expression":
      return { kind: "cast", start, end, type: readOptionalType(source, syntax), operand: read(syntax.field("value")) };
    case "signed_literal":
      return { kind: "unary", start, end, operator: characterAt(source, start), operand: read(syntax.firstPart) };
    case "unary_expression":
      return { kind: "unary", start, end, operator: syntax.field("operator").type, operand: read(syntax.firstPart) };
    case "binary_expression": {
      const [left, right] = [read(syntax.field("left")), read(syntax.field("right"))];
      return { kind: "binary", start, end, operator: syntax.field("operator").type, left, right };
    }
    case "function_call":
      return { kind: "call", start, end, callee: readReference(source, syntax.field("function")) };
    case "template":
      if (syntax.optionalField("tag")?.type !== "string") return { kind: "other", start, end };
      return { kind: "template", start, end, parts: readTemplateParts(source, syntax) };
    default:
      return { kind: "other", start, end };
  }
}

export function readMapping(source: Source, syntax: Syntax): MappingExpression {
  const fields = syntax.parts.map((field) => readMappingField(source, field));
  return { kind: "mapping", start: syntax.start, end: syntax.end, fields };
}

function readMappingField(source: Source, field: Syntax): MappingField {
  const { start, end } = field;
  if (field.type === "spread") return { kind: "spread", start, end, value: readExpression(source, field.firstPart) };
  if (field.type === "computed_field") {
    return { kind: "computed", start, end, value: readExpression(source, field.field("value")) };
  }
  const key = field.field("name");
  const isQuoted = key.type === "string_literal";
  const name = isQuoted ? readQuotedName(source, key) : readName(source, key);
  return { kind: "named", start, end, name, isQuoted, value: readValue(source, field) };
}

export function readNew(source: Source, syntax: Syntax): NewExpression {
  return {
    kind: "new",
    start: syntax.start,
    end: syntax.end,
    type: readOptionalType(source, syntax),
    arguments: syntax.optionalField("arguments")?.parts.map((argument) => readArgument(source, argument)) ?? [],
  };
}

function readArgument(source: Source, argument: Syntax): Argument {
  const isNamed = argument.type === "named_argument";
  return {
    start: argument.start,
    end: argument.end,
    name: isNamed ? readName(source, argument.field("name")).text : undefined,
    value: readExpression(source, isNamed ? argument.field("value") : argument),
  };
}

function readTemplateParts(source: Source, template: Syntax): (string | Expression)[] {
  const parts: (string | Expression)[] = [];
  let text = "";
  for (const part of template.parts) {
    if (part.type === "template_text") {
      text += textOf(source, part);
      continue;
    }
    if (text) parts.push(text);
    parts.push(readExpression(source, part.firstPart));
    text = "";
  }
  return text ? [...parts, text] : parts;
}
