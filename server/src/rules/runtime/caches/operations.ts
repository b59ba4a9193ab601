// A mutation or a subscription is never cached itself, but the fields of its answer inherit its cache setting.
import { remembered } from "../../../project/caches/remembered";
import { expandService } from "../../../schema/expand";
import type { Resolver } from "../../../schema/expansion";
import { placeOf } from "../../../schema/model";
import type { Walk } from "../../../schema/walk";
import type { Span } from "../../../syntax/summary";
import { addSetting } from "../../kit/fixing/addSetting";
import { replace } from "../../kit/fixing/edits";
import { isSubscription } from "../../kit/fixing/methods";
import { resourceConfigOf } from "../../kit/reading/prefetchName";
import type { Edit, Fix } from "../../kit/problem";
import type { Reporter } from "../../kit/rule";
import type { Setting } from "../../kit/reading/settings";
import { type Caches, certainlyStores, isEnabled, isQuery, storedBelow } from "./model";

type CacheReport = Reporter<"BROKEN_CACHE" | "INEFFECTIVE_CACHE">;

export const NO_CACHE = "cacheConfig: {enabled: false}";

export function checkMutationsAndSubscriptions({ service }: Walk, caches: Caches, report: CacheReport): void {
  const root = expandService(service);
  const frozen = new Map<Span, { cause: Setting; subscriptions: Resolver[] }>();
  for (const resolver of root.resolvers.filter((one) => !isQuery(one))) {
    const own = caches.ofResolvers.find((one) => one.resolver === resolver)?.cache;
    if (!own && !isSubscription(resolver.node)) continue;
    const cause = storedBelow(root, resolver, own ?? caches.ofService);
    if (own && certainlyStores(own)) checkOwnSetting(resolver, own, cause === own, caches, report);
    if (!cause || cause === own || !caches.hasTable || !isSubscription(resolver.node)) continue;
    remembered(frozen, cause.node, () => ({ cause, subscriptions: [] as Resolver[] })).subscriptions.push(resolver);
  }
  for (const { cause, subscriptions } of frozen.values())
    reportFrozen(subscriptions, cause, cause === caches.ofService, report);
}

function checkOwnSetting(
  resolver: Resolver,
  own: Setting,
  isInherited: boolean,
  caches: Caches,
  report: CacheReport,
): void {
  const kind = isSubscription(resolver.node) ? "subscription" : "mutation";
  const fixes = (): Fix[] => own.removal();
  if (!isInherited) {
    return report("INEFFECTIVE_CACHE", own, `A ${kind} is never cached, so this setting does nothing. Remove it.`, {
      fixes,
    });
  }
  const repeats =
    kind === "subscription"
      ? "every event repeats the first one's values until they expire"
      : "a second call with the same arguments gets the first one's values";
  const effect = caches.hasTable === false ? 'they fail with "Cache table not found"' : repeats;
  // With no setting of its own, it would take the service's.
  const mayBeRemoved = isEnabled(caches.ofService) === false;
  const remedy = mayBeRemoved ? "Remove it." : `Write \`${NO_CACHE}\`.`;
  const message = `A ${kind} is never cached, but the fields of its answer take this setting, so ${effect}. ${remedy}`;
  const turnOff = (): Fix[] => {
    const edits = [replace(own.scope.file, own.node, NO_CACHE)];
    return own.expression ? [{ title: `Turn the cache off for this ${kind}`, edits, isSafe: false }] : [];
  };
  report("BROKEN_CACHE", own, message, { fixes: mayBeRemoved ? fixes : turnOff });
}

function reportFrozen(subscriptions: Resolver[], cause: Setting, isOfService: boolean, report: CacheReport): void {
  const [first, ...others] = subscriptions;
  if (!first) return;
  const start = `Every event of \`${first.field.name}\` repeats the first one's`;
  const message = isOfService
    ? `${start} values until they expire, as the service's cache also holds the fields of events. Give the subscription \`${NO_CACHE}\`.`
    : `${start} value for a field that has its own \`cacheConfig\`, until it expires. Remove that setting, or send another type.`;
  const title = `Turn the cache off for ${others.length > 0 ? "these subscriptions" : "this subscription"}`;
  report("BROKEN_CACHE", first.field.place, message, {
    related: [
      { place: placeOf(cause), message: "The cache setting" },
      ...others.map(({ field }) => ({ place: field.place, message: "This subscription repeats too" })),
    ],
    fixes: () => (isOfService ? [{ title, edits: subscriptions.flatMap(turnCacheOff), isSafe: false }] : []),
  });
}

export function turnCacheOff(resolver: Resolver): Edit[] {
  return addSetting(resolver, "ResourceConfig", resourceConfigOf(resolver), NO_CACHE);
}
