// A service's cache also holds the fields of a mutation's answer, under the mutation's name and arguments.
import type { Scope } from "../../../project/module";
import { remembered } from "../../../project/caches/remembered";
import { moduleIdOf } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import { Values } from "../../../project/values";
import { expandService } from "../../../schema/expand";
import type { Resolver } from "../../../schema/expansion";
import { placeOf } from "../../../schema/model";
import type { Walk } from "../../../schema/walk";
import type { Code, Term } from "../../../syntax/bodies/model";
import type { Span } from "../../../syntax/summary";
import type { Context } from "../../kit/problem";
import type { Reporter } from "../../kit/rule";
import { resolverSettings, serviceSettings } from "../../kit/reading/settings";
import { together } from "../../kit/messages/manyPlaces";
import { mayInvalidate } from "./invalidations";
import { certainlyStores, storedBelow } from "./model";
import { NO_CACHE, turnCacheOff } from "./operations";

/** The functions that give another value each time. */
const FRESH = /^ballerina\/(?:uuid:create|random:create|time:(?:utc|monotonic)Now)/;

/** A walk outlives edits in bodies. */
const stored = new WeakMap<Walk, Resolver[]>();

/** Many mutations would answer the same anyway, so only those are reported whose code shows that they would not. */
export function checkRepeatedAnswers(context: Context, report: Reporter<"BROKEN_CACHE">): void {
  const { walk } = context;
  const values = new Values(context.package);
  const repeating = remembered(stored, walk, () => mutationsStoredBy(walk)).filter(
    (mutation) => answersAnew(mutation) && !mayInvalidate(values, mutation.field.name),
  );
  const all = together(
    repeating.map(({ owner, field }) => ({ place: field.place, coordinate: `${owner}.${field.name}` })),
    context,
  );
  if (!all) return;
  const { first, others, related } = all;
  const message = `A second call of \`${first.coordinate}\` with the same arguments will run, and be answered with the first one's values, as the service's cache also holds the fields of its answer.${others} Give the mutation \`${NO_CACHE}\`.`;
  const title = `Turn the cache off for ${repeating.length > 1 ? "these mutations" : "this mutation"}`;
  report("BROKEN_CACHE", first.place, message, {
    related: [
      { place: placeOf(serviceSettings(walk.service).at("cacheConfig")), message: "The cache setting" },
      ...related,
    ],
    fixes: () => [{ title, edits: repeating.flatMap(turnCacheOff), isSafe: false }],
  });
}

function mutationsStoredBy({ service }: Walk): Resolver[] {
  const cache = serviceSettings(service).at("cacheConfig");
  if (!certainlyStores(cache)) return [];
  const root = expandService(service);
  return root.resolvers.filter(
    (resolver) =>
      resolver.node.kind === "remote" &&
      resolverSettings(resolver).at("cacheConfig").isAbsent &&
      storedBelow(root, resolver, cache) === cache,
  );
}

/** Whether what it returns is built from a fresh value, or from a count that it keeps. */
function answersAnew({ node: method, scope }: Resolver): boolean {
  const code = scope.file.bodies.codeAt(method);
  if (!code || code.isBroken) return false;
  const counted = countedIn(code, method, scope);
  const sources = new Set(code.returns);
  for (const term of sources) {
    if (counted.has(scope.file.textOf(term))) return true;
    const callee = term.kind === "call" && term.callee.kind === "reference" ? term.callee : undefined;
    if (callee && FRESH.test(`${moduleIdOf(scope, callee)}:${callee.name}`)) return true;
    for (const part of partsOf(term)) sources.add(part);
  }
  return false;
}

/** The text of what `+=` or `-=` changes and outlives the call. A mapping that is looked up counts as a whole. */
function countedIn({ assignments }: Code, method: Span, { file }: Scope): Set<string> {
  const counted = assignments.flatMap(({ target, value }): Term[] => {
    const isCount = covers(method, target) && /^\s*[+-]=/.test(file.text.slice(target.end, value.start));
    if (!isCount || target.kind === "variable") return [];
    if (target.kind !== "access" || target.object.kind !== "variable") return [target];
    const held = target.object.variable.value;
    const isLookedUp = held?.kind === "access" || (held?.kind === "method call" && held.method.text === "get");
    return isLookedUp ? [target, target.object] : [];
  });
  return new Set(counted.map((term) => file.textOf(term)));
}

/** What a value is made of. What a function does with its arguments is not known. */
function partsOf(term: Term): Term[] {
  switch (term.kind) {
    case "variable":
      return term.variable.value ? [term.variable.value] : [];
    case "new":
      return term.arguments?.map(({ value }) => value) ?? [];
    case "mapping":
      return term.fields.map(({ value }) => value);
    case "list":
      return term.items;
    case "sum":
    case "template":
      return term.parts;
    case "cast":
    case "interpolation":
      return [term.operand];
    case "method call":
      return ["clone", "cloneReadOnly", "toString"].includes(term.method.text) ? [term.receiver] : [];
    default:
      return [];
  }
}
