import type { Annotation, MappingField } from "../syntax/summary";
import type { Scope } from "./module";
import { names } from "./resolve";

export function findAnnotation(
  scope: Scope,
  annotations: readonly Annotation[],
  moduleId: string,
  name: string,
): Annotation | undefined {
  return annotations.find((annotation) => names(scope, annotation.name, moduleId, name));
}

export type NamedField = Extract<MappingField, { kind: "named" }>;

/** The fields that the compiler reads of an annotation: those named by a bare identifier. */
export function annotationFields(annotation: Annotation | undefined): NamedField[] {
  return (annotation?.value?.fields ?? []).filter((field) => field.kind === "named").filter((field) => !field.isQuoted);
}

export function annotationField(annotation: Annotation | undefined, name: string): NamedField | undefined {
  return annotationFields(annotation).find((field) => field.name.text === name);
}
