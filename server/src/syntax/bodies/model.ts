// What a summary leaves out: the calls in bodies, the values that they are given, and what becomes of each variable.
import type { Name, Reference, Span, TypeNode } from "../summary";

/**
 * A function, a method, a field, or any other top-level declaration. A service or a class has one for each member,
 * and one for what stands before its braces. It is the same object until an edit touches it or a close neighbour.
 */
export interface Code extends Routine {
  /** In source order, with those of the functions inside it. So are the other lists. */
  calls: Call[];
  constructions: Construction[];
  assignments: Assignment[];
  /** Parameters and locals. */
  variables: Variable[];
  /** The uses of names that are not local and have no prefix. */
  outerUses: Map<string, Use[]>;
  /** A syntax error may hide any part of it. */
  isBroken: boolean;
}

export interface Routine extends Span {
  parameters: Variable[];
  /** The values of its own `return` statements, or its `=>` body. */
  returns: Term[];
}

export type Call = FunctionCall | MethodCall;

interface Invocation extends Span {
  /** Absent if one is a spread, which leaves their places unknown. */
  arguments: TermArgument[] | undefined;
  /** The declared type of whatever takes the result. */
  resultType: TypeNode | undefined;
  /** The innermost function that it is in. */
  enclosure: Routine;
}

interface FunctionCall extends Invocation {
  kind: "call";
  callee: Reference | VariableTerm;
}

export interface MethodCall extends Invocation {
  kind: "method call";
  receiver: Term;
  method: Name;
  /** Written with `->`. */
  isRemote: boolean;
}

export interface Construction extends Invocation {
  kind: "new";
  type: TypeNode | undefined;
}

export interface TermArgument {
  name: string | undefined;
  value: Term;
}

/** A pattern on the left gives one for each of its targets. */
export interface Assignment {
  target: Term;
  /** Unknown after a pattern, or an operator such as `+=`. */
  value: Term;
}

export interface Variable {
  name: Name;
  type: TypeNode | undefined;
  /** Set only if it is given a value exactly once. */
  value: Term | undefined;
  uses: Use[];
  /** Set for a parameter of a function that only its own module can call. */
  parameterOf: { functionName: string; position: number } | undefined;
}

/** What is done with a name, seen through parentheses, casts and `check`. The span is the name's. */
export type Use =
  | (Span & { kind: "receiver"; call: MethodCall })
  | (Span & { kind: "callee"; call: FunctionCall })
  | (Span & { kind: "argument"; call: Call | Construction; name: string | undefined; position: number })
  /** `accessed` is before `.field` or `[key]`. After `other`, such as being stored, any code may have the value. */
  | (Span & { kind: "accessed" | "assigned to" | "returned" | "other" });

/** An expression. Parentheses, `check` and `trap` leave no node, and a `Reference` is never a local name. */
export type Term =
  | Reference
  | VariableTerm
  | TextTerm
  | MappingTerm
  | AccessTerm
  | Call
  | Construction
  | (Span & { kind: "unknown" | "nil" })
  | (Span & { kind: "boolean"; value: boolean })
  | (Span & { kind: "number"; text: string })
  /** A chain of `+`, or a `string` template, whose parts are texts and interpolations by turns. */
  | (Span & { kind: "sum" | "template"; parts: Term[] })
  | (Span & { kind: "interpolation"; operand: Term })
  | (Span & { kind: "cast"; type: TypeNode | undefined; operand: Term })
  | (Span & { kind: "list"; items: Term[] })
  | (Span & { kind: "function"; routine: Routine; returnType: TypeNode | undefined })
  /** `braces` are those of its object constructor. In a service declaration or a class there are none. */
  | (Span & { kind: "self"; braces: Span | undefined });

export interface VariableTerm extends Span {
  kind: "variable";
  variable: Variable;
}

export interface TextTerm extends Span {
  kind: "text";
  /** A string literal, whose span takes in its quotes; or else a template's raw text. */
  isQuoted: boolean;
}

export interface MappingTerm extends Span {
  kind: "mapping";
  fields: { name: Name; value: Term }[];
  /** False if a spread or a computed name may add others. */
  isComplete: boolean;
}

/** `a.b`, `a?.b`, `a["b"]` or `a[i]`. */
export interface AccessTerm extends Span {
  kind: "access";
  object: Term;
  /** Absent for a key that is no string literal. */
  field: Name | undefined;
}
