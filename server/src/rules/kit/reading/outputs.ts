// From a type to the types that its fields answer with. A walk keeps one way to each type; this has them all.
import { expandersFor, expandService } from "../../../schema/expand";
import type { Definition } from "../../../project/module";
import type { Expansion, Resolver, UseStep } from "../../../schema/expansion";
import type { Service } from "../../../syntax/summary";
import { isSubscription } from "../fixing/methods";

export interface Output {
  step: UseStep;
  target: Expansion;
}

/** Those with no hop are a union's members, an interface's implementations or a subgraph's entities. */
export function outputsOf({ steps, home }: Expansion): Output[] {
  const expand = expandersFor(home).output;
  return steps.flatMap((step) => {
    if (step.kind !== "use" || step.role !== "output") return [];
    return [{ step, target: "steps" in step.target ? step.target : expand(step.target) }];
  });
}

/** What the library inspects as a service starts: the types that signatures name, but nothing behind an interface. */
export function inspectedAtStart(service: Definition<Service>): Set<Expansion> {
  const reached = new Set([expandService(service)]);
  for (const expansion of reached) {
    for (const { step, target } of outputsOf(expansion)) {
      if (target.type.kind !== "interface" && (step.hop || expansion.type.kind === "union")) reached.add(target);
    }
  }
  return reached;
}

export function subscriptionsOf(service: Definition<Service>): Resolver[] {
  return expandService(service).resolvers.filter(({ node }) => isSubscription(node));
}
