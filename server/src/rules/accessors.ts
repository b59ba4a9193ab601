// Which methods a service, a class or an interface may have.
import type { Scoped } from "../project/types";
import type { Expansion } from "../schema/expansion";
import { placeOf } from "../schema/model";
import type { Method } from "../syntax/summary";
import { correctRootAccessor, useAccessor } from "./fixes/methods";
import { gather } from "./kit/gather";
import type { Finding } from "./kit/problem";

export function isSubscription({ kind, name }: Method): boolean {
  return kind === "resource" && name.text === "subscribe";
}

export function checkRootAccessors({ type, methods, isIncomplete }: Expansion): Finding[] {
  const findings = resourcesIn(methods)
    .filter(({ node }) => node.name.text !== "get" && !isSubscription(node))
    .map(({ node, scope }): Finding => ({
      code: "GRAPHQL_126",
      message:
        `\`${node.name.text}\` is not a GraphQL accessor. Use \`get\` for a query, \`subscribe\` for a subscription, ` +
        "or a `remote function` for a mutation.",
      place: placeOf({ node: node.name, scope }),
      fixes: (context) => correctRootAccessor({ node, scope }, context),
    }));
  if (resourcesIn(methods).some(({ node }) => node.name.text === "get") || isIncomplete) return findings;
  const message = "This service has no query, and GraphQL requires one. Add a `resource function get`.";
  return [...findings, { code: "GRAPHQL_113", message, place: type.place }];
}

export function checkObjectAccessors({ type, methods, record, isIncomplete }: Expansion): Finding[] {
  if (record ?? (type.kind !== "object" && type.kind !== "interface")) return [];
  const findings = gather(methods, ({ node, scope }): Finding[] => {
    const fixes: Finding["fixes"] = (context) => useAccessor({ node, scope }, "get", context);
    if (node.kind === "remote") {
      const message =
        `\`${type.name}\` is a GraphQL ${type.kind} type, and only a service has mutations. Move \`${node.name.text}\` ` +
        "to the service, or make it a `resource function get`.";
      return [{ code: "GRAPHQL_101", message, place: placeOf({ node: node.keyword, scope }), fixes }];
    }
    if (node.kind === "plain" || node.name.text === "get") return [];
    const message = `The fields of \`${type.name}\` must use the accessor \`get\`, not \`${node.name.text}\`. Only a service has mutations and subscriptions.`;
    return [{ code: "GRAPHQL_106", message, place: placeOf({ node: node.name, scope }), fixes }];
  });
  if (resourcesIn(methods).length > 0 || isIncomplete) return findings;
  const message = `\`${type.name}\` has no fields, and a GraphQL type needs at least one. Add a \`resource function get\`.`;
  return [...findings, { code: "GRAPHQL_113", message, place: type.place }];
}

function resourcesIn(methods: Scoped<Method>[]): Scoped<Method>[] {
  return methods.filter(({ node }) => node.kind === "resource");
}
