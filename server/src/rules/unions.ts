// Unions whose members GraphQL cannot tell apart.
import type { Definition } from "../project/module";
import { definitionOf } from "../project/resolve";
import { flatMembers, hasQualifier, isErrorType, type Scoped } from "../project/types";
import type { Misfit } from "../schema/expansion";
import type { TypeNode } from "../syntax/summary";
import { makeEnum } from "./fixes/enums";
import { makeDistinct } from "./fixes/qualifiers";
import type { Finding } from "./kit/problem";
import { quoteType } from "./kit/wording";

export function unionMembers(misfit: Misfit, members: Scoped<TypeNode>[]): Finding {
  const { type, place } = misfit;
  const subject = members.length === 1 ? `${quoteType(type.node)} is not one` : `${quoteType(type.node)} has none`;
  const message = `The members of a GraphQL union must be distinct service classes, and ${subject}. ${adviceFor(members)}`;
  const classes = members.flatMap((member) => serviceClassOf(member) ?? []);
  const fixes: Finding["fixes"] = (context) =>
    classes.length === members.length ? makeDistinct(classes) : makeEnum(misfit, context);
  return { code: "GRAPHQL_110", message, place, fixes };
}

function adviceFor(members: Scoped<TypeNode>[]): string {
  const errors = members.find((member) => flatMembers(member).some(isErrorType));
  if (errors)
    return `${quoteType(errors.node)} is a named union, which counts as data even if it holds errors: write its members in place.`;
  if (members.every(({ node }) => node.kind === "singleton")) return "For a choice of fixed values, use an enum.";
  if (members.every(serviceClassOf)) return `Add \`distinct\` to ${members.length > 1 ? "each" : "the"} class.`;
  return "Declare each member as a `distinct service class`, or use a single type.";
}

function serviceClassOf({ node, scope }: Scoped<TypeNode>): Definition | undefined {
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  return definition?.declaration.kind === "class" && hasQualifier(definition.declaration, "service")
    ? definition
    : undefined;
}
