// Expressions inside one declaration, with their local names resolved.
import { readName, readQuotedName, readReference } from "../read/names";
import { spanOf, textOf, type Source } from "../read/source";
import { readOptionalType } from "../read/types";
import type { Syntax } from "../tree/syntax";
import type { MappingTerm, Term, TermArgument, Variable } from "./model";
import type { Binding, LocalNames } from "./names";

const MAX_DEPTH = 100;

/** Nodes that pass their operand's value on. */
export const TRANSPARENT = new Set(["parenthesized_expression", "check_expression", "trap_expression"]);

export class TermReader {
  private readonly variables = new Map<Binding, Variable>();
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly names: LocalNames,
    private readonly isHarmlessUse: (use: Syntax) => boolean,
  ) {}

  read(node: Syntax): Term {
    if (this.depth >= MAX_DEPTH) return unknown(node);
    this.depth++;
    const term = this.readByKind(node);
    this.depth--;
    return term;
  }

  readArguments(owner: Syntax): TermArgument[] | undefined {
    const written = owner.optionalField("arguments")?.parts ?? [];
    if (written.some(({ type }) => type === "spread")) return undefined;
    return written.map((argument) =>
      argument.type === "named_argument"
        ? { name: readName(this.source, argument.field("name")).text, value: this.read(argument.field("value")) }
        : { name: undefined, value: this.read(argument) },
    );
  }

  /** Gives the variables that were met their values. Done last, so that a long chain of them is not a deep one. */
  finish(): void {
    for (const [{ values }, variable] of this.variables) {
      const [value] = values;
      if (value && values.length === 1) variable.value = this.read(value);
    }
  }

  private readByKind(node: Syntax): Term {
    const { source } = this;
    const span = spanOf(node);
    if (TRANSPARENT.has(node.type)) return this.read(node.firstPart);
    const binding = this.names.bindingOf(node);
    if (binding) return { kind: "variable", ...span, variable: this.variableOf(binding) };
    switch (node.type) {
      case "identifier":
      case "qualified_identifier":
        return readReference(source, node);
      case "nil_literal":
        return { kind: "nil", ...span };
      case "boolean_literal":
        return { kind: "boolean", ...span, value: textOf(source, node) === "true" };
      case "int_literal":
      case "float_literal":
        return { kind: "number", ...span, text: textOf(source, node) };
      case "unary_expression": {
        const isNegative = node.field("operator").type === "-" && /^(int|float)_literal$/.test(node.firstPart.type);
        return isNegative ? { kind: "number", ...span, text: `-${textOf(source, node.firstPart)}` } : unknown(node);
      }
      case "string_literal":
        return { kind: "text", ...span, isQuoted: true };
      case "template":
        return node.optionalField("tag")?.type === "string" ? this.readTemplate(node) : unknown(node);
      case "binary_expression":
        return isSum(node) ? { kind: "sum", ...span, parts: this.readSummands(node) } : unknown(node);
      case "cast_expression":
        return { kind: "cast", ...span, type: readOptionalType(source, node), operand: this.read(node.field("value")) };
      case "list_constructor":
        return { kind: "list", ...span, items: node.parts.map((item) => this.read(item)) };
      case "mapping_constructor":
        return this.readMapping(node);
      case "new_expression":
        return { kind: "new", ...span, type: readOptionalType(source, node), arguments: this.readArguments(node) };
      case "function_call":
        return { kind: "call", ...span, callee: readReference(source, node.field("function")) };
      default:
        return unknown(node);
    }
  }

  private variableOf(binding: Binding): Variable {
    let variable = this.variables.get(binding);
    if (!variable) {
      const { identifier, declarer, uses } = binding;
      const isField = declarer?.type === "object_field";
      variable = {
        name: readName(this.source, identifier),
        type: declarer && readOptionalType(this.source, declarer),
        value: undefined,
        isShared: isField || !uses.every(this.isHarmlessUse),
        isExposed: isField && !declarer.optionalChild("final") && !declarer.optionalChild("private"),
        parameterOf: declarer && this.parameterOf(declarer),
      };
      this.variables.set(binding, variable);
    }
    return variable;
  }

  private parameterOf(declarer: Syntax): Variable["parameterOf"] {
    const { parent: list } = declarer;
    const owner = list?.parent;
    if (list?.type !== "parameters" || owner?.type !== "function_definition" || owner.optionalChild("public"))
      return undefined;
    return { functionName: readName(this.source, owner.field("name")).text, position: list.parts.indexOf(declarer) };
  }

  private readTemplate(node: Syntax): Term {
    const parts: Term[] = [];
    let start = this.source.text.indexOf("`", node.start) + 1;
    for (const part of node.parts.filter(({ type }) => type === "interpolation")) {
      parts.push({ kind: "text", start, end: part.start, isQuoted: false });
      parts.push({ kind: "interpolation", ...spanOf(part), operand: this.read(part.firstPart) });
      start = part.end;
    }
    parts.push({ kind: "text", start, end: node.end - 1, isQuoted: false });
    return { kind: "template", ...spanOf(node), parts };
  }

  /** A loop, since the tree of a sum is as deep as the sum is long. */
  private readSummands(sum: Syntax): Term[] {
    const summands: Syntax[] = [];
    let node = sum;
    for (; isSum(node); node = node.field("left")) summands.push(node.field("right"));
    return [node, ...summands.reverse()].map((summand) => this.read(summand));
  }

  private readMapping(node: Syntax): MappingTerm {
    const named = node.parts.filter(({ type }) => type === "mapping_field");
    const fields = named.map((field) => {
      const key = field.field("name");
      const name = key.type === "string_literal" ? readQuotedName(this.source, key) : readName(this.source, key);
      return { name, value: this.read(field.optionalField("value") ?? key) };
    });
    return { kind: "mapping", ...spanOf(node), fields, isComplete: named.length === node.parts.length };
  }
}

export function unknown(node: Syntax): Term {
  return { kind: "unknown", ...spanOf(node) };
}

function isSum(node: Syntax): boolean {
  return node.type === "binary_expression" && node.field("operator").type === "+";
}
