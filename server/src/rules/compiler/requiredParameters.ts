// Parameters with defaults come after those without, and a rest parameter comes last.
import type { Scoped } from "../../project/types";
import type { Method } from "../../syntax/summary";
import { rankOf, reorder } from "../kit/fixing/parameters";
import type { Context, Fix } from "../kit/problem";
import { defineRule, error } from "../kit/rule";
import { isCalledOnlyByTheRuntime, relativesOf } from "../kit/fixing/signatures";

/** After every rank that `rankOf` gives. */
const LAST = 3;

export const requiredParameters = defineRule({
  codes: {
    REQUIRED_AFTER_DEFAULT: error("A required parameter after one with a default"),
    PARAMETER_AFTER_REST: error("A parameter after a rest parameter"),
  },

  onRootOrType({ resolvers }, report) {
    for (const resolver of resolvers) {
      const { node, scope } = resolver;
      const rest = node.parameters.find(({ kind }) => kind === "rest");
      const next = rest && node.parameters.find(({ start }) => start > rest.start);
      if (next) {
        const message = `\`${next.name.text}\` cannot follow \`${rest.name.text}\`, which takes all the remaining arguments. Move it, or make \`${rest.name.text}\` an array.`;
        report("PARAMETER_AFTER_REST", { node: next.name, scope }, message);
      }
      const first = node.parameters.find(({ kind }) => kind === "defaultable");
      const late = first && node.parameters.find(({ kind, start }) => kind === "required" && start > first.start);
      if (!late) continue;
      const message = `\`${late.name.text}\` has no default, so it must come before \`${first.name.text}\`, which has one. Move it: clients pass arguments by name.`;
      report("REQUIRED_AFTER_DEFAULT", { node: late.name, scope }, message, {
        fixes: (context) => putDefaultsLast(resolver, context),
      });
    }
  },
});

function putDefaultsLast(method: Scoped<Method>, { package: subject }: Context): Fix[] {
  const required = method.node.parameters.filter(({ kind }) => kind === "required").map(({ name }) => name.text);
  // The methods that must agree with this one may have other defaults, and still need one order.
  const edits = relativesOf(method, subject).flatMap(({ node, scope }) =>
    reorder(scope.file, node, ({ name, type }) =>
      required.includes(name.text) ? rankOf({ node: type, scope }) : LAST,
    ),
  );
  return [{ title: "Put the parameters with defaults last", edits, isSafe: isCalledOnlyByTheRuntime(method, subject) }];
}
