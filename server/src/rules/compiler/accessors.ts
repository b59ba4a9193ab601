// Which methods a service, a class or an interface may have.
import type { Scoped } from "../../project/types";
import { splitUnion } from "../../schema/members";
import type { Method } from "../../syntax/summary";
import { insert, replace } from "../kit/fixing/edits";
import { fromAccessorToPath, inEachRelative, isSubscription, methodNameFor } from "../kit/fixing/methods";
import type { Context, Fix } from "../kit/problem";
import { defineRule, error } from "../kit/rule";
import { ownerOf } from "../kit/fixing/signatures";
import { nameOfMethod } from "../kit/messages/wording";

export const accessors = defineRule({
  codes: {
    GRAPHQL_101: error("A remote method in an object type"),
    GRAPHQL_106: error("An object type's accessor is not get"),
    GRAPHQL_113: error("A service or an object type with no field"),
    GRAPHQL_126: error("A service's accessor is not get or subscribe"),
  },

  onRoot({ type, methods, isIncomplete }, report) {
    for (const { node, scope } of methods) {
      if (node.kind !== "resource" || node.name.text === "get" || isSubscription(node)) continue;
      const message =
        `\`${node.name.text}\` is not a GraphQL accessor. Use \`get\` for a query, \`subscribe\` for a subscription, ` +
        "or a `remote function` for a mutation.";
      report("GRAPHQL_126", { node: node.name, scope }, message, {
        fixes: (context) => correctRootAccessor({ node, scope }, context),
      });
    }
    if (isIncomplete || methods.some(({ node }) => node.kind === "resource" && node.name.text === "get")) return;
    report(
      "GRAPHQL_113",
      type.place,
      "This service has no query, and GraphQL requires one. Add a `resource function get`.",
    );
  },

  onType({ type, methods, record, isIncomplete }, report) {
    if (record ?? (type.kind !== "object" && type.kind !== "interface")) return;
    for (const { node, scope } of methods) {
      const fixes = (context: Context): Fix[] => useAccessor({ node, scope }, "get", context);
      if (node.kind === "remote") {
        const message =
          `\`${type.name}\` is a GraphQL ${type.kind} type, and only a service has mutations. Move \`${node.name.text}\` ` +
          "to the service, or make it a `resource function get`.";
        report("GRAPHQL_101", { node: node.keyword, scope }, message, { fixes });
      } else if (node.kind === "resource" && node.name.text !== "get") {
        const message = `The fields of \`${type.name}\` must use the accessor \`get\`, not \`${node.name.text}\`. Only a service has mutations and subscriptions.`;
        report("GRAPHQL_106", { node: node.name, scope }, message, { fixes });
      }
    }
    if (isIncomplete || methods.some(({ node }) => node.kind === "resource")) return;
    const message = `\`${type.name}\` has no fields, and a GraphQL type needs at least one. Add a \`resource function get\`.`;
    report("GRAPHQL_113", type.place, message);
  },
});

const READING_ACCESSORS = /^(get|query|read|fetch|find|list|head)/i;

/** The likeliest first: a stream can only be a subscription, and `post` or `delete` change something. */
function correctRootAccessor(method: Scoped<Method>, context: Context): Fix[] {
  const { node, scope } = method;
  const returned = node.returnType && splitUnion({ node: node.returnType, scope }).data[0];
  if (returned?.kind === "stream") return useAccessor(method, "subscribe", context);
  const [query, mutation] = [useAccessor(method, "get", context), makeRemote(method, context)];
  return READING_ACCESSORS.test(node.name.text) ? [...query, ...mutation] : [...mutation, ...query];
}

/** Of a resource or a remote method. */
function useAccessor(method: Scoped<Method>, accessor: string, context: Context): Fix[] {
  const path = nameOfMethod(method.node);
  const isTaken = (other: Method): boolean =>
    other.kind === "resource" && other.name.text === accessor && nameOfMethod(other) === path;
  if (ownerOf(method)?.node.methods.some(isTaken)) return [];
  return inEachRelative(method, context, `Make it \`resource function ${accessor} ${path}\``, ({ node, scope }) =>
    node.kind === "resource"
      ? [replace(scope.file, node.name, accessor)]
      : [replace(scope.file, node.keyword, "resource"), insert(scope.file, node.name.start, `${accessor} `)],
  );
}

function makeRemote(method: Scoped<Method>, context: Context): Fix[] {
  const name = methodNameFor(method);
  if (name === undefined) return [];
  return inEachRelative(method, context, `Make it the mutation \`remote function ${name}\``, ({ node, scope }) => [
    replace(scope.file, node.keyword, "remote"),
    replace(scope.file, fromAccessorToPath(node), name),
  ]);
}
