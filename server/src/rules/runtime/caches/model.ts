// What the library caches. A service has one table; a field takes its own `cacheConfig`, or else that of its parent.
import { annotationField } from "../../../project/annotations";
import { memoise } from "../../../project/caches/memo";
import type { Expansion, Resolver } from "../../../schema/expansion";
import type { Visit, Walk } from "../../../schema/walk";
import { outputsOf } from "../../kit/reading/outputs";
import { resourceConfigOf } from "../../kit/reading/prefetchName";
import { annotatedIn, resolverSettings, serviceSettings, type Setting } from "../../kit/reading/settings";

const DEFAULT_MAX_AGE = 60;

interface CachedResolver {
  resolver: Resolver;
  cache: Setting;
  visit: Visit;
}

export interface Caches {
  ofService: Setting;
  ofResolvers: CachedResolver[];
  /** Those from which the compiler learns that a table is wanted, and of what size. */
  seenByCompiler: CachedResolver[];
  /** Absent where that is not known. */
  hasTable: boolean | undefined;
}

export function cachesOf(walk: Walk): Caches {
  const { service, visits } = walk;
  const ofService = serviceSettings(service).at("cacheConfig");
  const ofResolvers = annotatedIn(walk).flatMap((visit) =>
    settingsIn(visit.expansion).map((own) => ({ ...own, visit })),
  );
  const seenByCompiler = ofResolvers.filter(isSeenByCompiler);
  const isWhole = !visits.some(({ expansion }) => expansion.isIncomplete);
  const isOn = isEnabled(ofService);
  const hasTable = seenByCompiler.length > 0 || isOn || (isWhole && isOn === false ? false : undefined);
  return { ofService, ofResolvers, seenByCompiler, hasTable };
}

const settingsIn = memoise(({ resolvers, type }: Expansion) =>
  resolvers
    .filter(({ node }) => node.annotations.length > 0 && type.kind !== "interface")
    .map((resolver) => ({ resolver, cache: resolverSettings(resolver).at("cacheConfig") }))
    .filter(({ cache }) => !cache.isAbsent),
);

export function isQuery({ node }: Resolver): boolean {
  return node.kind === "resource" && node.name.text === "get";
}

/** It reads the text of `get` methods in the service's module, and takes all but a literal `false` for enabled. */
function isSeenByCompiler({ resolver, cache, visit }: CachedResolver): boolean {
  if (!isQuery(resolver) || resolver.scope.module.source !== visit.expansion.home.source) return false;
  const enabled = cache.at("enabled").expression;
  const isOff = enabled?.kind === "boolean" && !enabled.value;
  return !isOff && annotationField(resourceConfigOf(resolver), "cacheConfig") !== undefined;
}

export function isEnabled(cache: Setting): boolean | undefined {
  return !cache.isAbsent && cache.at("enabled").boolean(true);
}

export function certainlyStores(cache: Setting): boolean {
  return isEnabled(cache) === true && (cache.at("maxAge").number(DEFAULT_MAX_AGE) ?? 0) > 0;
}

/**
 * The setting by which some field in the answer of a root resolver is stored, given the one that the resolver has or
 * inherits. The fields of a class are stored one by one, and so are those of some records.
 */
export function storedBelow(root: Expansion, { node: method }: Resolver, start: Setting): Setting | undefined {
  const waiting = outputsOf(root)
    .filter(({ step }) => step.hop?.method === method)
    .map(({ target }) => ({ type: target, inherited: start }));
  const seen = { storing: new Set<Expansion>(), other: new Set<Expansion>() };
  for (const { type, inherited } of waiting) {
    const stores = certainlyStores(inherited);
    const known = stores ? seen.storing : seen.other;
    if (known.has(type)) continue;
    known.add(type);
    if (stores && isStoredByField(type)) return inherited;

    const isInterface = type.type.kind === "interface";
    const own = new Map(settingsIn(type).map(({ resolver, cache }) => [resolver.node, cache]));
    const caches = isInterface ? [] : type.resolvers.map(({ node }) => own.get(node) ?? inherited);
    const storing = caches.find(certainlyStores);
    if (storing) return storing;
    for (const { step, target } of outputsOf(type)) {
      const { hop } = step;
      if (!isInterface || !hop)
        waiting.push({ type: target, inherited: (hop?.method && own.get(hop.method)) ?? inherited });
    }
  }
  return undefined;
}

function isStoredByField({ record, home }: Expansion): boolean {
  if (!record) return false;
  return record.fields.some(({ node }) => node.isOptional) || home.library.has("cachesEachRecordField");
}
