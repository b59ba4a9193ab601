// What a summary leaves out and client operations need: calls inside bodies, and the values that they are given.
// Unlike a summary's, these spans never move: the whole is read again when the text changes.
import type { Name, Reference, Span, TypeNode } from "../summary";

export interface FileCode {
  /** `client->execute(…)` and `client->executeWithType(…)`, whatever the client's type. */
  executions: Call[];
  /** `listener.attach(…)`. */
  attachments: Call[];
  /** The arguments of each call of a function that has no prefix, by its name. */
  invocations: Map<string, Call["arguments"][]>;
  /** What is assigned to names that are not local. */
  assignments: Map<string, Term[]>;
}

export interface Call {
  receiver: Term;
  method: Name;
  /** Absent if one is a spread, which leaves their places unknown. */
  arguments: TermArgument[] | undefined;
  /** The declared type of whatever takes the result. */
  resultType: TypeNode | undefined;
  /** The function, or else the declaration, that it is in. */
  enclosure: Span;
}

export interface TermArgument {
  name: string | undefined;
  value: Term;
}

/** A local variable, a parameter, or a field of `self`. */
export interface Variable {
  name: Name;
  type: TypeNode | undefined;
  /** Set only if it is given a value exactly once. */
  value: Term | undefined;
  /** It is used other than as an argument of an execution, so a mapping that it holds may have been changed. */
  isShared: boolean;
  /** A field that code outside its object may assign to. */
  isExposed: boolean;
  /** Set for a parameter of a function that only its own module can call. */
  parameterOf: { functionName: string; position: number } | undefined;
}

/** An expression. Parentheses, `check` and `trap` leave no node, and a `Reference` is never a local name. */
export type Term =
  | Reference
  | TextTerm
  | MappingTerm
  | (Span & { kind: "unknown" | "nil" })
  | (Span & { kind: "boolean"; value: boolean })
  | (Span & { kind: "number"; text: string })
  /** A chain of `+`, or a `string` template, whose parts are texts and interpolations by turns. */
  | (Span & { kind: "sum" | "template"; parts: Term[] })
  | (Span & { kind: "interpolation"; operand: Term })
  | (Span & { kind: "cast"; type: TypeNode | undefined; operand: Term })
  | (Span & { kind: "list"; items: Term[] })
  | (Span & { kind: "variable"; variable: Variable })
  | (Span & { kind: "new"; type: TypeNode | undefined; arguments: TermArgument[] | undefined })
  | (Span & { kind: "call"; callee: Reference });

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
