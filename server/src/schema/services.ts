// Which services are GraphQL services.
import { findAnnotation } from "../project/annotations";
import { type Definition, isKind, type Module, type Scope } from "../project/module";
import { definitionOf, GRAPHQL, names, SUBGRAPH } from "../project/resolve";
import { type Scoped, writtenMembers } from "../project/types";
import type { Expression, Service, TypeNode } from "../syntax/summary";

export function findServices(module: Module): Definition<Service>[] {
  return module.scopes.flatMap((scope) =>
    [...scope.definitions.values()].filter((one) => isKind(one, "service")).filter(isGraphqlService),
  );
}

function isGraphqlService({ declaration, scope }: Definition<Service>): boolean {
  if (declaration.form !== "declaration") return names(scope, declaration.type, GRAPHQL, "Service");
  return declaration.listeners.some((listener) => {
    const type = typeOf({ node: listener, scope });
    return type && writtenMembers(type.node).some((member) => names(type.scope, member, GRAPHQL, "Listener"));
  });
}

export function isSubgraph({ declaration, scope }: Definition<Service>): boolean {
  return findAnnotation(scope, declaration.annotations, SUBGRAPH, "Subgraph") !== undefined;
}

/** As in `/a/b`. Empty for the root, and for a service that is attached by code. */
export function basePathOf({ declaration }: Definition<Service>): string {
  const path = declaration.basePath?.text ?? "";
  return path === "/" ? "" : path;
}

/** The declared type of an expression, where a name, a call or a `new` gives it. */
export function typeOf(start: Scoped<Expression>): Scoped<TypeNode> | undefined {
  const seen = new Set<Expression>();
  let scope: Scope = start.scope;
  for (let node: Expression | undefined = start.node; node && !seen.has(node);) {
    seen.add(node);
    if ((node.kind === "new" || node.kind === "cast") && node.type) return { node: node.type, scope };
    if (node.kind === "check" || node.kind === "parenthesised" || node.kind === "cast") {
      node = node.operand;
      continue;
    }
    const name: Expression = node.kind === "call" ? node.callee : node;
    const definition: Definition | undefined = name.kind === "reference" ? definitionOf(scope, name) : undefined;
    if (!definition) return undefined;
    const { declaration }: Definition = definition;
    scope = definition.scope;
    if (declaration.kind === "function") return declaration.returnType && { node: declaration.returnType, scope };
    if (declaration.kind !== "variable") return undefined;
    if (declaration.type) return { node: declaration.type, scope };
    node = declaration.value;
  }
  return undefined;
}

/** The listener variable that the service is declared on. */
export function listenerOf({ declaration, scope }: Definition<Service>): Definition | undefined {
  const [listener] = declaration.listeners;
  return listener?.kind === "reference" ? definitionOf(scope, listener) : undefined;
}
