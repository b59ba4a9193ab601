// Questions that the official generator asks of a Ballerina type before it maps it.
import type { Definition } from "../project/module";
import { definitionOf, resolve, type Resolution } from "../project/resolve";
import {
  flatMembers,
  hasQualifier,
  isBuiltin,
  intersected,
  type Scoped,
  withoutReadonly,
  writtenMembers,
} from "../project/types";
import type { TypeNode } from "../syntax/summary";

const SIMPLE_TYPES = new Set(["int", "float", "decimal", "string", "boolean", "byte", "nil", "error", "never"]);

export interface UnionParts {
  /** Everything but nil and errors, each once. */
  data: TypeNode[];
  errors: TypeNode[];
  /** Members that may be errors or data, for all that is known. */
  missing: Missing[];
}

export interface Missing extends Scoped<TypeNode> {
  resolution: Resolution;
}

export function splitUnion({ node, scope }: Scoped<TypeNode>): UnionParts {
  const parts: UnionParts = { data: [], errors: [], missing: [] };
  for (const member of writtenMembers(node)) {
    const leaves = intersected({ node: member, scope });
    if (leaves.some((leaf) => isBuiltin(leaf.node, "error"))) parts.errors.push(member);
    else if (leaves.some((leaf) => isBuiltin(leaf.node, "nil"))) continue;
    else {
      const missing = firstMissing(leaves);
      if (missing) parts.missing.push(missing);
      else if (!parts.data.some((other) => isSameName(other, member))) parts.data.push(member);
    }
  }
  return parts;
}

/** The name that cannot be found at the end of a chain of aliases, or in an intersection such as an error's. */
export function missingBehind(type: Scoped<TypeNode>): Missing | undefined {
  return firstMissing(intersected(type));
}

function firstMissing(leaves: Scoped<TypeNode>[]): Missing | undefined {
  for (const leaf of leaves) {
    const resolution = leaf.node.kind === "reference" ? resolve(leaf.scope, leaf.node) : undefined;
    if (resolution && resolution.kind !== "found" && resolution.kind !== "language") return { ...leaf, resolution };
  }
  return undefined;
}

/** The generator does not look for nil inside an intersection, unless the compiler has dropped its `readonly &`. */
export function isNilable(type: Scoped<TypeNode>): boolean {
  const { kind } = type.node;
  if (kind === "optional") return true;
  if (kind !== "union" && kind !== "reference" && kind !== "intersection") return false;
  return flatMembers(type).some(({ node, scope }) => {
    const inner = withoutReadonly(node);
    if (!inner) return isBuiltin(node, "nil");
    const members = flatMembers({ node: inner, scope });
    return members.some((member) => isBuiltin(member.node, "nil")) && members.every(isAlwaysReadonly);
  });
}

export function isDistinctServiceClass(definition: Definition | undefined): boolean {
  const declaration = definition?.declaration;
  return declaration?.kind === "class" && hasQualifier(declaration, "distinct") && hasQualifier(declaration, "service");
}

function isAlwaysReadonly({ node, scope }: Scoped<TypeNode>): boolean {
  if (node.kind === "builtin") return SIMPLE_TYPES.has(node.name);
  if (node.kind !== "reference") return node.kind === "singleton" || node.kind === "intersection";
  const declaration = definitionOf(scope, node)?.declaration;
  return declaration?.kind !== "class" || hasQualifier(declaration, "readonly");
}

function isSameName(a: TypeNode, b: TypeNode): boolean {
  if (a.kind === "builtin") return isBuiltin(b, a.name);
  return a.kind === "reference" && b.kind === "reference" && a.name === b.name && a.prefix === b.prefix;
}
