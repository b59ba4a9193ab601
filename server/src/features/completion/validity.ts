// Whether a type may stand at a place in a schema. The type mapping decides; this only asks it about a type not yet used.
import type { Definition, Module } from "../../project/module";
import { remembered } from "../../project/caches/remembered";
import type { Scoped } from "../../project/types";
import { expandersFor } from "../../schema/expand";
import { createExpansion, type Expansion, siteOf } from "../../schema/expansion";
import { TypeMapper } from "../../schema/mapType";
import { createType, type NullableReference, type Role } from "../../schema/model";
import { Shapes } from "../../schema/shapes";
import type { Walk } from "../../schema/walk";
import type { TypeNode } from "../../syntax/summary";

interface Surroundings {
  /** The module of the service. */
  home: Module;
  walks: Walk[];
  /** Uses that the walks may lack, as they are in the signature that is being typed. */
  pending: [Role, Definition][];
  takesUploads: boolean;
}

interface Fit {
  reference: NullableReference;
  /** Of a named type that is not built in. */
  expansion: Expansion | undefined;
}

export class Validity {
  private readonly verdicts = new Map<Expansion, boolean>();
  private readonly records: Record<Role, Map<string, Definition[]>> = { input: new Map(), output: new Map() };
  private readonly roles = new Map<Definition, Role>();
  private readonly shapes = new Shapes();

  constructor(private readonly around: Surroundings) {
    for (const { visits, uploads } of around.walks) {
      for (const { expansion } of visits) {
        this.noteRecord(expansion);
        // Whatever is wrong with a type that the schema has is already reported, and no worse for one more use.
        if (expansion.role === "output" || uploads.length === 0) this.verdicts.set(expansion, true);
      }
    }
    for (const [role, definition] of around.pending) {
      const expansion = this.map(nameOf(definition), role)?.expansion;
      if (expansion) this.noteRecord(expansion);
    }
  }

  fitOf(type: Scoped<TypeNode>, role: Role): Fit | undefined {
    const fit = this.map(type, role);
    return fit && (!fit.expansion || this.isSound(fit.expansion)) ? fit : undefined;
  }

  /** A quick no for most records of a large schema. */
  hasOtherRole(definition: Definition, role: Role): boolean {
    return (this.roles.get(definition) ?? role) !== role;
  }

  canJoinUnion(type: Scoped<TypeNode>): boolean {
    const trial = this.trial("output");
    return new TypeMapper(trial).mapUnionMembers(type, siteOf("output")).length > 0 && trial.misfits.length === 0;
  }

  private trial(role: Role): Expansion {
    return createExpansion(createType("object", { name: "" }), role, this.around.home);
  }

  /** What the type itself maps to, whatever it leads to. */
  map(type: Scoped<TypeNode>, role: Role): Fit | undefined {
    const trial = this.trial(role);
    const reference = new TypeMapper(trial).mapNullable(type, siteOf(role));
    return reference && !this.isFaulty(trial) ? { reference, expansion: usedBy(trial)[0] } : undefined;
  }

  /** Whether nothing that it leads to is at fault. With an explicit stack, as a chain of types can be very long. */
  private isSound(start: Expansion): boolean {
    const seen = new Set<Expansion>();
    const way = [{ expansion: start, waiting: [start] }];
    for (let top; (top = way.at(-1));) {
      const expansion = top.waiting.pop();
      if (!expansion) way.pop();
      if (!expansion || seen.has(expansion) || this.verdicts.get(expansion) === true) continue;
      seen.add(expansion);
      way.push({ expansion, waiting: usedBy(expansion) });
      if (this.verdicts.has(expansion) || this.isFaulty(expansion) || isEmpty(expansion) || this.clashes(expansion)) {
        for (const step of way) this.verdicts.set(step.expansion, false);
        return false;
      }
    }
    for (const expansion of seen) this.verdicts.set(expansion, true);
    return true;
  }

  /** A name that is missing may be the next thing that the author declares. */
  private isFaulty({ misfits, steps }: Expansion): boolean {
    if (misfits.some(({ reason }) => reason.kind !== "missing")) return true;
    return !this.around.takesUploads && steps.some(({ kind }) => kind === "upload");
  }

  /** With another type of its name, or with a record of its shape in the other role. */
  private clashes({ type: { name, definition }, role, record }: Expansion): boolean {
    if (!definition) return false;
    const isTaken = ({ schema }: Walk): boolean =>
      schema.types.has(name) && schema.types.get(name)?.definition !== definition;
    const alike = record && this.records[role === "input" ? "output" : "input"].get(record.fieldNames);
    const isSame = (other: Definition): boolean =>
      other === definition || (!!record?.isPlain && this.shapes.areSame(other, definition));
    return this.around.walks.some(isTaken) || !!alike?.some(isSame);
  }

  private noteRecord({ record, role, type: { definition } }: Expansion): void {
    if (!record || !definition) return;
    this.roles.set(definition, role);
    remembered(this.records[role], record.fieldNames, (): Definition[] => []).push(definition);
  }
}

export function usedBy({ steps, home }: Expansion): Expansion[] {
  return steps.flatMap((step) => {
    if (step.kind !== "use") return [];
    return "steps" in step.target ? step.target : expandersFor(home)[step.role](step.target);
  });
}

function isEmpty({ type, isIncomplete }: Expansion): boolean {
  return !isIncomplete && type.kind !== "scalar" && type.fields.length + type.values.length + type.members.length === 0;
}

/** A type's name, as its own module would write it. */
export function nameOf({ declaration: { name }, scope }: Definition): Scoped<TypeNode> {
  return { node: { kind: "reference", prefix: undefined, name: name.text, start: name.start, end: name.end }, scope };
}
