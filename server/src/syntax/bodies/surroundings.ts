// What the nodes around an expression say of it.
import type { Source } from "../read/source";
import { readOptionalType } from "../read/types";
import type { TypeNode } from "../summary";
import type { Syntax } from "../tree/syntax";
import type { LocalNames } from "./names";

/** Nodes that pass their operand's value on. */
export const TRANSPARENT = new Set(["parenthesized_expression", "check_expression", "trap_expression"]);

const FUNCTIONS = new Set([
  "function_definition",
  "method_definition",
  "anonymous_function",
  "arrow_function",
  "worker_declaration",
]);

export function isFunction({ type }: Syntax): boolean {
  return FUNCTIONS.has(type);
}

export function functionAround(node: Syntax): Syntax | undefined {
  let outer = node.parent;
  while (outer && !isFunction(outer)) outer = outer.parent;
  return outer;
}

/** The outermost node that has the same value. */
export function carrierOf(node: Syntax, { throughCasts = false } = {}): Syntax {
  const passesOn = ({ role, parent }: Syntax): boolean =>
    TRANSPARENT.has(parent?.type ?? "") || (throughCasts && parent?.type === "cast_expression" && role === "value");
  let carrier = node;
  while (carrier.parent && passesOn(carrier)) carrier = carrier.parent;
  return carrier;
}

/** The type that the compiler infers a `typedesc` argument, or the class of a bare `new`, from. */
export function resultTypeOf(source: Source, names: LocalNames, call: Syntax): TypeNode | undefined {
  const taker = carrierOf(call).parent;
  let declarer: Syntax | undefined;
  switch (taker?.type) {
    case "variable_declaration":
    case "module_variable_declaration":
    case "listener_declaration":
    case "let_binding":
    case "object_field":
    case "cast_expression":
      declarer = taker;
      break;
    case "assignment_statement":
      declarer = names.bindingOf(taker.field("left"))?.declarer;
      break;
    case "return_statement":
    case "expression_body":
      declarer = functionAround(call)?.optionalField("returns");
  }
  return declarer && readOptionalType(source, declarer);
}
