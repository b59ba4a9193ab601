// The methods that the library hands a request's context to.
import { annotationField, findAnnotation } from "../../../project/annotations";
import { evaluate } from "../../../project/constants";
import type { Scope } from "../../../project/module";
import { remembered } from "../../../project/caches/remembered";
import { GRAPHQL, names } from "../../../project/resolve";
import { flatMembers, type Scoped } from "../../../project/types";
import type { Resolver } from "../../../schema/expansion";
import type { Walk } from "../../../schema/walk";
import type { Method, TypeNode } from "../../../syntax/summary";
import { capitalised } from "../../kit/fixing/identifiers";
import { interceptorsIn } from "../../kit/reading/interceptors";
import { PREFETCH_SETTING, resourceConfigOf } from "../../kit/reading/prefetchName";
import type { Holder } from "./usage";

export interface Entries {
  /** The parameters of resolvers, prefetch methods and interceptors that take it. */
  holders: Holder[];
  areAllKnown: boolean;
  /** Loaders are dispatched only after a prefetch method has run. */
  hasPrefetchMethod: boolean;
}

/** A walk outlives edits in bodies, and this reads none. */
const known = new WeakMap<Walk, Entries>();

export function entriesOf(walk: Walk): Entries {
  return remembered(known, walk, () => findEntries(walk));
}

function findEntries({ service: { declaration, scope }, visits }: Walk): Entries {
  const objects = visits.map(({ expansion }) => expansion).filter(({ type }) => type.kind === "object");
  const resolvers = objects.flatMap((object) => object.resolvers);
  const prefetchMethods = objects.flatMap(({ methods, resolvers: own }) => {
    const plain = methods.filter(({ node }) => node.kind === "plain" && node.name.text !== "init");
    const names = new Set(plain.length > 0 ? own.flatMap(prefetchNamesOf) : []);
    return plain.filter(({ node }) => names.has(node.name.text) || names.has(undefined));
  });
  const interceptors = [
    ...interceptorsIn({ node: findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig"), scope }),
    ...resolvers.flatMap((resolver) => interceptorsIn({ node: resourceConfigOf(resolver), scope: resolver.scope })),
  ].map(({ definition }) => {
    const node = definition?.declaration.methods.find(({ name }) => name.text === "execute");
    return definition && node && { node, scope: definition.scope };
  });
  const isWalkWhole = visits.every(({ expansion }) => !expansion.isIncomplete && expansion.misfits.length === 0);
  return {
    holders: byFile([...interceptors.flatMap((one) => one ?? []), ...resolvers, ...prefetchMethods]).flatMap(holdersIn),
    areAllKnown: isWalkWhole && !interceptors.includes(undefined),
    hasPrefetchMethod: prefetchMethods.length > 0,
  };
}

/** Only the files that were read last stay parsed. */
function byFile(methods: Scoped<Method>[]): Scoped<Method>[] {
  const groups = new Map<Scope, Scoped<Method>[]>();
  for (const method of methods) remembered(groups, method.scope, (): Scoped<Method>[] => []).push(method);
  return [...groups.values()].flat();
}

export function holdersIn({ node, scope }: Scoped<Method>): Holder[] {
  return node.parameters
    .filter(({ type }) => mayBeContext({ node: type, scope }))
    .map((parameter) => ({ node, scope, parameter }));
}

/** Through aliases and unions. */
export function mayBeContext({ node, scope }: Scoped<TypeNode | undefined>): boolean {
  if (names(scope, node, GRAPHQL, "Context")) return true;
  return !!node && flatMembers({ node, scope }).some((one) => names(one.scope, one.node, GRAPHQL, "Context"));
}

/** The running service looks for one at each segment of a path. A name that is not known is `undefined`. */
function prefetchNamesOf(resolver: Resolver): (string | undefined)[] {
  const { node: method, scope } = resolver;
  const config = resourceConfigOf(resolver);
  if (config?.value?.fields.some((field) => field.kind !== "named" || field.isQuoted)) return [undefined];
  const names = (method.kind === "remote" ? [method.name] : method.path).map(({ text }) =>
    /^[a-z]/.test(text) ? `pre${capitalised(text)}` : text,
  );
  const setting = annotationField(config, PREFETCH_SETTING);
  if (!setting) return names;
  const value = setting.value && evaluate(scope, setting.value);
  return [...names.slice(0, -1), value?.kind === "string" ? value.value : undefined];
}
