// What records, enums and unions of the code gain. Each new member goes where the schema has it.
import { type Scoped, writtenMembers } from "../../project/types";
import { findToken, insert } from "../../rules/kit/fixing/edits";
import type { EnumDefinition, RecordType, Span, TypeNode } from "../../syntax/summary";
import { printRecordField } from "../ballerina/print";
import { named, type Part, typeInSdl, type WantedField, type WantedType } from "../wanted/model";
import { enumMember } from "./declare";
import { inBody, inEnum } from "./insertions";
import type { Writer } from "./writer";

export function growRecord(writer: Writer, type: WantedType, { node, scope }: Scoped<RecordType>): void {
  const opener = findToken(scope.file, node, node.isClosed || node.rest ? "{|" : "{") ?? node;
  const body = { start: opener.start, end: node.end };
  const gains = new Map<Span, string[]>();
  const hasAny = node.fields.some(({ name }) => named(type.fields, name.text));
  let previous: Span = hasAny && node.inclusions.length === 0 ? opener : (node.fields.at(-1) ?? opener);
  for (const field of type.fields) {
    const own = node.fields.find(({ name }) => name.text === field.name);
    const description = type.kind === "input" ? field.description : undefined;
    if (own) writer.document({ node: own, scope }, { description, deprecation: field.deprecation });
    previous = own ?? previous;
    if (own || writer.code.fieldFor(type, field.name) || getsByInclusion(writer, type, field)) continue;

    const declared = writer.declarer.recordField(type, field, scope);
    const coordinate = `${type.name}.${field.name}`;
    gains.set(previous, [...(gains.get(previous) ?? []), ...printRecordField(declared)]);
    writer.added.push(coordinate);
    if (declared.defaultValue === undefined) writer.adaptation.notes.lose("REQUIRED_FIELD", field.place, coordinate);
  }
  for (const [after, lines] of gains) writer.edit(scope, inBody(scope.file, body, after, lines));
}

export function growEnum(writer: Writer, type: WantedType, { node, scope }: Scoped<EnumDefinition>): void {
  const gains = new Map<Span | undefined, Part[]>();
  const hasAny = node.members.some(({ name }) => named(type.values, name.text));
  let previous = hasAny ? undefined : node.members.at(-1);
  for (const value of type.values) {
    const own = node.members.find(({ name }) => name.text === value.name);
    if (own) writer.document({ node: own, scope }, enumMember(value).documentation);
    previous = own ?? previous;
    if (own) continue;
    gains.set(previous, [...(gains.get(previous) ?? []), value]);
    writer.added.push(`${type.name}.${value.name}`);
  }
  for (const [after, values] of gains) writer.edit(scope, ...inEnum(scope.file, node, after, values.map(enumMember)));
}

export function growUnion(writer: Writer, type: WantedType, { node, scope }: Scoped<TypeNode>): void {
  const existing = writer.code.typeFor(type)?.type.members ?? [];
  const last = writtenMembers(node).findLast((one) => one.kind === "reference" && existing.includes(one.name)) ?? node;
  for (const member of type.members.filter(({ name }) => !existing.includes(name))) {
    writer.edit(scope, insert(scope.file, last.end, `|${writer.spelling.name(member, scope)}`));
    writer.added.push(`${type.name} = ${member.name}`);
  }
}

/** Whether a record that this one includes gains the very same field. */
function getsByInclusion({ adaptation, code }: Writer, type: WantedType, field: WantedField): boolean {
  const isBare = (one: WantedField): boolean =>
    one.type.name !== "ID" && !(one.description ?? one.deprecation ?? one.defaultValue);
  return adaptation.schema.types.some((other) => {
    const same = other.record && isBare(field) ? named(other.fields, field.name) : undefined;
    return same && isBare(same) && typeInSdl(same) === typeInSdl(field) && code.includes(type, other);
  });
}
