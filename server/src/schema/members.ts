// Questions that the official generator asks of a Ballerina type before it maps it.
import type { Library } from "../project/library/version";
import type { Definition } from "../project/module";
import { definitionOf, resolve, type Resolution } from "../project/resolve";
import { hasQualifier, isBuiltin, intersected, type Scoped, writtenMembers } from "../project/types";
import type { TypeNode } from "../syntax/summary";

interface UnionParts {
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

/**
 * Why the generator takes an error in a union for data, if it does. It drops a plain error type, under any name.
 * Another name for an intersection is in doubt, as the compiler may make a plain error type of it.
 */
export function keptError(
  error: Scoped<TypeNode>,
  library: Library,
): "intersection" | "in doubt" | "named" | undefined {
  const { node, scope } = error;
  if (node.kind === "builtin") return undefined;
  if (intersected(error).length === 1) return library.certainlyHas("refusesNamedErrors") ? "named" : undefined;
  const declaration = node.kind === "reference" ? definitionOf(scope, node)?.declaration : undefined;
  const isDirect = (declaration?.kind === "type" ? declaration.type : node).kind === "intersection";
  return isDirect && !library.isNewerThanModelled ? "intersection" : "in doubt";
}

export function isDistinctServiceClass(definition: Definition | undefined): boolean {
  const declaration = definition?.declaration;
  return declaration?.kind === "class" && hasQualifier(declaration, "distinct") && hasQualifier(declaration, "service");
}

function isSameName(a: TypeNode, b: TypeNode): boolean {
  if (a.kind === "builtin") return isBuiltin(b, a.name);
  return a.kind === "reference" && b.kind === "reference" && a.name === b.name && a.prefix === b.prefix;
}
