// Which services are GraphQL services.
import { findAnnotation } from "../project/annotations";
import { type Definition, isKind, type Module, type Scope } from "../project/module";
import { remembered } from "../project/caches/remembered";
import { definitionOf, GRAPHQL, moduleIdOf, SUBGRAPH } from "../project/resolve";
import { type Scoped, writtenMembers } from "../project/types";
import type { Expression, Reference, Service, TypeNode, VariableDeclaration } from "../syntax/summary";

interface Started {
  /** Of any protocol. */
  services: Definition<Service>[];
  listeners: Definition<VariableDeclaration>[];
}

/** Every key asks for those of every file. A file's definitions are a new map after each edit of it. */
const started = new WeakMap<Scope["definitions"], Started>();

export function startedIn({ definitions }: Scope): Started {
  return remembered(started, definitions, () => {
    const all = [...definitions.values()];
    const variables = all.filter((one) => isKind(one, "variable"));
    return {
      services: all.filter((one) => isKind(one, "service")),
      listeners: variables.filter(({ declaration }) => declaration.qualifiers.includes("listener")),
    };
  });
}

export function findServices(module: Module): Definition<Service>[] {
  return module.scopes.flatMap((scope) => startedIn(scope).services.filter(isGraphqlService));
}

function isGraphqlService(service: Definition<Service>): boolean {
  return graphqlMarkOf(service) !== undefined;
}

/**
 * The `graphql:Listener` or `graphql:Service` that makes it a GraphQL service. One that lacks its import, or a misspelt
 * listener, counts too, so that the fault is reported and the service does not vanish.
 */
export function graphqlMarkOf({ declaration, scope }: Definition<Service>): Scoped<Reference> | undefined {
  if (declaration.form !== "declaration") {
    const node = declaration.type;
    return node && isOfGraphql(scope, node) && node.name === "Service" ? { node, scope } : undefined;
  }
  for (const listener of declaration.listeners) {
    const type = typeOf({ node: listener, scope });
    if (!type) continue;
    const members = writtenMembers(type.node).filter((member) => isOfGraphql(type.scope, member));
    const node = members.find((member) => member.name === "Listener" || member === type.node);
    if (node) return { node, scope: type.scope };
  }
  return undefined;
}

function isOfGraphql(scope: Scope, type: TypeNode): type is Reference {
  if (type.kind !== "reference") return false;
  const moduleId = moduleIdOf(scope, type);
  return moduleId === undefined ? type.prefix === "graphql" : moduleId === GRAPHQL;
}

/** Its inclusions, and the type that it is declared with. */
export function includedBy({ inclusions, type }: Service): Reference[] {
  return type?.kind === "reference" ? [...inclusions, type] : inclusions;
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
