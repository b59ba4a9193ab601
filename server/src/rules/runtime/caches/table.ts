// The table that a service's cached answers share, and how long they stay in it.
import { placeOf } from "../../../schema/model";
import type { Reporter } from "../../kit/rule";
import { type Caches, certainlyStores, isEnabled, isQuery } from "./model";

export function checkTable(caches: Caches, report: Reporter<"BROKEN_CACHE" | "REFUSED_SETTING">): void {
  const { ofService, ofResolvers, seenByCompiler, hasTable } = caches;
  if (hasTable === false) {
    const [first, ...others] = ofResolvers.filter(({ resolver, cache }) => isQuery(resolver) && certainlyStores(cache));
    if (!first) return;
    const message =
      `Each request for \`${first.resolver.field.name}\` fails with "Cache table not found": the compiler makes a cache only for ` +
      "a `cacheConfig` that is written out in the service's own module. Give one to the service, or to one of its queries.";
    const related = others.map(({ cache }) => ({ place: placeOf(cache), message: "This field fails too" }));
    return report("BROKEN_CACHE", first.cache, message, { related, visit: first.visit });
  }

  // The table has the service's size, or else the largest that a resolver writes as a literal.
  const sizes = seenByCompiler.map(({ cache, visit }) => ({ size: cache.at("maxSize"), visit }));
  const [first] = sizes;
  const areAllZero = sizes.every(({ size }) => size.expression?.kind === "number" && size.number() === 0);
  if (!first || !areAllZero || isEnabled(ofService) !== false) return;
  const message = "A `maxSize` of 0 stops the service from starting. For no cache, write `enabled: false`.";
  report("REFUSED_SETTING", first.size, message, { visit: first.visit });
}

/** An age of 0 says that nothing is to be kept, but -1 means "for ever" to `ballerina/cache`. */
export function checkAges({ ofService, ofResolvers }: Caches, report: Reporter<"INEFFECTIVE_CACHE">): void {
  const queries = ofResolvers.filter(({ resolver }) => isQuery(resolver));
  for (const { cache, visit } of [{ cache: ofService, visit: undefined }, ...queries]) {
    const age = cache.at("maxAge");
    const seconds = age.number() ?? 0;
    // Below -1, the service's own does not start, which is reported as that.
    if (!isEnabled(cache) || seconds >= 0 || (cache === ofService && seconds < -1)) continue;
    const message = `A \`maxAge\` of ${seconds} keeps nothing, and does not mean "for ever". Give the seconds for which an answer is kept.`;
    report("INEFFECTIVE_CACHE", age, message, { visit, isAdvice: true });
  }
}
