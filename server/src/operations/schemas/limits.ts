// What a service's settings forbid its clients. Whatever is configurable or computed is taken to forbid nothing.
import { inspectedAtStart } from "../../rules/kit/reading/outputs";
import { resolverSettings, serviceSettings } from "../../rules/kit/reading/settings";
import type { Walk } from "../../schema/walk";

export interface Limits {
  refusesIntrospection: boolean;
  maxDepth: number | undefined;
  complexity: Complexity | undefined;
}

interface Complexity {
  max: number;
  /** What a field costs if it is not in `costs`. */
  defaultCost: number;
  /** By `Type.field`. One that is not known is `NaN`. */
  costs: Map<string, number>;
}

export function limitsOf(walk: Walk): Limits {
  const settings = serviceSettings(walk.service);
  const maxDepth = settings.at("maxQueryDepth").number();
  return {
    refusesIntrospection: settings.at("introspection").boolean() === false,
    maxDepth: maxDepth !== undefined && maxDepth > 0 ? maxDepth : undefined,
    complexity: complexityOf(walk),
  };
}

function complexityOf({ service, schema, visits }: Walk): Complexity | undefined {
  const config = serviceSettings(service).at("queryComplexityConfig");
  const max = config.at("maxComplexity").number(100);
  const defaultCost = config.at("defaultFieldComplexity").number(1);
  const isEnforced = !config.isAbsent && config.at("warnOnly").boolean(false) === false;
  if (!isEnforced || max === undefined || max <= 0 || defaultCost === undefined) return undefined;

  // The library reads costs as it starts, and misses those of a class that is known only through an interface.
  const inspected = inspectedAtStart(service);
  const priced = visits.filter(
    ({ expansion }) => inspected.has(expansion) || schema.entities?.has(expansion.type.name),
  );
  const costs = new Map<string, number>();
  for (const resolver of priced.flatMap(({ expansion }) => expansion.resolvers)) {
    const cost = resolverSettings(resolver).at("complexity");
    if (!cost.isAbsent) costs.set(`${resolver.owner}.${resolver.field.name}`, cost.number() ?? NaN);
  }
  return { max, defaultCost, costs };
}
