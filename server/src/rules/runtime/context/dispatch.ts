// A data loader has a result for a key only after the key is added, and the loader is dispatched.
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import type { Values } from "../../../project/values";
import type { Resolver } from "../../../schema/expansion";
import { placeOf } from "../../../schema/model";
import type { Method, Parameter } from "../../../syntax/summary";
import { addSetting } from "../../kit/fixing/addSetting";
import { isSubscription } from "../../kit/fixing/methods";
import { defaultPrefetchName, PREFETCH_SETTING, resourceConfigOf } from "../../kit/reading/prefetchName";
import type { Fix } from "../../kit/problem";
import { nameOfMethod } from "../../kit/messages/wording";
import { holdersIn, mayBeContext } from "./entries";
import type { Flow } from "./flow";
import { type Advice, LOADERS, quoteKey, type Warning } from "./keys";
import { type Key, type LoaderCall, spanAt, usageBy } from "./usage";

interface Loader {
  key: Key;
  calls: LoaderCall[];
  /** It may be of a class of the user's, or go to other code. */
  isInDoubt: boolean;
  isRegistered: boolean;
}

/** One for each loader of each service. Code that services share is left alone if it works for one of them. */
export function emptyLoaders(flows: Flow[], values: Values): Warning[] {
  const loaders = flows.flatMap((flow) => loadersOf(flow).map((loader) => ({ flow, loader })));
  const judged = loaders.map(({ flow, loader }) => ({ flow, loader, fault: faultOf(loader, flow) }));
  if (!judged.some(({ fault }) => fault)) return [];
  const working = new Set(judged.flatMap(({ loader, fault }) => (fault ? [] : loader.calls)));
  return judged.flatMap(({ flow, loader, fault }) => {
    const [first, ...others] = new Set(callsOf(loader, "get").filter((call) => !working.has(call)));
    if (!fault || !first || first.at.body.scope.module.options.origin !== "user") return [];
    const effect = `This will fail with "No result found for the given key": ${fault} ${quoteKey(loader.key)}`;
    const { message, related, fixes } = adviceFor(first, loader.key, flow, values);
    return {
      place: placeOf(spanAt(first.at)),
      message: `${effect} before it runs. ${message}`,
      related: [...related, ...others.map(({ at }) => ({ place: placeOf(spanAt(at)), message: "This fails too" }))],
      fixes,
    };
  });
}

function callsOf({ calls }: Loader, method: string): LoaderCall[] {
  return calls.filter((call) => call.method === method);
}

function faultOf(loader: Loader, flow: Flow): string | undefined {
  if (loader.isInDoubt) return undefined;
  const additions = callsOf(loader, "add");
  if (additions.length === 0) return "nothing adds a key to the loader";
  if (callsOf(loader, "dispatch").length > 0) return undefined;
  const gets = callsOf(loader, "get");
  const isTooLate = (addition: LoaderCall): boolean =>
    gets.every(({ enclosure }) => enclosure === addition.enclosure) && resolverAround(addition, flow) !== undefined;
  return !flow.hasPrefetchMethod || additions.every(isTooLate) ? "nothing dispatches the loader" : undefined;
}

function loadersOf({ calls, isWhole }: Flow): Loader[] {
  const loaders = new Map<string, Loader>();
  let isAnyInDoubt = !isWhole;
  for (const { method, key, loaderCalls } of calls) {
    const isRegistration = method === LOADERS.writer;
    if (!isRegistration && !LOADERS.readers.includes(method)) continue;
    isAnyInDoubt ||= !key;
    if (!key) continue;
    const loader = loaders.get(key.text) ?? { key, calls: [], isInDoubt: false, isRegistered: false };
    loaders.set(key.text, loader);
    for (const call of loaderCalls ?? []) loader.calls.push(call);
    loader.isInDoubt ||= !loaderCalls;
    loader.isRegistered ||= isRegistration;
  }
  // One that is not registered may be a misspelling of any other, and has its own warning.
  isAnyInDoubt ||= [...loaders.values()].some(({ isRegistered }) => !isRegistered);
  return [...loaders.values()].map((loader) => ({ ...loader, isInDoubt: loader.isInDoubt || isAnyInDoubt }));
}

function resolverAround(
  { at }: LoaderCall,
  { walk }: Flow,
): { resolver: Resolver; siblings: Scoped<Method>[] } | undefined {
  const { node: call, scope } = spanAt(at);
  for (const { expansion } of walk.visits) {
    const resolver = expansion.resolvers.find((one) => one.scope === scope && covers(one.node, call));
    if (resolver) return { resolver, siblings: expansion.methods };
  }
  return undefined;
}

function adviceFor(get: LoaderCall, key: Key, flow: Flow, values: Values): Advice {
  const { resolver, siblings = [] } = resolverAround(get, flow) ?? {};
  const expected = resolver && defaultPrefetchName(resolver.node);
  const idle = siblings.find(
    (method) =>
      method.node.kind === "plain" &&
      !flow.holders.some(({ node }) => node === method.node) &&
      addsTo(key, method, values),
  );
  if (resolver && isSubscription(resolver.node)) {
    const message = "A subscription has no prefetch method, so add the key here and call `dispatch`.";
    return { message, related: [], fixes: () => [] };
  }
  if (!resolver || !idle) {
    const named = expected ? `the prefetch method \`${expected}\`` : "the resolver's prefetch method";
    return { message: `Add the key in ${named}, after which the library dispatches.`, related: [], fixes: () => [] };
  }
  const { name } = idle.node;
  const setting = `${PREFETCH_SETTING}: ${JSON.stringify(name.text)}`;
  const config = resourceConfigOf(resolver);
  const fixes = (): Fix[] => {
    const isSet = config?.value?.fields.some((one) => one.kind === "named" && one.name.text === PREFETCH_SETTING);
    const edits =
      isSet || !mayPrefetchFor(resolver, idle) ? [] : addSetting(resolver, "ResourceConfig", config, setting);
    return edits.length > 0 ? [{ title: `Make \`${name.text}\` the prefetch method`, edits, isSafe: false }] : [];
  };
  return {
    message: `\`${name.text}\` would, but it is not the prefetch method of \`${nameOfMethod(resolver.node)}\`. Name it in the resolver's \`${PREFETCH_SETTING}\`${expected ? `, or call it \`${expected}\`` : ""}.`,
    related: [{ place: placeOf({ node: name, scope: idle.scope }), message: "The library does not call this" }],
    fixes,
  };
}

/** The compiler wants no result, and no parameter that the resolver lacks. */
function mayPrefetchFor({ node: resolver, scope }: Resolver, method: Scoped<Method>): boolean {
  const offered = resolver.parameters.map(({ type, name }) => `${scope.file.textOf(type)} ${name.text}`);
  const fits = ({ type, name }: Parameter): boolean =>
    mayBeContext({ node: type, scope: method.scope }) ||
    offered.includes(`${method.scope.file.textOf(type)} ${name.text}`);
  return !method.node.returnType && method.node.parameters.every(fits);
}

function addsTo({ text }: Key, method: Scoped<Method>, values: Values): boolean {
  return holdersIn(method)
    .flatMap((holder) => usageBy(holder, values)?.calls ?? [])
    .some(({ key, loaderCalls }) => key?.text === text && loaderCalls?.some((call) => call.method === "add"));
}
