import { GRAPHQL } from "../../../project/resolve";
import type { Scoped } from "../../../project/types";
import type { Annotation, Method, Service } from "../../../syntax/summary";
import { indentAt, insert, insertAbove, replace, startsLine, tokensIn } from "./edits";
import type { Edit } from "../problem";

/**
 * Makes `setting` the first field of one of the library's annotations, which is added if `existing` is absent.
 * Nothing, if the file does not import the library.
 */
export function addSetting(
  { node: target, scope }: Scoped<Service | Method>,
  annotationName: string,
  existing: Annotation | undefined,
  setting: string,
): Edit[] {
  const { file } = scope;
  if (existing) {
    const { value } = existing;
    const [first] = value?.fields ?? [];
    if (!value) return [insert(file, existing.end, ` {${setting}}`)];
    if (!first) return [replace(file, { start: value.start, end: value.start + 1 }, `{${setting}`)];
    return [
      insert(
        file,
        first.start,
        `${setting},${startsLine(file, first.start) ? `\n${indentAt(file, first.start)}` : " "}`,
      ),
    ];
  }
  const prefix = scope.imports.find((one) => `${one.organisation}/${one.module}` === GRAPHQL)?.prefix;
  // The annotations of a service object stand on its constructor, not on its variable.
  if (prefix === undefined || (target.kind === "service" && target.form !== "declaration")) return [];
  const afterMetadata = Math.max(target.start, target.documentation?.end ?? 0, target.annotations.at(-1)?.end ?? 0);
  const [firstWord] = tokensIn(file, { start: afterMetadata, end: target.end });
  return firstWord ? [insertAbove(file, firstWord.start, `@${prefix}:${annotationName} {${setting}}`)] : [];
}
