// `@graphql:ID` on a type that cannot be an ID. The compiler checks this everywhere, in a schema or not.
import { findAnnotation } from "../../project/annotations";
import type { Scope } from "../../project/module";
import { GRAPHQL, names, resolve, UUID } from "../../project/resolve";
import { flatMembers, isBuiltin, isErrorType, type Scoped, writtenMembers } from "../../project/types";
import { missingBehind } from "../../schema/members";
import { mutableMembersOf } from "../../schema/nil";
import type { Annotation, Declaration, Signature, TypeNode } from "../../syntax/summary";
import { removeAnnotation } from "../kit/fixing/annotations";
import { defineRule, error } from "../kit/rule";
import { quoteType } from "../kit/messages/wording";

export const ids = defineRule({
  codes: { GRAPHQL_140: error("An ID of a type that cannot be one") },

  onDeclaration({ declaration, scope }, report) {
    for (const { annotations, type, isReadonly } of annotatedIn(declaration)) {
      const annotation = findAnnotation(scope, annotations, GRAPHQL, "ID");
      if (!annotation) continue;
      const isFit = canBeId(scope, type);
      if (isFit && !(isReadonly && mutableMembersOf({ node: type, scope }).length > 0)) continue;
      const message = isFit
        ? "A `readonly` list cannot be a list of IDs. Remove `readonly`, or the annotation."
        : `${quoteType(type)} cannot be an ID. Use \`string\`, \`int\`, \`float\`, \`decimal\` or \`uuid:Uuid\`, not under another name, or remove the annotation.`;
      report("GRAPHQL_140", { node: annotation, scope }, message, {
        fixes: () => [{ title: "Remove the annotation", edits: removeAnnotation(scope, annotation), isSafe: false }],
      });
    }
  },
});

interface Annotated {
  annotations: readonly Annotation[];
  type: TypeNode;
  isReadonly?: boolean;
}

/** The compiler passes over parameters and fields that have a default. */
function annotatedIn(declaration: Declaration): Annotated[] {
  if (declaration.kind === "function") return annotatedInSignature(declaration);
  if ("methods" in declaration) return declaration.methods.flatMap(annotatedInSignature);
  return declaration.kind === "type" ? annotatedInType(declaration.type) : [];
}

function annotatedInSignature({ parameters, returnAnnotations, returnType }: Signature): Annotated[] {
  const required = parameters.filter(({ kind, annotations }) => kind === "required" && annotations.length > 0);
  if (!returnType || returnAnnotations.length === 0) return required;
  // Of a returned union, it sees the last member alone if there are three or more, or if that is `T?` or `T[]`.
  const members = returnType.kind === "union" ? returnType.members : [];
  const last = members.at(-1);
  const isLastAlone = last && (members.length > 2 || last.kind === "optional" || last.kind === "array");
  const type: TypeNode = isLastAlone ? { ...returnType, kind: "union", members: [last] } : returnType;
  return [...required, { annotations: returnAnnotations, type }];
}

function annotatedInType(type: TypeNode): Annotated[] {
  if (type.kind === "object") return type.methods.flatMap(annotatedInSignature);
  if (type.kind === "intersection") return type.members.flatMap(annotatedInType);
  return type.kind === "record"
    ? type.fields.filter((field) => field.annotations.length > 0 && !field.defaultValue)
    : [];
}

/** True wherever that is in doubt. */
export function canBeId(scope: Scope, node: TypeNode): boolean {
  if (node.kind === "array") return canBeId(scope, node.inner);
  if (node.kind === "union" || node.kind === "optional") {
    return writtenMembers(node).every((member) => isIgnored({ node: member, scope }) || canBeId(scope, member));
  }
  if (node.kind === "builtin") return ["string", "int", "float", "decimal"].includes(node.name);
  if (node.kind === "intersection") return node.members.every((member) => member.kind === "builtin");
  if (node.kind !== "reference") return false;
  return names(scope, node, UUID, "Uuid") || !["found", "language"].includes(resolve(scope, node).kind);
}

function isIgnored(member: Scoped<TypeNode>): boolean {
  const isNamedUnion = member.node.kind === "reference" && flatMembers(member).length > 1;
  return isBuiltin(member.node, "nil") || isErrorType(member) || isNamedUnion || missingBehind(member) !== undefined;
}
