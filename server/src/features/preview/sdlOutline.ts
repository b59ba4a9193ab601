// The outline of SDL: its types, with their fields or values.
import { type ASTNode, isTypeDefinitionNode, Kind, type NameNode, print, type TypeDefinitionNode } from "graphql";
import { spanOf } from "../../operations/fault";
import type { OutlineItem, SymbolKind } from "../outline";
import { parsedSdl } from "./sdlNames";

const KINDS: Record<TypeDefinitionNode["kind"], [keyword: string, kind: SymbolKind]> = {
  [Kind.OBJECT_TYPE_DEFINITION]: ["type", "class"],
  [Kind.INTERFACE_TYPE_DEFINITION]: ["interface", "interface"],
  [Kind.INPUT_OBJECT_TYPE_DEFINITION]: ["input", "record"],
  [Kind.ENUM_TYPE_DEFINITION]: ["enum", "enum"],
  [Kind.UNION_TYPE_DEFINITION]: ["union", "type"],
  [Kind.SCALAR_TYPE_DEFINITION]: ["scalar", "type"],
};

export function outlineOfSdl(text: string): OutlineItem[] {
  return (parsedSdl(text)?.definitions ?? []).filter(isTypeDefinitionNode).map((type) => {
    const [keyword, kind] = KINDS[type.kind];
    return { ...itemOf(type, kind), detail: keyword, children: membersOf(type) };
  });
}

function membersOf(type: TypeDefinitionNode): OutlineItem[] {
  if (type.kind === Kind.ENUM_TYPE_DEFINITION) return (type.values ?? []).map((value) => itemOf(value, "enum member"));
  const fields = "fields" in type ? (type.fields ?? []) : [];
  return fields.map((field) => ({ ...itemOf(field, "field"), detail: print(field.type) }));
}

function itemOf(node: ASTNode & { name: NameNode }, kind: SymbolKind): OutlineItem {
  return { name: node.name.value, kind, span: spanOf(node), nameSpan: spanOf(node.name), children: [] };
}
