// Follows the context of a service's requests through all the code that gets it.
import { findAnnotation } from "../../../project/annotations";
import { isKind } from "../../../project/module";
import { remembered } from "../../../project/caches/remembered";
import { definitionOf, GRAPHQL } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import type { Values } from "../../../project/values";
import type { Walk } from "../../../schema/walk";
import type { Annotation, Parameter, Signature } from "../../../syntax/summary";
import { usagesOfContextInit } from "./contextInit";
import { type Entries, entriesOf } from "./entries";
import { type ContextCall, type Handover, type Holder, spanAt, type Usage, usageBy } from "./usage";

export interface Flow extends Entries {
  walk: Walk;
  calls: ContextCall[];
  /** If not, the context may reach code that cannot be read, which may do anything with it. */
  isWhole: boolean;
  hasContextInit: boolean;
}

/** Names keep their meanings for as long as a walk lasts. */
const receivers = new WeakMap<Walk, WeakMap<Handover, Holder | undefined>>();

export function flowOf(walk: Walk, values: Values): Flow {
  const entries = entriesOf(walk);
  const known = remembered(receivers, walk, () => new WeakMap<Handover, Holder | undefined>());
  const ofContextInit = usagesOfContextInit(serviceConfigOf(walk), values);
  // This grows while it is gone through, so nothing recurses.
  const usages = [...(ofContextInit ?? []), ...entries.holders.map((holder) => usageBy(holder, values))];
  const entryCount = usages.length;
  const helpers = new Map<Parameter, Usage | undefined>();
  const calls: ContextCall[] = [];
  let isWhole = entries.areAllKnown;

  const follow = (handover: Handover): void => {
    const holder = remembered(known, handover, () => receiverOf(handover));
    isWhole &&= holder !== undefined;
    if (!holder) return;
    if (!helpers.has(holder.parameter)) {
      helpers.set(holder.parameter, usageBy(holder, values));
      usages.push(helpers.get(holder.parameter));
    }
    for (const call of helpers.get(holder.parameter)?.calls ?? []) {
      const { keyParameter: wanted } = call;
      if (!wanted) continue;
      const given = handover.arguments.find(({ name }, at) => (name ? name === wanted.name : at === wanted.position));
      calls.push({ ...call, key: given?.key });
    }
  };
  for (let index = 0; index < usages.length; index++) {
    const usage = usages[index];
    isWhole &&= usage?.escapes === false;
    if (!usage) continue;
    // A helper that is told its key counts once for each call of it.
    for (const call of usage.calls) if (index < entryCount || !call.keyParameter) calls.push(call);
    usage.handovers.forEach(follow);
  }
  return { ...entries, walk, calls, isWhole, hasContextInit: ofContextInit !== undefined };
}

export function serviceConfigOf({ service: { declaration, scope } }: Walk): Scoped<Annotation | undefined> {
  return { node: findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig"), scope };
}

function receiverOf(handover: Handover): Holder | undefined {
  const callee = calleeOf(handover);
  const parameter = callee?.node.parameters.find(({ name }, position) =>
    handover.name === undefined ? position === handover.position : name.text === handover.name,
  );
  return callee && parameter && { ...callee, parameter };
}

function calleeOf({ callee, at }: Handover): Scoped<Signature> | undefined {
  const { node: call, scope } = spanAt(at);
  if (typeof callee !== "string") {
    const definition = definitionOf(scope, callee);
    return definition && isKind(definition, "function")
      ? { node: definition.declaration, scope: definition.scope }
      : undefined;
  }
  const node = scope.file.summary.declarations
    .filter((declaration) => "braces" in declaration)
    .findLast(({ braces }) => covers(braces, call))
    ?.methods.find(({ kind, name }) => kind === "plain" && name.text === callee);
  return node && { node, scope };
}
