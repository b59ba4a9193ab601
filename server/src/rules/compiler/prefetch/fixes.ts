// Fixes that add a prefetch method, or bring one in line with its resolver.
import { annotationField } from "../../../project/annotations";
import { GRAPHQL } from "../../../project/resolve";
import type { Scoped } from "../../../project/types";
import { specialParameterOf } from "../../../schema/mapType";
import type { Method, Parameter } from "../../../syntax/summary";
import { Draft } from "../../kit/fixing/draft";
import { append, findToken, indentAt, remove, removeItem, tokensIn } from "../../kit/fixing/edits";
import { unusedName } from "../../kit/fixing/identifiers";
import { insertParameter } from "../../kit/fixing/parameters";
import { PREFETCH_SETTING, resourceConfigOf } from "../../kit/reading/prefetchName";
import type { Context, Fix } from "../../kit/problem";
import { isCalledOnlyByTheRuntime, ownerOf, relativesOf } from "../../kit/fixing/signatures";
import { quoteType } from "../../kit/messages/wording";

/** It takes the context and the resolver's arguments, and does nothing yet. */
export function addPrefetchMethod(resolver: Scoped<Method>, name: string, context: Context): Fix[] {
  const { node, scope } = resolver;
  const { file } = scope;
  const { methods = [], fields = [] } = ownerOf(resolver)?.node ?? {};
  const isTaken = [...methods, ...fields].some((member) => member.name.text === name);
  if (isTaken || !/^[A-Za-z_]\w*$/.test(name)) return [];

  const draft = new Draft(context);
  const kindOf = ({ type }: Parameter): string | undefined => specialParameterOf({ node: type, scope });
  const written = ({ type, name }: Parameter): string => `${file.textOf(type)} ${file.textOf(name)}`;
  const own = node.parameters.find((parameter) => kindOf(parameter) === "Context");
  const parameters = [
    own ? written(own) : `${draft.spell(scope, GRAPHQL, "Context")} ${contextNameIn(resolver)}`,
    ...node.parameters.filter((one) => !kindOf(one) && one.kind !== "rest").map(written),
  ];
  const qualifiers = { start: node.annotations.at(-1)?.end ?? node.start, end: node.name.start };
  const head = `${findToken(file, qualifiers, "isolated") ? "isolated " : ""}function ${name}(${parameters.join(", ")})`;
  const indent = indentAt(file, node.keyword.start);
  draft.add(scope, append(file, node.end, `\n\n${indent}${head} {\n${indent}}`));
  return draft.finish(`Add the prefetch method \`${name}\``);
}

export function addContext(prefetch: Scoped<Method>, resolver: Scoped<Method>, context: Context): Fix[] {
  const draft = new Draft(context);
  const relatives = relativesOf(prefetch, context.package);
  const name = contextNameIn(...relatives);
  for (const { node, scope } of relatives) {
    draft.add(scope, insertParameter(scope.file, node, 0, `${draft.spell(scope, GRAPHQL, "Context")} ${name}`));
  }
  // A method that only happens to be called `preBooks` may have been meant as a helper. One with a parameter that is
  // refused may have been meant to take its context there.
  const isNamedOutright = annotationField(resourceConfigOf(resolver), PREFETCH_SETTING) !== undefined;
  const offered = resolver.node.parameters.map((parameter) => parameter.name.text);
  const isOtherwiseRight = prefetch.node.parameters.every((parameter) => offered.includes(parameter.name.text));
  const isSafe = isNamedOutright && isOtherwiseRight && isCalledOnlyByTheRuntime(prefetch, context.package);
  return draft.finish("Add a `graphql:Context` parameter", isSafe);
}

/** Gives it the type that the resolver's parameter of its name has, or takes it out. */
export function correctParameter(
  { node: prefetch, scope }: Scoped<Method>,
  parameter: Parameter,
  resolver: Scoped<Method>,
  context: Context,
): Fix[] {
  const draft = new Draft(context);
  const name = parameter.name.text;
  const namesake = resolver.node.parameters.find((other) => other.name.text === name);
  if (namesake) {
    draft.replace({ node: parameter.type, scope }, draft.copy({ node: namesake.type, scope: resolver.scope }, scope));
    return draft.finish(`Change the type of \`${name}\` to ${quoteType(namesake.type)}`);
  }
  for (const edit of removeItem(scope.file, prefetch.parameters, parameter)) draft.add(scope, edit);
  return draft.finish(`Remove the parameter \`${name}\``);
}

export function removeReturnType({ node, scope }: Scoped<Method>, context: Context): Fix[] {
  const { file } = scope;
  const tokens = [...tokensIn(file, { start: node.parentheses.end, end: node.body?.start ?? node.end - 1 })];
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return [];
  const draft = new Draft(context);
  draft.add(scope, remove(file, { start: first.start, end: last.end }));
  const givesAValue = node.body && /^=>|\bcheck\b|\bfail\b|\breturn\s+[^\s;]/.test(file.textOf(node.body));
  return draft.finish(`Remove the return type${givesAValue ? " (the body must then stop returning a value)" : ""}`);
}

/** One that hides nothing that the methods use. */
function contextNameIn(...methods: Scoped<Method>[]): string {
  const tokens = methods.flatMap(({ node, scope }) => [...tokensIn(scope.file, node)]);
  return unusedName("context", (name) =>
    tokens.some(({ kind, text }) => (kind === "template" ? text.includes(name) : text.replace(/^'/, "") === name)),
  );
}
