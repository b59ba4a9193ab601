// A package's services on their listeners, and which of them certainly run together.
import type { Definition, Module } from "../../../project/module";
import { remembered } from "../../../project/caches/remembered";
import type { Values } from "../../../project/values";
import type { Mount, Mounts } from "../../../schema/mounts";
import type { Service } from "../../../syntax/summary";
import { tokensIn } from "../../kit/fixing/edits";
import { dependsOn } from "../../kit/fixing/imports";
import type { PlainDetails, Reporter } from "../../kit/rule";

export type ConflictReport = Reporter<"LISTENER_CONFLICT", PlainDetails>;

/** With one of these, a function may attach only one of its services, or one after another has gone. */
const DETOURS = new Set("if match while foreach ? fail detach gracefulStop immediateStop".split(" "));

export class Program {
  readonly all: Mount[];
  readonly values: Values;

  constructor(
    readonly mounts: Mounts,
    private readonly graphqlServices: ReadonlySet<Definition<Service>>,
  ) {
    // A test that keeps the result of `attach` expects it to fail.
    this.all = mounts
      .all()
      .filter(({ scope, attachment }) => !(scope.module.options.tested && attachment?.call.resultType));
    this.values = mounts.values;
  }

  graphqlServiceOf({ service }: Mount): Definition<Service> | undefined {
    return service && this.graphqlServices.has(service) ? service : undefined;
  }

  /** Both are declared, or one function attaches both whenever it runs. */
  areTogether(a: Mount, b: Mount): boolean {
    if (!a.attachment && !b.attachment) return this.startTogether(a.scope.module, b.scope.module);
    const routine = a.attachment?.call.enclosure;
    if (!routine || routine !== b.attachment?.call.enclosure) return false;
    const { file } = a.scope;
    if (file.bodies.codeAt(routine)?.isBroken) return false;
    // The `?` of `error?` is no condition.
    const words = [...tokensIn(file, routine)].map(({ text }) => text);
    return !words.some((word, index) => DETOURS.has(word) && (word !== "?" || words[index - 1] !== "error"));
  }

  /** A module starts only if it is imported, and tests start with the module that they test. */
  startTogether(a: Module, b: Module): boolean {
    if (a.source === b.source) return true;
    if (a.options.tested || b.options.tested) return false;
    const { subject } = this.values;
    return subject.modules.some(({ options: { id } }) => [a, b].every((one) => dependsOn(id, one.options.id, subject)));
  }
}

export function grouped<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) remembered(groups, keyOf(item), (): Item[] => []).push(item);
  return [...groups.values()];
}

/** Each item that clashes with an earlier one, with the first such. */
export function clashesIn<Item>(items: Item[], clash: (earlier: Item, later: Item) => boolean): [Item, Item][] {
  return items.flatMap((later, index): [Item, Item][] => {
    const earlier = items.find((one, position) => position < index && clash(one, later));
    return earlier ? [[earlier, later]] : [];
  });
}
