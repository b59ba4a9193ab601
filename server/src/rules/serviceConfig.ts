import { annotationFields, findAnnotation } from "../project/annotations";
import type { Definition } from "../project/module";
import { GRAPHQL } from "../project/resolve";
import { placeOf } from "../schema/model";
import type { Service } from "../syntax/summary";
import type { Problem } from "./problem";

const GENERATED_FIELDS = ["schemaString", "fieldCacheConfig"];

export function checkServiceConfig({ declaration, scope }: Definition<Service>): Problem[] {
  const annotation = findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig");
  if (!annotation) return [];
  return annotationFields(annotation)
    .filter(({ name }) => GENERATED_FIELDS.includes(name.text))
    .map(({ name }) => ({
      code: "GRAPHQL_148",
      message: `The compiler fills in \`${name.text}\`, so it cannot be set. Remove it.`,
      place: placeOf({ node: name, scope }),
      related: [{ place: placeOf({ node: annotation.name, scope }), message: "In this annotation", isOnTheWay: true }],
    }));
}
