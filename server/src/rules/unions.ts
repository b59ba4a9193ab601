// Unions whose members GraphQL cannot tell apart.
import { definitionOf } from "../project/resolve";
import { flatMembers, hasQualifier, isErrorType, type Scoped } from "../project/types";
import type { Misfit } from "../schema/expansion";
import type { TypeNode } from "../syntax/summary";
import type { Finding } from "./problem";
import { quoteType } from "./wording";

export function unionMembers({ type, place }: Misfit, members: Scoped<TypeNode>[]): Finding {
  const subject = members.length === 1 ? `${quoteType(type.node)} is not one` : `${quoteType(type.node)} has none`;
  const message = `The members of a GraphQL union must be distinct service classes, and ${subject}. ${adviceFor(members)}`;
  return { code: "GRAPHQL_110", message, place };
}

function adviceFor(members: Scoped<TypeNode>[]): string {
  const errors = members.find((member) => flatMembers(member).some(isErrorType));
  if (errors)
    return `${quoteType(errors.node)} is a named union, which counts as data even if it holds errors: write its members in place.`;
  if (members.every(({ node }) => node.kind === "singleton")) return "For a choice of fixed values, use an enum.";
  if (members.every(isServiceClass)) return "Add `distinct` to the class.";
  return "Declare each member as a `distinct service class`, or use a single type.";
}

function isServiceClass({ node, scope }: Scoped<TypeNode>): boolean {
  const declaration = node.kind === "reference" ? definitionOf(scope, node)?.declaration : undefined;
  return declaration?.kind === "class" && hasQualifier(declaration, "service");
}
