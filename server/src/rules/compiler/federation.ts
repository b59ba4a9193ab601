// Names that federation reserves, in every service, subgraph or not; and entity keys that the compiler cannot read.
import { annotationField } from "../../project/annotations";
import { entitiesOf } from "../../schema/implementations";
import type { Annotation, Expression } from "../../syntax/summary";
import { writeAsLiteral } from "../kit/fixing/annotations";
import { defineRule, error, warning } from "../kit/rule";
import { nameOfMethod } from "../kit/messages/wording";

const RESERVED_FIELDS = new Set(["_entities", "_service"]);
const RESERVED_TYPES = new Set(["_Any", "FieldSet", "link__Import", "link__Purpose", "_Service"]);
const NOT_A_LITERAL =
  "The compiler reads only string literals as keys, so the subgraph's schema lacks this one. Write it in place.";

export const federation = defineRule({
  codes: {
    GRAPHQL_133: error("A mutation name that federation reserves"),
    GRAPHQL_134: error("A resource name that federation reserves"),
    GRAPHQL_135: error("An output type name that federation reserves"),
    GRAPHQL_136: error("An input type name that federation reserves"),
    GRAPHQL_203: warning("An entity annotation with a spread or computed field"),
    GRAPHQL_204: warning("An entity key that is not a literal"),
  },

  onRoot({ methods }, report) {
    for (const { node, scope } of methods) {
      if (node.kind === "plain" || !RESERVED_FIELDS.has(nameOfMethod(node))) continue;
      const message = `GraphQL federation reserves the field name \`${nameOfMethod(node)}\`. Rename it.`;
      report(
        node.kind === "remote" ? "GRAPHQL_133" : "GRAPHQL_134",
        { node: node.path[0] ?? node.name, scope },
        message,
      );
    }
  },

  onType({ type, role, record }, report) {
    if (!RESERVED_TYPES.has(type.name) || type.kind === "union" || record?.isPlain === false) return;
    const message = `GraphQL federation reserves the type name \`${type.name}\`. Rename it.`;
    report(role === "output" ? "GRAPHQL_135" : "GRAPHQL_136", type.place, message);
  },

  onService({ walk }, report) {
    for (const { annotation, definition } of entitiesOf(walk.service.scope.module)) {
      const { scope } = definition;
      for (const node of annotation.value?.fields.filter(({ kind }) => kind !== "named") ?? []) {
        const message =
          "The compiler reads only `name: value` fields of `@subgraph:Entity`, so the subgraph's schema may lack a key. Write the fields in place.";
        report("GRAPHQL_203", { node, scope }, message);
      }
      const field = annotationField(annotation, "key");
      if (field && !field.value) report("GRAPHQL_204", { node: field, scope }, NOT_A_LITERAL);
      for (const node of keysOf(annotation).filter(({ kind }) => kind !== "string")) {
        report("GRAPHQL_204", { node, scope }, NOT_A_LITERAL, { fixes: () => writeAsLiteral({ node, scope }) });
      }
    }
  },
});

/** Those of a `@subgraph:Entity`, as they are written. */
export function keysOf(entity: Annotation): Expression[] {
  const value = annotationField(entity, "key")?.value;
  return value?.kind === "list" ? value.items : value ? [value] : [];
}
