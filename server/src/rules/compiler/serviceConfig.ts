// Settings of a service that the compiler writes.
import { annotationFields, findAnnotation } from "../../project/annotations";
import { GRAPHQL } from "../../project/resolve";
import { placeOf } from "../../schema/model";
import { removeSetting } from "../kit/fixing/annotations";
import { defineRule, error } from "../kit/rule";

export const GENERATED_FIELDS = ["schemaString", "fieldCacheConfig"];

export const serviceConfig = defineRule({
  codes: { GRAPHQL_148: error("A service setting that the compiler writes") },

  onService({ walk }, report) {
    const { declaration, scope } = walk.service;
    const annotation = findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig");
    if (!annotation) return;
    for (const field of annotationFields(annotation)) {
      const name = field.name.text;
      if (!GENERATED_FIELDS.includes(name)) continue;
      // Whoever sets `fieldCacheConfig` may have meant `cacheConfig`; a schema written by hand can have no effect.
      const isSafe = name === "schemaString" && field.value?.kind === "string";
      report(
        "GRAPHQL_148",
        { node: field.name, scope },
        `The compiler fills in \`${name}\`, so it cannot be set. Remove it.`,
        {
          related: [
            { place: placeOf({ node: annotation.name, scope }), message: "In this annotation", isOnTheWay: true },
          ],
          fixes: () => [{ title: `Remove \`${name}\``, edits: removeSetting(scope, annotation, field), isSafe }],
        },
      );
    }
  },
});
