// The order of parameters, which all the methods for one field of an interface must share.
import { remembered } from "../../project/caches/remembered";
import type { Scoped } from "../../project/types";
import type { Method } from "../../syntax/summary";
import type { Adaptation } from "../adapt/adaptation";
import { implementationsIn } from "../adapt/reach";
import { named, type WantedField, type WantedType } from "../wanted/model";

interface Family {
  /** The names of the parameters, with those of the code that are no arguments. */
  order: string[];
  /** A method that the code already has, and that new ones must match. An interface's, if there is one. */
  model: Scoped<Method> | undefined;
}

export class Families {
  private readonly implementations: Map<WantedType, WantedType[]>;
  private readonly known = new Map<WantedField, Family>();

  constructor(private readonly adaptation: Adaptation) {
    this.implementations = implementationsIn(adaptation.schema);
  }

  of(owner: WantedType, field: WantedField): Family {
    const declares = (type: WantedType): boolean => named(type.fields, field.name) !== undefined;
    const head = owner.interfaces.find((one) => declares(one) && !one.interfaces.some(declares)) ?? owner;
    const first = named(head.fields, field.name) ?? field;
    return remembered(this.known, first, () => this.create([head, ...(this.implementations.get(head) ?? [])], first));
  }

  /** Parameters with defaults come last. Those that the code has stay in their order. */
  private create(owners: WantedType[], first: WantedField): Family {
    const methods = owners.flatMap((owner) => this.adaptation.code.resolverFor(owner, first.name) ?? []);
    const [model] = methods;
    const written = model?.node.parameters.map(({ name }) => name.text) ?? [];
    const gained = first.arguments.map(({ name }) => name).filter((name) => !written.includes(name));
    if (gained.length === 0) return { order: written, model };

    const fields = owners.flatMap((owner) => named(owner.fields, first.name) ?? []);
    const defaults = (name: string): number => fields.filter((one) => named(one.arguments, name)?.defaultValue).length;
    const late = gained.filter((name) => defaults(name) === fields.length);
    const early = gained.filter((name) => !late.includes(name)).sort((a, b) => defaults(a) - defaults(b));
    const countBefore = (kinds: string[]): number =>
      methods.reduce((least, { node }) => {
        const index = node.parameters.findIndex(({ kind }) => kinds.includes(kind));
        return index < 0 ? least : Math.min(least, index);
      }, written.length);
    const [required, fixed] = [countBefore(["defaultable", "included", "rest"]), countBefore(["included", "rest"])];
    const order = written.toSpliced(fixed, 0, ...late).toSpliced(required, 0, ...early);
    return { order, model };
  }
}
