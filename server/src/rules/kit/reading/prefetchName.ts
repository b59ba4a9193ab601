// Which method is a resolver's prefetch method.
import { annotationField, findAnnotation } from "../../../project/annotations";
import { GRAPHQL } from "../../../project/resolve";
import type { Scoped } from "../../../project/types";
import type { Annotation, Method } from "../../../syntax/summary";
import { capitalised } from "../fixing/identifiers";

export const PREFETCH_SETTING = "prefetchMethodName";

export function resourceConfigOf({ node, scope }: Scoped<Method>): Annotation | undefined {
  return findAnnotation(scope, node.annotations, GRAPHQL, "ResourceConfig");
}

/** `preBooks` for `books`. A quoted name or a longer path gives one that no method can have. */
export function defaultPrefetchName(method: Method): string {
  const name = method.kind === "resource" ? method.path[0] : method.name;
  if (!name || method.path.length > 1 || name.end - name.start !== name.text.length) return "";
  return `pre${capitalised(name.text)}`;
}

/** The name that the running service goes by, wherever the setting stands in the annotation. */
export function prefetchNameOf(resolver: Scoped<Method>): string {
  const value = annotationField(resourceConfigOf(resolver), PREFETCH_SETTING)?.value;
  return value?.kind === "string" ? value.value : defaultPrefetchName(resolver.node);
}
