// A data loader has a result for a key only after the key is added, and the loader is dispatched.
import { names } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import { argumentOf, type Values } from "../../../project/values";
import type { Resolver } from "../../../schema/expansion";
import { placeOf } from "../../../schema/model";
import type { MethodCall } from "../../../syntax/bodies/model";
import type { Method } from "../../../syntax/summary";
import { addSetting } from "../../kit/addSetting";
import { defaultPrefetchName, PREFETCH_SETTING, resourceConfigOf } from "../../kit/prefetchName";
import type { Fix } from "../../kit/problem";
import { nameOfMethod } from "../../kit/wording";
import { takesContext } from "./entries";
import type { ContextCall, Flow } from "./flow";
import { type Advice, type Key, keyOf, LOADERS, quoteKey, type Warning } from "./keys";

const DATALOADER = "ballerina/graphql.dataloader";

interface Loader {
  key: Key;
  /** The calls of its methods. */
  calls: Scoped<MethodCall>[];
  /** It may be of a class of the user's, or go to other code. */
  isInDoubt: boolean;
  isRegistered: boolean;
}

/** One for each loader of each service. Code that services share is left alone if it works for one of them. */
export function emptyLoaders(flows: Flow[], values: Values): Warning[] {
  const loaders = flows.flatMap((flow) => loadersOf(flow, values).map((loader) => ({ flow, loader })));
  const judged = loaders.map(({ flow, loader }) => ({ flow, loader, fault: faultOf(loader, flow) }));
  if (!judged.some(({ fault }) => fault)) return [];
  const working = new Set(judged.flatMap(({ loader, fault }) => (fault ? [] : loader.calls.map(({ node }) => node))));
  return judged.flatMap(({ flow, loader, fault }) => {
    const [first, ...others] = callsOf(loader, "get").filter(({ node }) => !working.has(node));
    if (!fault || !first || first.scope.module.options.origin !== "user") return [];
    const effect = `This will fail with "No result found for the given key": ${fault} ${quoteKey(loader.key)}`;
    const { message, related, fixes } = adviceFor(first, loader.key, flow, values);
    return {
      place: placeOf({ node: first.node.method, scope: first.scope }),
      message: `${effect} before it runs. ${message}`,
      related: [...related, ...others.map((other) => ({ place: placeOf(other), message: "This fails too" }))],
      fixes,
    };
  });
}

function callsOf({ calls }: Loader, method: string): Scoped<MethodCall>[] {
  return calls.filter(({ node }) => node.method.text === method);
}

function faultOf(loader: Loader, flow: Flow): string | undefined {
  if (loader.isInDoubt) return undefined;
  const additions = callsOf(loader, "add");
  if (additions.length === 0) return "nothing adds a key to the loader";
  if (callsOf(loader, "dispatch").length > 0) return undefined;
  const gets = callsOf(loader, "get");
  const isTooLate = (addition: Scoped<MethodCall>): boolean =>
    gets.every(({ node }) => node.enclosure === addition.node.enclosure) &&
    resolverAround(addition, flow) !== undefined;
  return !flow.hasPrefetchMethod || additions.every(isTooLate) ? "nothing dispatches the loader" : undefined;
}

function loadersOf({ calls, isWhole }: Flow, values: Values): Loader[] {
  const loaders = new Map<string, Loader>();
  let isAnyInDoubt = !isWhole;
  for (const call of calls) {
    const isRegistration = call.node.method.text === LOADERS.writer;
    if (!isRegistration && !LOADERS.readers.includes(call.node.method.text)) continue;
    const key = keyOf(call, values);
    isAnyInDoubt ||= !key;
    if (!key) continue;
    const loader = loaders.get(key.text) ?? { key, calls: [], isInDoubt: false, isRegistered: false };
    loaders.set(key.text, loader);
    const made = isRegistration ? [] : callsOnResult(call);
    for (const node of made ?? []) loader.calls.push({ node, scope: call.scope });
    loader.isInDoubt ||= !made || (isRegistration && !registersFreshLoader(call, values));
    loader.isRegistered ||= isRegistration;
  }
  // One that is not registered may be a misspelling of any other, and has its own warning.
  isAnyInDoubt ||= [...loaders.values()].some(({ isRegistered }) => !isRegistered);
  return [...loaders.values()].map((loader) => ({ ...loader, isInDoubt: loader.isInDoubt || isAnyInDoubt }));
}

/** Nothing if anything else is done with the result. */
function callsOnResult({ node, code }: ContextCall): MethodCall[] | undefined {
  const chained = code.calls.find((call) => call.kind === "method call" && call.receiver === node);
  if (chained?.kind === "method call") return [chained];
  const uses = code.variables.find(({ value }) => value === node)?.uses;
  return uses?.every((use) => use.kind === "receiver") ? uses.map(({ call }) => call) : undefined;
}

/** A `DefaultDataLoader` that no other code has. */
function registersFreshLoader({ node: call, scope }: ContextCall, values: Values): boolean {
  const argument = argumentOf(call.arguments, 1, "dataloader");
  if (!argument) return false;
  const { node, types, uses, isShared } = values.follow({ node: argument, scope });
  if (node.kind !== "new" || isShared || uses.some(({ length }) => length > 1)) return false;
  return names(scope, node.type ?? types.at(-1)?.node, DATALOADER, "DefaultDataLoader");
}

function resolverAround(
  { node: call, scope }: Scoped<MethodCall>,
  { walk }: Flow,
): { resolver: Resolver; siblings: Scoped<Method>[] } | undefined {
  for (const { expansion } of walk.visits) {
    const resolver = expansion.resolvers.find((one) => one.scope === scope && covers(one.node, call));
    if (resolver) return { resolver, siblings: expansion.methods };
  }
  return undefined;
}

function adviceFor(get: Scoped<MethodCall>, key: Key, flow: Flow, values: Values): Advice {
  const { resolver, siblings = [] } = resolverAround(get, flow) ?? {};
  const expected = resolver && defaultPrefetchName(resolver.node);
  const idle = siblings.find(
    (method) =>
      method.node.kind === "plain" &&
      takesContext(method) &&
      !flow.methods.some(({ node }) => node === method.node) &&
      addsTo(key, method, values),
  );
  if (!resolver || !idle) {
    const named = expected ? `the prefetch method \`${expected}\`` : "the resolver's prefetch method";
    return { message: `Add the key in ${named}, after which the library dispatches.`, related: [], fixes: () => [] };
  }
  const { name } = idle.node;
  const setting = `${PREFETCH_SETTING}: ${JSON.stringify(name.text)}`;
  const config = resourceConfigOf(resolver);
  const fixes = (): Fix[] => {
    const isSet = config?.value?.fields.some((one) => one.kind === "named" && one.name.text === PREFETCH_SETTING);
    const edits = isSet ? [] : addSetting(resolver, "ResourceConfig", config, setting);
    return edits.length > 0 ? [{ title: `Make \`${name.text}\` the prefetch method`, edits, isSafe: false }] : [];
  };
  return {
    message: `\`${name.text}\` would, but it is not the prefetch method of \`${nameOfMethod(resolver.node)}\`. Name it in the resolver's \`${PREFETCH_SETTING}\`${expected ? `, or call it \`${expected}\`` : ""}.`,
    related: [{ place: placeOf({ node: name, scope: idle.scope }), message: "The library does not call this" }],
    fixes,
  };
}

function addsTo({ text }: Key, { node: method, scope }: Scoped<Method>, values: Values): boolean {
  const code = scope.file.bodies.codeAt(method);
  return (code?.calls ?? []).some(
    (node) =>
      code &&
      node.kind === "method call" &&
      covers(method, node) &&
      LOADERS.readers.includes(node.method.text) &&
      keyOf({ node, scope }, values)?.text === text &&
      callsOnResult({ node, scope, code })?.some((call) => call.method.text === "add"),
  );
}
