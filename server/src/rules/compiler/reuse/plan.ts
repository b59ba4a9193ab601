// Which records must be copied or changed for a service's inputs to differ from its outputs.
import type { Definition } from "../../../project/module";
import { remembered } from "../../../project/caches/remembered";
import { recordBodyOf } from "../../../project/types";
import { expandersFor, expandService } from "../../../schema/expand";
import type { Expansion, Hop, UseStep } from "../../../schema/expansion";
import { findServices } from "../../../schema/services";
import { Shapes } from "../../../schema/shapes";
import type { RecordField, Service } from "../../../syntax/summary";
import type { Context } from "../../kit/problem";

export interface InputRecord {
  definition: Definition;
  expansion: Expansion;
  /** The input records that its fields hold, and those that hold it. */
  children: InputRecord[];
  parents: InputRecord[];
  /** The parameters that take it. */
  hops: Hop[];
  /** Whether the compiler takes it for one of the outputs. */
  hasOutputShape: boolean;
  /** It is an output too, or not the user's to change. Any other is changed where it stands. */
  needsCopy: boolean;
}

export interface ReusePlan {
  /** The record at fault is first. */
  records: InputRecord[];
  /** The records that the service gives out. */
  outputs: Expansion[];
}

export function planSeparation(start: Definition, context: Context): ReusePlan {
  const { inputs, outputs } = recordsOf(context.walk.service, context.files);
  const outputDefinitions = new Set(outputs.map(({ type }) => type.definition));
  const first = inputs.get(start);
  const affected = new Set(first ? [first] : []);
  for (const record of affected) {
    for (const child of record.children)
      if (child.hasOutputShape || outputDefinitions.has(child.definition)) affected.add(child);
    if (record.needsCopy) for (const parent of record.parents) affected.add(parent);
  }
  return { records: [...affected], outputs };
}

/** The walk stops at a reused record, as the compiler does. This goes on, to what the next build would refuse. */
function recordsOf(
  service: Definition<Service>,
  files: Context["files"],
): { inputs: Map<Definition, InputRecord>; outputs: Expansion[] } {
  const expanders = expandersFor(service.scope.module);
  const reached = new Set([expandService(service)]);
  const uses: { from: Expansion; step: UseStep; to: Expansion }[] = [];
  for (const from of reached) {
    for (const step of from.steps.filter((one) => one.kind === "use")) {
      const to = "steps" in step.target ? step.target : expanders[step.role](step.target);
      reached.add(to);
      uses.push({ from, step, to });
    }
  }

  const outputs = [...reached].filter(({ record, role }) => record && role === "output");
  const outputFields = new Set<RecordField>(
    outputs.flatMap(({ record }) => record?.fields.map(({ node }) => node) ?? []),
  );
  const outputDefinitions = new Set(outputs.map(({ type }) => type.definition));
  const outputsByFields = new Map<string, Definition[]>();
  for (const { record, type } of outputs) {
    if (!record || !type.definition) continue;
    remembered(outputsByFields, record.fieldNames, (): Definition[] => []).push(type.definition);
  }
  const shapes = new Shapes();
  const inputs = new Map<Definition, InputRecord>();
  for (const expansion of reached) {
    const { record, role, type } = expansion;
    const { definition } = type;
    if (!record || !definition || role !== "input") continue;
    const alike = (record.isPlain && outputsByFields.get(record.fieldNames)) || [];
    const hasOutputShape = alike.some((other) => shapes.areSame(other, definition));
    // An output that includes it would change with it.
    const isIncluded = record.fields.some(
      ({ node }) => outputFields.has(node) && ownFieldsOf(definition).includes(node),
    );
    const needsCopy = outputDefinitions.has(definition) || isIncluded || !files.has(definition.scope.file);
    inputs.set(definition, { definition, expansion, children: [], parents: [], hops: [], hasOutputShape, needsCopy });
  }

  const inputOf = ({ role, type }: Expansion): InputRecord | undefined =>
    role === "input" && type.definition ? inputs.get(type.definition) : undefined;
  for (const { from, step, to } of uses) {
    const [parent, child] = [inputOf(from), inputOf(to)];
    if (child && step.hop?.parameter) child.hops.push(step.hop);
    if (!child || !parent) continue;
    parent.children.push(child);
    child.parents.push(parent);
  }
  return { inputs, outputs };
}

/** The user's records whose fields are in no input of any service, once the plan's copies are made. */
export function outputsFreedBy({ records, outputs }: ReusePlan, context: Context): Expansion[] {
  const { walk, files } = context;
  const copied = new Set(records.filter(({ needsCopy }) => needsCopy).map(({ definition }) => definition));
  const inputs = context.package.modules.flatMap(findServices).flatMap((service) => {
    const all = [...recordsOf(service, files).inputs.values()];
    return service === walk.service ? all.filter(({ definition }) => !copied.has(definition)) : all;
  });
  const taken = new Set(inputs.flatMap(({ expansion }) => expansion.record?.fields.map(({ node }) => node) ?? []));
  const isFreed = (record: Definition): boolean =>
    copied.has(record) && files.has(record.scope.file) && !ownFieldsOf(record).some((field) => taken.has(field));
  return outputs.filter(({ type }) => type.definition && isFreed(type.definition));
}

function ownFieldsOf(definition: Definition): RecordField[] {
  return recordBodyOf(definition)?.fields ?? [];
}
