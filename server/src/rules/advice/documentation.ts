// A record's field is described in one place if the record is an output, and in another if it is an input.
import { docsOf, type Section } from "../../project/documentation";
import type { TextFile } from "../../project/textFile";
import { recordBodyOf } from "../../project/types";
import type { Metadata, RecordField, Span, TypeDefinition } from "../../syntax/summary";
import {
  append,
  asDocumentation,
  indentAt,
  insertAbove,
  reindent,
  remove,
  replace,
  tokensIn,
} from "../kit/fixing/edits";
import type { Fix } from "../kit/problem";
import { defineRule, warning } from "../kit/rule";

export const documentation = defineRule({
  codes: { LOST_DOCUMENTATION: warning("Documentation that does not reach the schema") },

  onType({ role, type: { definition } }, report) {
    if (definition?.declaration.kind !== "type") return;
    const { declaration, scope } = definition;
    const record = recordBodyOf(definition);
    if (!record) return;
    const { parameters } = docsOf(declaration);
    const lost = (node: Span, reason: string, fixes: () => Fix[]): void =>
      report("LOST_DOCUMENTATION", { node, scope }, `This does not reach the schema: ${reason}`, {
        isAdvice: true,
        fixes,
      });
    for (const field of record.fields) {
      const name = field.name.text;
      const onRecord = parameters.get(name);
      const onField = docsOf(field).description === undefined ? undefined : field.documentation;
      if (role === "output" && onField && !onRecord?.text) {
        const reason = `an output field takes its description from the record's documentation. Write it there, as \`# + ${name} - …\`.`;
        lost(onField, reason, () => moveToRecord(scope.file, declaration, field));
      } else if (role === "input" && onRecord?.text && !onField) {
        const reason = `an input field takes its description from the comment on the field itself. Write it above \`${name}\`.`;
        lost(onRecord.span, reason, () => moveToField(scope.file, declaration, field, onRecord));
      }
    }
  },
});

const OPENS_SECTION = /^#\s*(\+\s*\S+\s*-|#\s*Deprecated)/;
const DEPRECATION = /^#\s*#\s*Deprecated/;

function moveToRecord(file: TextFile, record: TypeDefinition, field: RecordField): Fix[] {
  const description = docsOf(field).description ?? "";
  const entry = asDocumentation(`+ ${file.textOf(field.name).replace(/^'/, "")} - ${description}`);
  const own = linesOf(file, field);
  const moved = own.slice(0, endOfSection(file, own, -1));

  // Entries go after the description and the other entries, and before the note on deprecation.
  const lines = linesOf(file, record);
  const blank = docsOf(record).parameters.get(field.name.text);
  const deprecation = lines.find((line) => DEPRECATION.test(file.textOf(line)));
  const last = lines.at(-1);
  const indented = reindent(entry, "", indentAt(file, record.start));
  let added;
  if (blank) added = replace(file, blank.span, indented);
  else if (deprecation || !last) added = insertAbove(file, (deprecation ?? record).start, entry);
  else added = append(file, last.end, `\n${indentAt(file, record.start)}${indented}`);
  const title = `Move this to the documentation of \`${record.name.text}\``;
  return [{ title, edits: [added, ...moved.map((line) => remove(file, line))], isSafe: false }];
}

function moveToField(file: TextFile, record: TypeDefinition, field: RecordField, entry: Section): Fix[] {
  const lines = linesOf(file, record);
  const first = lines.findIndex((line) => line.start === entry.span.start);
  const moved = lines.slice(first, endOfSection(file, lines, first));
  const edits = [
    ...moved.map((line) => remove(file, line)),
    insertAbove(file, field.start, asDocumentation(entry.text)),
  ];
  return [{ title: `Move this above \`${field.name.text}\``, edits, isSafe: false }];
}

function linesOf(file: TextFile, { documentation }: Metadata): Span[] {
  return documentation ? [...tokensIn(file, documentation)] : [];
}

/** The index of the next line that opens a section. */
function endOfSection(file: TextFile, lines: Span[], first: number): number {
  const next = lines.findIndex((line, index) => index > first && OPENS_SECTION.test(file.textOf(line)));
  return next === -1 ? lines.length : next;
}
