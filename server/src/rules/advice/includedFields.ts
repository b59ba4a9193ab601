// A field that a record takes from another by `*Other` comes without its annotations and documentation.
import { docsOf, isDeprecated } from "../../project/documentation";
import { fieldsBroughtBy, recordBodyOf, type Scoped } from "../../project/types";
import { hasIdAnnotation } from "../../schema/fields";
import type { Role } from "../../schema/model";
import type { RecordField, RecordType } from "../../syntax/summary";
import { Draft } from "../kit/fixing/draft";
import { addMembers, indentAt, reindent } from "../kit/fixing/edits";
import type { Context, Fix } from "../kit/problem";
import { defineRule } from "../kit/rule";
import { documentation } from "./documentation";
import { hiddenNil } from "./hiddenNil";

const MOST_NAMED = 4;

export const includedFields = defineRule({
  codes: { ...hiddenNil.codes, ...documentation.codes },

  onType({ record: facts, role, type: { name, definition } }, report) {
    if (!facts || definition?.declaration.kind !== "type") return;
    const { scope } = definition;
    const record = recordBodyOf(definition);
    if (!record || record.inclusions.length === 0) return;
    const own = new Set(record.fields);
    const stripped = facts.fields.filter((field) => !own.has(field.node) && lossesOf(field, role).length > 0);
    for (const inclusion of stripped.length > 0 ? record.inclusions : []) {
      const brought = new Set(fieldsBroughtBy({ node: inclusion, scope }));
      const fields = stripped.filter(({ node }) => brought.has(node));
      if (fields.length === 0) continue;
      const losses = fields.map((field) => ({ field: field.node.name.text, lost: lossesOf(field, role) }));
      const named = losses.slice(0, MOST_NAMED).map(({ field, lost }) => `\`${field}\` loses ${lost.join(" and ")}`);
      const more = losses.length > MOST_NAMED ? `, and so on for ${losses.length - MOST_NAMED} more` : "";
      const them = fields.length > 1 ? "these fields" : "the field";
      const message =
        `An included field keeps only its name and type, so in the schema's \`${name}\`, ${named.join(", ")}${more}. ` +
        `Declare ${them} again in \`${name}\`.`;
      const isOnlyText = losses.every(({ lost }) => lost.every((one) => one === DESCRIPTION));
      report(isOnlyText ? "LOST_DOCUMENTATION" : "LOST_IN_SCHEMA", { node: inclusion, scope }, message, {
        isAdvice: true,
        related: fields.map(({ node, scope: { file } }) => ({ place: { file, span: node.name }, message: "Included" })),
        fixes: (context) =>
          declareAgain(fields, { node: record, scope }, `Declare ${them} again in \`${name}\``, context),
      });
    }
  },
});

const DESCRIPTION = "its description";

/** An input field cannot be deprecated, and an output field is described by the record that has it. */
function lossesOf({ node, scope }: Scoped<RecordField>, role: Role): string[] {
  return [
    ...(hasIdAnnotation(scope, node.annotations) ? ["the type `ID`"] : []),
    ...(role === "output" && isDeprecated(node) ? ["its deprecation"] : []),
    ...(role === "input" && docsOf(node).description !== undefined ? [DESCRIPTION] : []),
  ];
}

/** A record may declare a field that it also includes. */
function declareAgain(
  fields: Scoped<RecordField>[],
  record: Scoped<RecordType>,
  title: string,
  context: Context,
): Fix[] {
  const draft = new Draft(context);
  const copies = fields.map((field) =>
    reindent(draft.copy(field, record.scope), indentAt(field.scope.file, field.node.start), ""),
  );
  draft.add(record.scope, addMembers(record.scope.file, record.node, copies));
  return draft.finish(title);
}
