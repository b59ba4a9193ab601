// Where a name is used as a type or a value, as opposed to being declared or naming a field.
import type { NameUse } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readName } from "./names";
import type { Source } from "./source";

/** Nodes none of whose own identifiers is a use. */
const NAMING_NODES = new Set(
  `import_declaration module_name service_path resource_path access_path key_specifier xml_name_pattern arrow_parameters
  list_binding field_binding named_binding rest_binding var_pattern rest_pattern`.split(/\s+/),
);

/** Fields whose identifier is not a use. */
const NAMING_ROLES = new Set([
  "name",
  "pattern",
  "prefix",
  "accessor",
  "field",
  "method",
  "worker",
  "parameters",
  "tag",
]);

export function findUses(source: Source, root: Syntax, name: string): NameUse[] {
  const textOf = (identifier: Syntax): string => readName(source, identifier).text;
  const uses: NameUse[] = [];
  for (const identifier of root.descendantsOfType("identifier")) {
    if (textOf(identifier) !== name) continue;
    const { parent, role, start, end } = identifier;
    const isQualified = parent?.type === "qualified_identifier" && role === "name";
    if (!isUse(isQualified ? parent : identifier)) continue;
    uses.push({ start, end, prefix: isQualified ? textOf(parent.field("prefix")) : undefined });
  }
  return uses;
}

/** Of an identifier that has no prefix, or of a whole qualified identifier. */
export function isUse({ parent, role }: Syntax): boolean {
  if (!parent || NAMING_NODES.has(parent.type)) return false;
  switch (parent.type) {
    case "match_clause":
      return true;
    case "error_binding":
      return role === "type";
    case "mapping_field":
      // `{name}` is short for `{name: name}`.
      return role !== "name" || !parent.optionalField("value");
    default:
      return role === undefined || !NAMING_ROLES.has(role);
  }
}
