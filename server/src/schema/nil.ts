// Where the official generator finds the nil of a type, and where it overlooks it.
import type { Library } from "../project/library/version";
import { definitionOf } from "../project/resolve";
import { fieldsOf, flatMembers, hasQualifier, isBuiltin, type Scoped, withoutReadonly } from "../project/types";
import type { RecordField, TypeNode } from "../syntax/summary";

const SIMPLE_TYPES = new Set(["int", "float", "decimal", "string", "boolean", "byte", "nil", "error", "never"]);

export type Nil =
  | "absent"
  | "found"
  /** The generator does not look inside `readonly & T`, which the compiler keeps wherever `T` can change. */
  | "behind readonly"
  /** Whether the compiler keeps it depends on the order in which it meets the types. */
  | "perhaps behind readonly"
  | "behind name";

export function isNullable(nil: Nil): boolean {
  return nil === "found" || nil === "perhaps behind readonly";
}

export function nilIn(type: Scoped<TypeNode>, library: Library): Nil {
  const { kind } = type.node;
  if (kind === "optional") return "found";
  if (kind !== "union" && kind !== "reference" && kind !== "intersection") return "absent";
  let nil: Nil = "absent";
  for (const { node, scope } of flatMembers(type)) {
    const inner = withoutReadonly(node);
    const members = inner ? flatMembers({ node: inner, scope }) : [{ node, scope }];
    if (!members.some((member) => isBuiltin(member.node, "nil"))) continue;
    if (inner && !members.every(isAlwaysReadonly)) nil = "behind readonly";
    else return kind === "reference" && library.likelyHas("overlooksNamedNil") ? "behind name" : "found";
  }
  return nil;
}

/** To the compiler, the field `readonly T f` has the type `readonly & T`. */
export function nilInField({ node: field, scope }: Scoped<RecordField>, library: Library): Nil {
  const type = { node: field.type, scope };
  const nil = nilIn(type, library);
  if (!field.isReadonly || (nil !== "found" && nil !== "behind name")) return nil;
  const mutable = mutableMembersOf(type);
  if (mutable.length === 0) return nil;
  return nil === "found" && mutable.every(hasOnlyReadonlyFields) ? "perhaps behind readonly" : "behind readonly";
}

export function mutableMembersOf(type: Scoped<TypeNode>): Scoped<TypeNode>[] {
  return flatMembers(type).filter((member) => !isAlwaysReadonly(member));
}

function isAlwaysReadonly({ node, scope }: Scoped<TypeNode>): boolean {
  if (node.kind === "builtin") return SIMPLE_TYPES.has(node.name);
  if (node.kind !== "reference") return node.kind === "singleton" || node.kind === "intersection";
  const declaration = definitionOf(scope, node)?.declaration;
  return declaration?.kind !== "class" || hasQualifier(declaration, "readonly");
}

function hasOnlyReadonlyFields({ node, scope }: Scoped<TypeNode>): boolean {
  if (node.kind !== "record") return false;
  const { members, rest } = fieldsOf({ node, scope });
  return rest === undefined && members.every((field) => field.node.isReadonly);
}
