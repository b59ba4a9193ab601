// The least change that gives an input record a shape that no output has. Where it can, it narrows the record, so
// that the new one can be passed wherever the old one was.
import { definitionOf } from "../../../project/resolve";
import { fieldsOf, flatMembers, isBuiltin, recordBodyOf, type Scoped } from "../../../project/types";
import type { Expansion, MisfitReason } from "../../../schema/expansion";
import { hasIdAnnotation } from "../../../schema/fields";
import { mutableMembersOf, nilIn } from "../../../schema/nil";
import type { RecordField } from "../../../syntax/summary";
import type { InputRecord, ReusePlan } from "./plan";

export interface Form {
  fields: Scoped<RecordField>[];
  isOpen: boolean;
  /** The field that becomes `readonly`. */
  frozen?: RecordField;
}

const NEVER_INPUTS: MisfitReason["kind"][] = ["unsupported", "input union", "context"];

/** `costOf` says how much code a field's becoming `readonly` would upset. */
export function chooseForms(
  { records, outputs }: ReusePlan,
  costOf: (name: string) => number,
): Map<InputRecord, Form> | undefined {
  const forms = new Map(records.map((record) => [record, startingForm(record)]));
  const taken = new Set(outputs.map((output) => outlineOf(formOf(output))));
  const isInnermost = ({ children }: InputRecord): boolean => !children.some((child) => child.hasOutputShape);
  // A record that holds a changed one has changed too, so only the innermost, and one of each cycle, need a mark.
  const changed = new Set<InputRecord>();
  for (const record of [...records.filter(isInnermost), ...records]) {
    const start = forms.get(record);
    if (!start || !record.hasOutputShape || changed.has(record)) continue;
    const form = candidatesFor(record, start, costOf).find((candidate) => !taken.has(outlineOf(candidate)));
    if (!form) return undefined;
    forms.set(record, form);
    const holders = new Set([record]);
    for (const holder of holders) {
      changed.add(holder);
      for (const parent of holder.parents) if (!changed.has(parent)) holders.add(parent);
    }
  }
  return [...forms.values()].every(({ fields }) => fields.length > 0) ? forms : undefined;
}

export function formOf({ record, type: { definition } }: Expansion): Form {
  const node = definition && recordBodyOf(definition);
  const rest = node && fieldsOf({ node, scope: definition.scope }).rest;
  return { fields: record?.fields ?? [], isOpen: rest === "open" || (!!rest && !isBuiltin(rest.node, "never")) };
}

/** A copy is closed, and has only the fields that a client can send. */
function startingForm({ expansion, needsCopy }: InputRecord): Form {
  const form = formOf(expansion);
  if (!needsCopy) return form;
  const unfit = expansion.misfits.filter(({ reason }) => NEVER_INPUTS.includes(reason.kind));
  const fields = form.fields.filter(({ node }) => !unfit.some(({ hop }) => hop?.place.span === node.name));
  return { fields, isOpen: false };
}

function candidatesFor(record: InputRecord, start: Form, costOf: (name: string) => number): Form[] {
  const body = recordBodyOf(record.definition);
  // A record takes its rest type from those that it includes, whatever its own braces.
  const canClose = record.needsCopy || (body?.inclusions.length === 0 && !body.rest);
  const closed = { ...start, isOpen: start.isOpen && !canClose };
  // `readonly` on a list or a record would freeze all that is inside it.
  const cost = (field: Scoped<RecordField>): number =>
    4 * costOf(field.node.name.text) + (isImmutable(field) ? 0 : 16) + (field.node.name.text === "id" ? 0 : 1);
  const frozen = start.fields
    .filter((field) => !field.node.isReadonly && !isChangedByReadonly(field))
    .sort((a, b) => cost(a) - cost(b))
    .map(({ node }) => ({ ...closed, frozen: node }));
  return [closed, ...frozen, ...(record.needsCopy || !body?.rest ? [{ ...start, isOpen: true }] : [])];
}

/** Records that differ in this differ in shape, whatever their fields' types. */
function outlineOf({ fields, isOpen, frozen }: Form): string {
  const names = fields.map(({ node }) => `${node.name.text}${node.isReadonly || node === frozen ? " readonly" : ""}`);
  return JSON.stringify([isOpen, names.sort()]);
}

/** `readonly` would hide its nil from the schema, or have its `@graphql:ID` refused. */
function isChangedByReadonly({ node, scope }: Scoped<RecordField>): boolean {
  const type = { node: node.type, scope };
  if (mutableMembersOf(type).length === 0) return false;
  return (
    hasIdAnnotation(scope, node.annotations) || (!node.isOptional && nilIn(type, scope.module.library) !== "absent")
  );
}

function isImmutable({ node: field, scope }: Scoped<RecordField>): boolean {
  return flatMembers({ node: field.type, scope }).every(
    ({ node, scope: inner }) =>
      node.kind === "builtin" || (node.kind === "reference" && definitionOf(inner, node)?.declaration.kind === "enum"),
  );
}
