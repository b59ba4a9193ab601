// The fields of the GraphQL library's annotations, whose records are all closed.
import { type Fields, type LibraryField, own } from "../../../project/library/api";
import type { Scoped } from "../../../project/types";
import { placeOf } from "../../../schema/model";
import type { Expression, MappingExpression } from "../../../syntax/summary";
import { takeSuggestions } from "../../kit/fixing/edits";
import type { Fix } from "../../kit/problem";
import type { Reporter } from "../../kit/rule";
import { didYouMean, quoteAll, similarNames } from "../../kit/messages/wording";
import { GENERATED_FIELDS } from "../serviceConfig";

const LITERAL_OF: Record<string, Expression["kind"]> = {
  int: "number",
  decimal: "number",
  boolean: "boolean",
  string: "string",
};
const LITERALS: Expression["kind"][] = ["number", "boolean", "string", "list", "mapping"];

export function checkAnnotationFields(
  { node, scope }: Scoped<MappingExpression>,
  fields: Fields,
  owner: string,
  report: Reporter<"INVALID_ANNOTATION">,
): void {
  const seen = new Set<string>();
  for (const { name, value } of node.fields.filter((field) => field.kind === "named")) {
    // These are real, and have an error of their own.
    if (GENERATED_FIELDS.includes(name.text)) continue;
    const place = placeOf({ node: name, scope });
    const known = own(fields, name.text);
    if (seen.has(name.text)) {
      report("INVALID_ANNOTATION", place, `\`${name.text}\` is already set in ${owner}. Remove one.`);
    } else if (!known) {
      const names = Object.keys(fields);
      const suggestions = similarNames(name.text, names);
      const advice = didYouMean(suggestions) || (names.length > 0 ? ` It has ${quoteAll(names)}.` : " It takes none.");
      const write = (right: string): string => (value ? right : `${right}: ${scope.file.textOf(name)}`);
      const fixes = (): Fix[] => takeSuggestions(place, suggestions, write);
      report("INVALID_ANNOTATION", place, `${owner} has no field \`${name.text}\`.${advice}`, { fixes });
    } else if (value?.kind === "mapping" && known.fields) {
      checkAnnotationFields({ node: value, scope }, known.fields, `\`${name.text}\``, report);
    } else if (value && isWrongLiteral(value, known)) {
      const example = known.fields ? `, written as \`{${Object.keys(known.fields)[0] ?? ""}: …}\`` : "";
      report(
        "INVALID_ANNOTATION",
        { node: value, scope },
        `\`${name.text}\` takes a value of type \`${known.type}\`${example}.`,
      );
    }
    seen.add(name.text);
  }
}

function isWrongLiteral({ kind }: Expression, { type, fields }: LibraryField): boolean {
  const expected = fields ? "mapping" : own(LITERAL_OF, type);
  return expected !== undefined && kind !== expected && LITERALS.includes(kind);
}
