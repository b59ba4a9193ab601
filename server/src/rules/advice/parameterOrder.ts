// `graphql:Context` first and `graphql:Field` second: required before version 1.6, and recommended since.
import type { Scope } from "../../project/module";
import type { Scoped } from "../../project/types";
import { specialParameterOf } from "../../schema/mapType";
import type { Method, Parameter } from "../../syntax/summary";
import { rankOf, reorder } from "../kit/fixing/parameters";
import type { Context, Fix } from "../kit/problem";
import { defineRule, warning } from "../kit/rule";
import { isCalledOnlyByTheRuntime, relativesOf } from "../kit/fixing/signatures";

export const parameterOrder = defineRule({
  codes: { PARAMETER_ORDER: warning("Context and Field parameters out of order") },

  onRootOrType({ resolvers }, report) {
    for (const resolver of resolvers) {
      const { node, scope } = resolver;
      const ranks = node.parameters.map(({ type }) => rankOf({ node: type, scope }));
      const parameter = node.parameters[ranks.findIndex((rank, at) => rank < (ranks[at - 1] ?? 0))];
      if (!parameter) continue;
      const kind = specialParameterOf({ node: parameter.type, scope }) ?? "";
      const position = kind === "Context" || !ranks.includes(0) ? "first" : "right after the context";
      const message = `The \`graphql:${kind}\` parameter should come ${position}, before the field's arguments. Move it there.`;
      const fixes = (context: Context): Fix[] => sortParameters(resolver, context);
      report("PARAMETER_ORDER", { node: parameter, scope }, message, { isAdvice: true, fixes });
    }
  },
});

function sortParameters(method: Scoped<Method>, { package: subject }: Context): Fix[] {
  const rankIn = (scope: Scope) => (parameter: Parameter) => rankOf({ node: parameter.type, scope });
  const special = method.node.parameters.filter((parameter) => rankIn(method.scope)(parameter) < 2);
  // A parameter with a default cannot come before one without.
  if (special.some(({ kind }) => kind !== "required")) return [];
  const edits = relativesOf(method, subject).flatMap(({ node, scope }) => reorder(scope.file, node, rankIn(scope)));
  const names = special.map(({ name }) => `\`${name.text}\``).join(" and ");
  return [{ title: `Move ${names} to the front`, edits, isSafe: isCalledOnlyByTheRuntime(method, subject) }];
}
