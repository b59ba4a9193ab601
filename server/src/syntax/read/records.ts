import type { RecordField, RecordType } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readValue } from "./expressions";
import { readAnnotations, readDocumentation } from "./metadata";
import { readName } from "./names";
import { readInclusion } from "./objects";
import { characterAt, intactMembers, type Source } from "./source";
import { readType } from "./types";

export function readRecord(source: Source, syntax: Syntax): RecordType {
  const { start, end } = syntax;
  const record: RecordType = {
    kind: "record",
    start,
    end,
    isClosed: characterAt(source, end - 2) === "|",
    fields: [],
    inclusions: [],
    rest: undefined,
    broken: source.damage.brokenLists.has(syntax),
  };
  for (const member of intactMembers(source, syntax)) {
    if (member.type === "record_field") record.fields.push(readField(source, member));
    else if (member.type === "record_rest") record.rest = readType(source, member.field("type"));
    else record.inclusions.push(readInclusion(source, member));
  }
  return record;
}

function readField(source: Source, field: Syntax): RecordField {
  return {
    start: field.start,
    end: field.end,
    documentation: readDocumentation(source, field),
    annotations: readAnnotations(source, field),
    name: readName(source, field.field("name")),
    type: readType(source, field.field("type")),
    isReadonly: field.optionalChild("readonly") !== undefined,
    isOptional: field.optionalChild("?") !== undefined,
    defaultValue: readValue(source, field),
  };
}
