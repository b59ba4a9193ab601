// The library answers null for any value that belongs to `graphql:ErrorDetail`.
import { fieldsOf, isBuiltin, recordBodyOf, type Scoped } from "../../project/types";
import type { RecordField, RecordType } from "../../syntax/summary";
import { replace } from "../kit/fixing/edits";
import type { Fix } from "../kit/problem";
import { defineRule, warning } from "../kit/rule";

export const messageRecords = defineRule({
  codes: { MESSAGE_ONLY_RECORD: warning("A record that the library takes for an error") },

  onType({ role, record, isIncomplete, home, type: { name, place, definition } }, report) {
    if (role !== "output" || !record || !definition || isIncomplete || home.library.isNewerThanModelled) return;
    const fields = record.fields.map(({ node }) => node);
    if (!fields.every(fitsErrorDetail) || !fields.some((field) => field.name.text === "message")) return;
    const node = recordBodyOf(definition);
    const body = node && { node, scope: definition.scope };
    if (!body || fieldsOf(body).rest !== undefined) return;
    const remedy = record.isPlain ? "Add another field, or make the record open" : "Add another field";
    const message = `Every \`${name}\` will be answered as null, with no error: it has the shape of \`graphql:ErrorDetail\`, so the library takes it for an error that is already reported. ${remedy}.`;
    report("MESSAGE_ONLY_RECORD", place, message, { fixes: () => (record.isPlain ? open(body) : []) });
  },
});

function fitsErrorDetail({ name, type, isOptional }: RecordField): boolean {
  if (name.text === "message") return !isOptional && isBuiltin(type, "string");
  if (name.text === "extensions") return type.kind === "map" && type.inner.kind === "builtin";
  const item = name.text === "path" && type.kind === "array" ? type.inner : undefined;
  return item !== undefined && (isBuiltin(item, "string") || isBuiltin(item, "int"));
}

function open({ node, scope: { file } }: Scoped<RecordType>): Fix[] {
  const text = file.textOf(node).replace(/^(record\s*\{)\|([^]*)\|\}$/, "$1$2}");
  const edits = [replace(file, node, text)];
  return text === file.textOf(node) ? [] : [{ title: "Make the record open", edits, isSafe: false }];
}
