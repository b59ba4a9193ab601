import { annotationFields, findAnnotation } from "../project/annotations";
import type { Definition } from "../project/module";
import { GRAPHQL } from "../project/resolve";
import { placeOf } from "../schema/model";
import type { Service } from "../syntax/summary";
import { removeSetting } from "./fixes/annotations";
import type { Problem } from "./kit/problem";

const GENERATED_FIELDS = ["schemaString", "fieldCacheConfig"];

export function checkServiceConfig({ declaration, scope }: Definition<Service>): Problem[] {
  const annotation = findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig");
  if (!annotation) return [];
  return annotationFields(annotation)
    .filter(({ name }) => GENERATED_FIELDS.includes(name.text))
    .map((field) => ({
      code: "GRAPHQL_148",
      message: `The compiler fills in \`${field.name.text}\`, so it cannot be set. Remove it.`,
      place: placeOf({ node: field.name, scope }),
      related: [{ place: placeOf({ node: annotation.name, scope }), message: "In this annotation", isOnTheWay: true }],
      // Whoever sets `fieldCacheConfig` may have meant `cacheConfig`; a schema written by hand can have no effect.
      fixes: () => [
        {
          title: `Remove \`${field.name.text}\``,
          edits: removeSetting(scope, annotation, field),
          isSafe: field.name.text === "schemaString" && field.value?.kind === "string",
        },
      ],
    }));
}
