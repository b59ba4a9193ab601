// Walks a service once, to every type that it reaches. Rules read the result; hover, preview and export print it.
import { docsOf } from "../project/documentation";
import type { Definition } from "../project/module";
import type { Service } from "../syntax/summary";
import { expandersFor, expandService } from "./expand";
import { type Expansion, isCheckedAt, type Step, type UseStep } from "./expansion";
import { entitiesOf } from "./implementations";
import { BUILT_IN_SCALARS, createType, type Field, type Role, type Schema, type SchemaType } from "./model";
import { isSubgraph } from "./services";
import { Shapes } from "./shapes";

export interface Walk {
  service: Definition<Service>;
  schema: Schema;
  /** Each expansion that was reached, once. The service's own is first. */
  visits: Visit[];
  reuses: Reuse[];
  collisions: Collision[];
  uploads: Upload[];
}

/** One way from the service to a type. */
export interface Visit {
  expansion: Expansion;
  /** Absent for the service itself. */
  step: UseStep | undefined;
  parent: Visit | undefined;
  /** Whether the compiler's checks come this way. They skip annotated parameters. */
  isChecked: boolean;
  /** Whether the generator comes this way. It stops at a type whose name is taken. */
  isPrinted: boolean;
}

/** A record used in one role, when one of its shape has been used in the other. */
export interface Reuse {
  visit: Visit;
  earlier: Visit;
}

export type Collision =
  /** The schema keeps the first type of a name. */
  | { kind: "type"; kept: SchemaType; lost: SchemaType; visit: Visit }
  /** A root or a path segment adds its fields to another type of its name. */
  | { kind: "merge"; kept: SchemaType; lost: SchemaType; visit: Visit }
  /** A shared type keeps the last field of a name. */
  | { kind: "field"; owner: string; kept: Field; lost: Field; visit: Visit };

export interface Upload {
  step: Extract<Step, { kind: "upload" }>;
  visit: Visit;
}

export function walkService(service: Definition<Service>): Walk {
  return new Walker(service).run();
}

let walks = 0;

class Walker {
  private readonly types = new Map<string, SchemaType>();
  private readonly sharedFields = new Map<string, Map<string, Field>>();
  private readonly id = ++walks;
  private readonly visits: Visit[] = [];
  private readonly printedInterfaces: Expansion[] = [];
  private readonly records: Record<Role, Map<string, Visit[]>> = { input: new Map(), output: new Map() };
  private readonly shapes = new Shapes();
  private readonly found: Pick<Walk, "reuses" | "collisions" | "uploads"> = { reuses: [], collisions: [], uploads: [] };

  constructor(private readonly service: Definition<Service>) {}

  run(): Walk {
    const { service } = this;
    const expanders = expandersFor(service.scope.module);
    const expansion = expandService(service);
    const root: Visit = { expansion, step: undefined, parent: undefined, isChecked: true, isPrinted: true };
    this.visits.push(root);
    this.types.set(expansion.type.name, expansion.type);

    // An explicit stack, as a chain of types can be longer than the call stack is deep.
    const stack = [{ visit: root, next: 0 }];
    for (let top; (top = stack.at(-1));) {
      const { visit } = top;
      const step = visit.expansion.steps[top.next++];
      if (!step) stack.pop();
      else if (step.kind === "shared field") this.addSharedField(step.owner, step.field, visit);
      else if (step.kind === "upload") this.found.uploads.push({ step, visit });
      else {
        const { target } = step;
        const entered = this.enter("steps" in target ? target : expanders[step.role](target), step, visit);
        if (entered) stack.push({ visit: entered, next: 0 });
      }
    }
    return { service, schema: this.schema(), visits: this.visits, ...this.found };
  }

  /** Gives the visit if the walk is to go on into the type. */
  private enter(expansion: Expansion, step: UseStep, parent: Visit): Visit | undefined {
    const { mark } = expansion;
    if (mark.walk !== this.id) {
      mark.walk = this.id;
      mark.index = -1;
      mark.isPrinted = false;
    }
    const known = mark.index < 0 ? undefined : this.visits[mark.index];
    const isChecked = parent.isChecked && isCheckedAt(step.hop) && !known?.isChecked;
    const isPrinted = parent.isPrinted && !mark.isPrinted;
    if (!isChecked && !isPrinted) return undefined;

    const visit: Visit = { expansion, step, parent, isChecked, isPrinted };
    const earlier = isChecked ? this.useInOtherRole(visit) : undefined;
    if (earlier) {
      // The compiler stops here, and reports each such use. Hover still wants the type in this role.
      this.found.reuses.push({ visit, earlier });
      if (!this.types.has(expansion.type.name)) this.types.set(expansion.type.name, expansion.type);
      return undefined;
    }
    if (isPrinted) {
      mark.isPrinted = true;
      if (expansion.type.kind === "interface") this.printedInterfaces.push(expansion);
      visit.isPrinted = this.addType(expansion.type, visit);
    }
    if (!known) mark.index = this.visits.push(visit) - 1;
    else if (isChecked) this.visits[mark.index] = visit;
    return visit.isChecked || visit.isPrinted ? visit : undefined;
  }

  /** Notes a record's use, unless it clashes with an earlier one. */
  private useInOtherRole(visit: Visit): Visit | undefined {
    const { record, role, type } = visit.expansion;
    const { definition } = type;
    if (!record?.isPlain || !definition || record.fields.length === 0) return undefined;
    const earlier = this.records[role === "input" ? "output" : "input"]
      .get(record.fieldNames)
      ?.find(
        ({ expansion }) => expansion.type.definition && this.shapes.areSame(expansion.type.definition, definition),
      );
    if (earlier) return earlier;

    const alike = this.records[role].get(record.fieldNames);
    if (!alike) this.records[role].set(record.fieldNames, [visit]);
    // The compiler checks one record of each shape, so it misses a copy's fault, such as an alias.
    else if (visit.expansion.misfits.length > 0 && alike.some((other) => this.isFaultlessCopy(other, definition))) {
      visit.isChecked = false;
    } else alike.push(visit);
    return undefined;
  }

  private isFaultlessCopy({ expansion: { type, misfits } }: Visit, definition: Definition): boolean {
    return misfits.length === 0 && type.definition !== undefined && this.shapes.areSame(type.definition, definition);
  }

  private typeNamed(name: string): SchemaType | undefined {
    return BUILT_IN_SCALARS.has(name) ? createType("scalar", { name }) : this.types.get(name);
  }

  private addType(type: SchemaType, visit: Visit): boolean {
    const { name } = type;
    const kept = this.typeNamed(name);
    if (!kept) this.types.set(name, type);
    else if (kept === type) return true;
    else if (!isSameType(kept, type)) this.found.collisions.push({ kind: "type", kept, lost: type, visit });
    return !kept;
  }

  private addSharedField(owner: SchemaType, field: Field, visit: Visit): void {
    if (!visit.isPrinted) return;
    let fields = this.sharedFields.get(owner.name);
    if (!fields) {
      const kept = this.typeNamed(owner.name);
      if (!kept) this.types.set(owner.name, owner);
      else if (kept.definition || kept.kind !== "object") {
        this.found.collisions.push({ kind: "merge", kept, lost: owner, visit });
      }
      fields = new Map(kept?.fields.map((own) => [own.name, own]));
      this.sharedFields.set(owner.name, fields);
    }
    const lost = fields.get(field.name);
    if (lost) this.found.collisions.push({ kind: "field", owner: owner.name, kept: field, lost, visit });
    fields.set(field.name, field);
  }

  private schema(): Schema {
    const { service, types } = this;
    for (const [name, fields] of this.sharedFields) {
      const type = types.get(name);
      if (type?.kind === "object" || type?.kind === "interface")
        types.set(name, { ...type, fields: [...fields.values()] });
    }
    const { form } = service.declaration;
    const isDocumented =
      form === "declaration" ||
      (form === "module variable" && !service.scope.module.library.likelyHas("dropsVariableDescription"));
    const entities = isSubgraph(service) ? entitiesOf(service.scope.module) : undefined;
    return {
      description: isDocumented ? docsOf(service.declaration).description : undefined,
      types,
      interfaces: this.interfaces(),
      entities: entities && new Map(entities.map((entity) => [entity.definition.declaration.name.text, entity])),
    };
  }

  /** A type implements each interface of the schema that it includes, at any remove. */
  private interfaces(): Map<string, string[]> {
    const direct = new Map<string, string[]>();
    for (const { type, steps } of this.printedInterfaces) {
      const uses = steps.flatMap((step) =>
        step.kind === "use" && !step.hop && "declaration" in step.target ? [step.target] : [],
      );
      direct.set(
        type.name,
        uses.map(({ declaration }) => declaration.name.text),
      );
    }
    const interfaces = new Map<string, string[]>();
    for (const [name, includers] of direct) {
      const reached = new Set(includers);
      for (const includer of reached) for (const next of direct.get(includer) ?? []) reached.add(next);
      for (const includer of reached) {
        const known = interfaces.get(includer);
        if (known) known.push(name);
        else interfaces.set(includer, [name]);
      }
    }
    return interfaces;
  }
}

/** An enum is reached once in each role, and an unnamed union once at each use. */
function isSameType(a: SchemaType, b: SchemaType): boolean {
  return a.kind === b.kind && a.definition === b.definition;
}

/** False if part of a type was lost to a syntax error, or is in code that is not on this machine. */
export function isReadWhole({ visits }: Walk): boolean {
  return visits.every(({ expansion }) => !expansion.isIncomplete);
}
