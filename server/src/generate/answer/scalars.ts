// The Ballerina types that hold a scalar of an answer.
import type { Served } from "../../operations/schemas/served";
import { resolve } from "../../project/resolve";
import { isErrorType, leavesOf, type Scoped, withoutReadonly, writtenMembers } from "../../project/types";
import { walkService } from "../../schema/walk";
import type { Span, TypeNode } from "../../syntax/summary";
import type { SchemaField } from "./shapes";

const BUILT_IN = new Map([
  ["Int", "int"],
  ["Float", "float"],
  ["String", "string"],
  ["Boolean", "boolean"],
]);
const ID_TYPES = ["string", "int", "float", "decimal"];

/** It gives the members of a union. */
export function scalarsOf(served: Served): (name: string, field: SchemaField) => string[] {
  let declared: Map<Span, Scoped<TypeNode>> | undefined;
  return (name, { astNode }) => {
    if (name !== "ID") return [BUILT_IN.get(name) ?? (served.model && name === "Decimal" ? "decimal" : "anydata")];
    // A Ballerina service sends an ID as whatever its resolver returns, and a schema file may be of such a service.
    const span = astNode && served.placeOf(astNode)?.span;
    const type = span && (declared ??= declaredTypesOf(served)).get(span);
    return type ? idTypesOf(type) : ["string", "int"];
  };
}

/** By the name of the resolver or of the record's field. */
function declaredTypesOf({ service }: Served): Map<Span, Scoped<TypeNode>> {
  const types = new Map<Span, Scoped<TypeNode>>();
  for (const { expansion } of service ? walkService(service).visits : []) {
    for (const { node, scope } of expansion.record?.fields ?? []) types.set(node.name, { node: node.type, scope });
    for (const { node, scope, field } of expansion.resolvers) {
      if (node.returnType) types.set(field.place.span, { node: node.returnType, scope });
    }
  }
  return types;
}

function idTypesOf(type: Scoped<TypeNode>): string[] {
  const leaves = leavesOf(type, (node) => {
    if (node.kind === "union" || node.kind === "optional") return writtenMembers(node);
    const inner = node.kind === "array" ? node.inner : withoutReadonly(node);
    return inner && [inner];
  });
  const names = new Set(leaves.filter((leaf) => !isErrorType(leaf)).map(basicTypeOf));
  names.delete("nil");
  return names.size > 0 && [...names].every((name) => ID_TYPES.includes(name)) ? [...names] : ["anydata"];
}

function basicTypeOf({ node, scope }: Scoped<TypeNode>): string {
  if (node.kind === "builtin") return node.name;
  const resolution = node.kind === "reference" ? resolve(scope, node) : undefined;
  return resolution?.kind === "language" ? resolution.name.replace(/:.*/, "") : "";
}
