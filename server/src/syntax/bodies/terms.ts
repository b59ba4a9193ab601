// Expressions inside one declaration, with their local names resolved.
import { readName, readQuotedName, readReference } from "../read/names";
import { spanOf, textOf, type Source } from "../read/source";
import { readOptionalType } from "../read/types";
import type { Name } from "../summary";
import type { Syntax } from "../tree/syntax";
import type { Call, Construction, MappingTerm, Routine, Term, TermArgument, Variable } from "./model";
import type { Binding, LocalNames } from "./names";
import { functionAround, resultTypeOf, TRANSPARENT } from "./surroundings";

const MAX_DEPTH = 100;

/** Gives one term for a node however often it is asked, so that a call in a list is the very call in an argument. */
export class TermReader {
  readonly terms = new Map<Syntax, Term>();
  private readonly variables = new Map<Binding, Variable>();
  private readonly routines = new Map<Syntax, Routine>();
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly names: LocalNames,
    private readonly unit: Syntax,
  ) {}

  read(node: Syntax): Term {
    let term = this.terms.get(node);
    if (term) return term;
    if (this.depth >= MAX_DEPTH) return unknown(node);
    this.depth++;
    term = this.readByKind(node);
    this.depth--;
    this.terms.set(node, term);
    return term;
  }

  /** Its lists are still empty. */
  routineOf(owner: Syntax = this.unit): Routine {
    let routine = this.routines.get(owner);
    if (!routine) this.routines.set(owner, (routine = { ...spanOf(owner), parameters: [], returns: [] }));
    return routine;
  }

  /** It has no value or uses yet. They are given last, so that a long chain of variables is not a deep one. */
  variableOf(binding: Binding): Variable {
    let variable = this.variables.get(binding);
    if (!variable) {
      const { identifier, declarer } = binding;
      variable = {
        name: readName(this.source, identifier),
        type: declarer && readOptionalType(this.source, declarer),
        value: undefined,
        uses: [],
        parameterOf: declarer && this.parameterOf(declarer),
      };
      this.variables.set(binding, variable);
    }
    return variable;
  }

  private readByKind(node: Syntax): Term {
    const { source } = this;
    const span = spanOf(node);
    if (TRANSPARENT.has(node.type)) return this.read(node.firstPart);
    const binding = this.names.bindingOf(node);
    if (binding) return { kind: "variable", ...span, variable: this.variableOf(binding) };
    switch (node.type) {
      case "identifier":
      case "qualified_identifier": {
        if (textOf(source, node) !== "self") return readReference(source, node);
        const braces = node.ancestors.find(({ type }) => type === "object_constructor")?.field("body");
        return { kind: "self", ...span, braces: braces && spanOf(braces) };
      }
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
      case "field_access":
      case "member_access":
        return { kind: "access", ...span, object: this.read(node.field("object")), field: this.fieldOf(node) };
      case "anonymous_function":
      case "arrow_function": {
        const returns = node.optionalField("returns");
        const returnType = returns && readOptionalType(this.source, returns);
        return { kind: "function", ...span, routine: this.routineOf(node), returnType };
      }
      case "new_expression":
      case "function_call":
      case "method_call":
      case "remote_call":
        return this.readInvocation(node);
      default:
        return unknown(node);
    }
  }

  private readInvocation(node: Syntax): Call | Construction {
    const { source } = this;
    const invocation = {
      ...spanOf(node),
      arguments: this.readArguments(node),
      resultType: resultTypeOf(source, this.names, node),
      enclosure: this.routineOf(functionAround(node)),
    };
    if (node.type === "new_expression") return { kind: "new", ...invocation, type: readOptionalType(source, node) };
    if (node.type === "function_call") {
      const name = node.field("function");
      const local = this.read(name);
      return { kind: "call", ...invocation, callee: local.kind === "variable" ? local : readReference(source, name) };
    }
    const isRemote = node.type === "remote_call";
    const receiver = this.read(node.field(isRemote ? "client" : "object"));
    return { kind: "method call", ...invocation, receiver, method: readName(source, node.field("method")), isRemote };
  }

  private readArguments(owner: Syntax): TermArgument[] | undefined {
    const written = owner.optionalField("arguments")?.parts ?? [];
    if (written.some(({ type }) => type === "spread")) return undefined;
    return written.map((argument) =>
      argument.type === "named_argument"
        ? { name: readName(this.source, argument.field("name")).text, value: this.read(argument.field("value")) }
        : { name: undefined, value: this.read(argument) },
    );
  }

  private fieldOf(access: Syntax): Name | undefined {
    const key = access.optionalField("field") ?? access.field("key");
    if (key.type === "string_literal") return readQuotedName(this.source, key);
    return key.role === "field" ? readName(this.source, key) : undefined;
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
    let start = node.child("`").end;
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
