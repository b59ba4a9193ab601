// Fixes inside annotations.
import { evaluate } from "../../../project/constants";
import type { Scope } from "../../../project/module";
import type { Scoped } from "../../../project/types";
import type { Annotation, Expression, MappingField } from "../../../syntax/summary";
import { remove, removeItem, replace } from "./edits";
import { importsLeftUnused } from "./imports";
import type { Edit, Fix } from "../problem";

export function removeAnnotation(scope: Scope, annotation: Annotation): Edit[] {
  return withoutUnusedImports(scope, [remove(scope.file, annotation)]);
}

/** The annotation goes with its last field, unless a comment in it would be lost. */
export function removeSetting(scope: Scope, annotation: Annotation, field: MappingField): Edit[] {
  const { file } = scope;
  const fields = annotation.value?.fields ?? [];
  const rest = file.text.slice(annotation.start, field.start) + file.text.slice(field.end, annotation.end);
  if (fields.length === 1 && !rest.includes("//")) return removeAnnotation(scope, annotation);
  return withoutUnusedImports(scope, removeItem(file, fields, field));
}

/** For a constant, where the compiler reads only literals. */
export function writeAsLiteral({ node, scope }: Scoped<Expression>): Fix[] {
  const value = evaluate(scope, node);
  if (value.kind !== "string" || /[^ -~]/.test(value.value)) return [];
  const literal = JSON.stringify(value.value);
  const edits = withoutUnusedImports(scope, [replace(scope.file, node, literal)]);
  return [{ title: `Write \`${literal}\` in place`, edits, isSafe: false }];
}

function withoutUnusedImports(scope: Scope, edits: Edit[]): Edit[] {
  return [...importsLeftUnused(scope, edits).map((unused) => remove(scope.file, unused)), ...edits];
}
