// Where a name is used as a type or a value, as opposed to being declared or naming a field.
import type { Node } from "web-tree-sitter";
import { identifierText } from "./read/names";
import type { NameUse } from "./summary";

/** Nodes none of whose own identifiers is a use. */
const NAMING_NODES = new Set(
  `import_declaration module_name service_path resource_path access_path key_specifier xml_name_pattern arrow_parameters
  list_binding field_binding named_binding rest_binding var_pattern rest_pattern receive_action receive_field`.split(
    /\s+/,
  ),
);

/** Fields whose identifier is not a use. */
const NAMING_FIELDS = ["name", "pattern", "prefix", "accessor", "field", "method", "worker", "parameters", "tag"];

export function findUses(root: Node, text: string, name: string): NameUse[] {
  const textOf = (node: Node): string => identifierText(text.slice(node.startIndex, node.endIndex));
  const uses: NameUse[] = [];
  for (const identifier of root.descendantsOfType("identifier")) {
    if (textOf(identifier) !== name) continue;
    const { parent, startIndex: start, endIndex: end } = identifier;
    const isQualified = parent?.type === "qualified_identifier" && parent.endIndex === end;
    if (!isUse(isQualified ? parent : identifier)) continue;
    const prefix = isQualified ? parent.childForFieldName("prefix") : null;
    uses.push({ start, end, prefix: prefix ? textOf(prefix) : undefined });
  }
  return uses;
}

/** Of an identifier that has no prefix, or of a whole qualified identifier. */
export function isUse(reference: Node): boolean {
  const { parent } = reference;
  if (!parent || NAMING_NODES.has(parent.type)) return false;
  const is = (field: string): boolean => parent.childForFieldName(field)?.id === reference.id;
  switch (parent.type) {
    case "match_clause":
      return true;
    case "error_binding":
      return is("type");
    case "mapping_field":
      // `{name}` is short for `{name: name}`.
      return !is("name") || !parent.childForFieldName("value");
    default:
      return !NAMING_FIELDS.some(is);
  }
}
