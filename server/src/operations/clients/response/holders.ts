// What JSON a Ballerina type can take from `cloneWithType`, which is how the client binds an answer.
import { evaluate } from "../../../project/constants";
import { resolve } from "../../../project/resolve";
import { isErrorType, plainMembers, type Scoped } from "../../../project/types";
import type { Expression, RecordType, Reference, TypeNode } from "../../../syntax/summary";

/** One member of a union. `anything` stands also for a type of which we cannot tell. */
export type Holder =
  /** Numbers are converted, so every numeric type takes every number. */
  | { kind: "anything" | "nil" | "boolean" | "number" | "string" }
  | { kind: "these strings"; values: string[] }
  | { kind: "array" | "map"; inner: Scoped<TypeNode> }
  | { kind: "record"; record: Scoped<RecordType> };

const ANYTHING: Holder = { kind: "anything" };

const BUILT_IN = new Map<string, Holder>([
  ["nil", { kind: "nil" }],
  ["boolean", { kind: "boolean" }],
  ["string", { kind: "string" }],
  ...["int", "byte", "float", "decimal"].map((name): [string, Holder] => [name, { kind: "number" }]),
]);

/** Errors are left out: they are what the call gives instead of an answer. */
export function holdersOf(type: Scoped<TypeNode>): Holder[] {
  return plainMembers(type)
    .filter((member) => !isErrorType(member))
    .map(holderOf);
}

function holderOf({ node, scope }: Scoped<TypeNode>): Holder {
  switch (node.kind) {
    case "builtin":
      return BUILT_IN.get(node.name) ?? ANYTHING;
    case "array":
    case "map":
      return { kind: node.kind, inner: { node: node.inner, scope } };
    case "record":
      return { kind: "record", record: { node, scope } };
    case "singleton":
      return holderOfValue({ node: node.value, scope });
    case "reference":
      return holderOfName({ node, scope });
    default:
      return ANYTHING;
  }
}

function holderOfName({ node, scope }: Scoped<Reference>): Holder {
  const resolution = resolve(scope, node);
  if (resolution.kind === "language")
    return BUILT_IN.get(resolution.name.replace(/:(Char|(Uns|S)igned\d+)$/, "")) ?? ANYTHING;
  if (resolution.kind !== "found") return ANYTHING;
  const { declaration, member, scope: home } = resolution.definition;
  if (declaration.kind !== "enum" || member) return holderOfValue({ node, scope });
  const values = declaration.members.map(({ name, value }) =>
    value ? evaluate(home, value) : ({ kind: "string", value: name.text } as const),
  );
  const strings = values.flatMap((value) => (value.kind === "string" ? [value.value] : []));
  return declaration.broken || strings.length < values.length
    ? { kind: "string" }
    : { kind: "these strings", values: strings };
}

function holderOfValue({ node, scope }: Scoped<Expression>): Holder {
  const value = evaluate(scope, node);
  return value.kind === "string" ? { kind: "these strings", values: [value.value] } : ANYTHING;
}
