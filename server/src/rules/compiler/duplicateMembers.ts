// Methods, parameters and fields that are declared twice. A schema would have one of them, and no service runs.
import type { Scope } from "../../project/module";
import { fieldsOf, recordBodyOf, type Scoped, underlying } from "../../project/types";
import { objectBodyOf } from "../../schema/implementations";
import { placeOf } from "../../schema/model";
import { isEqualButForSpans } from "../../syntax/spans";
import type { ObjectBody, ObjectField, RecordField, RecordType, Reference, Span } from "../../syntax/summary";
import { Draft } from "../kit/fixing/draft";
import { addMembers, indentAt, reindent, removeCopy } from "../kit/fixing/edits";
import { keyOfMethod } from "../kit/fixing/methods";
import type { Context, Fix, Related } from "../kit/problem";
import { defineRule, error, type Report } from "../kit/rule";
import { nameOfMethod, quoteType } from "../kit/messages/wording";

/** How many included records are looked into from one type. Each costs as much as the type, and chains can be long. */
const MAX_INCLUDED = 32;

export const duplicateMembers = defineRule({
  codes: { DUPLICATE_MEMBER: error("A method, a parameter or a field that is declared twice") },

  onRoot({ service: { declaration, scope } }, report) {
    checkObject(declaration, scope, report);
  },

  onType({ type: { definition } }, report) {
    if (!definition) return;
    const [body, record] = [objectBodyOf(definition), recordBodyOf(definition)];
    if (body) checkObject(body, definition.scope, report);
    if (record) checkRecords({ node: record, scope: definition.scope }, report);
  },
});

function checkObject(
  { methods, fields, broken }: ObjectBody,
  scope: Scope,
  report: Report<typeof duplicateMembers>,
): void {
  // A brace that is missing may have put the methods of two objects in one.
  if (broken) return;
  checkFields(fields, scope, "object", report);
  const named = methods.filter(({ path }) => path.every((one) => one.kind === "name"));
  for (const [first, again] of repeatsIn(named, keyOfMethod)) {
    const message = `\`${nameOfMethod(again)}\` is already declared here, and Ballerina has no overloading. Rename one, or keep one with optional parameters.`;
    report("DUPLICATE_MEMBER", { node: again.path.at(-1) ?? again.name, scope }, message, {
      related: [otherAt(first.path.at(-1) ?? first.name, scope)],
      fixes: () => removeCopy(scope.file, first, again),
    });
  }
  for (const { parameters, body } of named) {
    for (const [first, { name }] of repeatsIn(parameters, (one) => one.name.text)) {
      const message = `There is already a parameter named \`${name.text}\`. Rename one.`;
      report("DUPLICATE_MEMBER", { node: name, scope }, message, { related: [otherAt(first.name, scope)] });
    }
    const self = body && parameters.find(({ name }) => name.text === "self");
    if (!self) continue;
    report(
      "DUPLICATE_MEMBER",
      { node: self.name, scope },
      "In a method, `self` is already the object. Rename the parameter.",
    );
  }
}

function checkFields(
  fields: (ObjectField | RecordField)[],
  scope: Scope,
  owner: "object" | "record",
  report: Report<typeof duplicateMembers>,
): void {
  for (const [first, again] of repeatsIn(fields, ({ name }) => name.text)) {
    const message = `This ${owner} already has a field \`${again.name.text}\`. Rename one, or remove it.`;
    report("DUPLICATE_MEMBER", { node: again.name, scope }, message, {
      related: [otherAt(first.name, scope)],
      fixes: () => removeCopy(scope.file, first, again),
    });
  }
}

interface Inclusion {
  by: Reference;
  record: Scoped<RecordType>;
}

/** The record, and each that it includes. */
function checkRecords(start: Scoped<RecordType>, report: Report<typeof duplicateMembers>): void {
  const records = new Map([[start.node, start.scope]]);
  for (const [record, scope] of records) {
    if (record.broken) continue;
    checkFields(record.fields, scope, "record", report);
    const inclusions = record.inclusions.flatMap((by): Inclusion[] => {
      const target = underlying({ node: by, scope });
      return target?.node.kind === "record" ? [{ by, record: { node: target.node, scope: target.scope } }] : [];
    });
    for (const included of inclusions)
      if (records.size <= MAX_INCLUDED) records.set(included.record.node, included.record.scope);
    if (inclusions.length > 1) checkOverlap({ node: record, scope }, inclusions, report);
  }
}

function checkOverlap(
  record: Scoped<RecordType>,
  inclusions: Inclusion[],
  report: Report<typeof duplicateMembers>,
): void {
  const overridden = new Set(record.node.fields.map(({ name }) => name.text));
  const included = inclusions
    .flatMap(({ by, record: other }) => fieldsOf(other).members.map((field) => ({ by, field })))
    .filter(({ field }) => !overridden.has(field.node.name.text));
  for (const [first, { by, field }] of repeatsIn(included, (one) => one.field.node.name.text)) {
    const message = `${quoteType(first.by)} and ${quoteType(by)} both bring the field \`${field.node.name.text}\`. Declare it in this record too, which overrides both.`;
    report("DUPLICATE_MEMBER", { node: by, scope: record.scope }, message, {
      related: [first.field, field].map(({ node, scope }) => ({
        place: placeOf({ node: node.name, scope }),
        message: "Declared here",
      })),
      fixes: (context) => (isEqualButForSpans(first.field.node, field.node) ? override(record, field, context) : []),
    });
  }
}

function override({ node: record, scope }: Scoped<RecordType>, field: Scoped<RecordField>, context: Context): Fix[] {
  const draft = new Draft(context);
  const text = reindent(draft.copy(field, scope), indentAt(field.scope.file, field.node.start), "");
  draft.add(scope, addMembers(scope.file, record, [text]));
  return draft.finish(`Declare \`${field.node.name.text}\` in this record`);
}

/** Each item whose key an earlier one has, after that one. */
function repeatsIn<Item>(items: readonly Item[], keyOf: (item: Item) => string): [first: Item, again: Item][] {
  if (items.length < 2) return [];
  const firsts = new Map<string, Item>();
  const repeats: [Item, Item][] = [];
  for (const item of items) {
    const key = keyOf(item);
    const first = firsts.get(key);
    if (first) repeats.push([first, item]);
    else firsts.set(key, item);
  }
  return repeats;
}

function otherAt(node: Span, scope: Scope): Related {
  return { place: placeOf({ node, scope }), message: "The other one" };
}
