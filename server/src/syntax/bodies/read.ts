// One declaration or member, as code.
import { readName } from "../read/names";
import { spanOf, type Source } from "../read/source";
import { isUse } from "../read/uses";
import type { Span } from "../summary";
import type { Syntax } from "../tree/syntax";
import type { Code, Term, Use } from "./model";
import { type Binding, LocalNames } from "./names";
import { carrierOf, functionAround, isFunction } from "./surroundings";
import { TermReader, unknown } from "./terms";

/** Their values are in the summary as expressions, and can be asked for as terms. */
const VALUE_HOLDERS = new Set(
  `annotation constant_declaration enum_member listener_declaration module_variable_declaration object_field parameter
  record_field`.split(/\s+/),
);

export interface Reading {
  code: Code;
  /** Every term that was read. */
  terms: Term[];
}

/** `extent` is all of `unit`, or the part of a service or a class that is before its braces. */
export function readCode(source: Source, unit: Syntax, extent: Span): Reading {
  const nodes = unit.descendants(({ start }) => start < extent.end);
  return new CodeReader(source, unit, extent, nodes).read();
}

class CodeReader {
  private readonly names: LocalNames;
  private readonly terms: TermReader;
  private readonly code: Code;

  constructor(
    private readonly source: Source,
    unit: Syntax,
    extent: Span,
    private readonly nodes: Syntax[],
  ) {
    this.names = new LocalNames(source, nodes);
    this.terms = new TermReader(source, this.names, unit);
    this.code = Object.assign(this.terms.routineOf(unit), spanOf(extent), {
      calls: [],
      constructions: [],
      assignments: [],
      variables: [],
      outerUses: new Map(),
      isBroken: source.damage.holes.some(({ start, end }) => start < extent.end && end > extent.start),
    });
  }

  read(): Reading {
    for (const node of this.nodes) this.visit(node);
    for (const binding of this.names.all) this.addVariable(binding);
    return { code: this.code, terms: [...this.terms.terms.values()] };
  }

  private visit(node: Syntax): void {
    const { code, terms } = this;
    if (node.role === "listener" || (node.role === "value" && VALUE_HOLDERS.has(node.parent?.type ?? ""))) {
      terms.read(node);
    }
    switch (node.type) {
      case "identifier":
        if (isUse(node)) this.addUse(node);
        break;
      case "assignment_statement":
        this.addAssignment(node);
        break;
      case "return_statement":
      case "expression_body":
        for (const value of node.parts) terms.routineOf(functionAround(node)).returns.push(terms.read(value));
        break;
      case "function_call":
      case "method_call":
      case "remote_call":
      case "new_expression": {
        this.source.checkClock();
        const term = terms.read(node);
        if (term.kind === "new") code.constructions.push(term);
        else if (term.kind === "call" || term.kind === "method call") code.calls.push(term);
      }
    }
  }

  private addVariable(binding: Binding): void {
    const { terms } = this;
    const variable = terms.variableOf(binding);
    const [value] = binding.values;
    if (value && binding.values.length === 1) variable.value = terms.read(value);
    this.code.variables.push(variable);
    const owner = binding.identifier.ancestors.find(({ role }) => role === "parameters") ?? binding.identifier;
    if (owner.role === "parameters" && owner.parent && isFunction(owner.parent)) {
      terms.routineOf(owner.parent).parameters.push(variable);
    }
  }

  private addAssignment(statement: Syntax): void {
    const left = statement.field("left");
    const isPattern = left.type.endsWith("_constructor");
    const value = isPattern || statement.optionalField("operator") ? undefined : statement.field("right");
    for (const target of isPattern ? targetsIn(left) : [left]) {
      this.names.bindingOf(target)?.values.push(value);
      this.code.assignments.push({
        target: this.terms.read(target),
        value: value ? this.terms.read(value) : unknown(statement.field("right")),
      });
    }
  }

  private addUse(identifier: Syntax): void {
    const use = this.useOf(identifier);
    const binding = this.names.bindingOf(identifier);
    const name = readName(this.source, identifier).text;
    const uses = binding ? this.terms.variableOf(binding).uses : this.code.outerUses.get(name);
    if (uses) uses.push(use);
    else this.code.outerUses.set(name, [use]);
  }

  private useOf(identifier: Syntax): Use {
    const span = spanOf(identifier);
    const carrier = carrierOf(identifier, { throughCasts: true });
    const argument = carrier.parent?.type === "named_argument" ? carrier.parent : carrier;
    const list = argument.parent?.type === "arguments" ? argument.parent : undefined;
    const taker = (list ?? carrier).parent;
    switch (taker?.type) {
      case "function_call":
      case "method_call":
      case "remote_call":
      case "new_expression": {
        const call = this.terms.read(taker);
        if (list && "resultType" in call) {
          const position = list.children.indexOf(argument);
          return { kind: "argument", ...span, call, name: call.arguments?.[position]?.name, position };
        }
        if (call.kind === "method call") return { kind: "receiver", ...span, call };
        return call.kind === "call" ? { kind: "callee", ...span, call } : { kind: "other", ...span };
      }
      case "field_access":
      case "member_access":
        return { kind: carrier.role === "object" ? "accessed" : "other", ...span };
      case "assignment_statement":
        return { kind: carrier.role === "left" ? "assigned to" : "other", ...span };
      case "return_statement":
      case "expression_body":
        return { kind: "returned", ...span };
      default:
        return { kind: "other", ...span };
    }
  }
}

function targetsIn(pattern: Syntax): Syntax[] {
  const isAccess = (node: Syntax | undefined): boolean => node?.type.endsWith("_access") ?? false;
  return pattern
    .descendants(({ parent }) => !isAccess(parent))
    .filter((node) => isAccess(node) || (node.type === "identifier" && isUse(node)));
}
