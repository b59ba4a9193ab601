import type { Annotation, Documentation, Metadata } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readMapping } from "./expressions";
import { readReference } from "./names";
import { textOf, type Source } from "./source";

export const NO_ANNOTATIONS: readonly Annotation[] = Object.freeze([]);

export function readMetadata(source: Source, owner: Syntax): Metadata {
  const first = source.text[owner.start];
  return {
    start: owner.start,
    end: owner.end,
    documentation: first === "#" ? readDocumentation(source, owner) : undefined,
    annotations: first === "#" || first === "@" ? readAnnotations(source, owner) : NO_ANNOTATIONS,
  };
}

/** The compiler joins blocks that blank lines or comments separate. */
function readDocumentation(source: Source, owner: Syntax): Documentation {
  const blocks = owner.children.filter(({ type }) => type === "documentation");
  const text = blocks.map((block) => textOf(source, block)).join("\n");
  return { start: owner.start, end: blocks.at(-1)?.end ?? owner.start, text };
}

export function readAnnotations(source: Source, owner: Syntax): readonly Annotation[] {
  const annotations = owner.children.filter(({ type }) => type === "annotation");
  if (annotations.length === 0) return NO_ANNOTATIONS;
  return annotations.map((annotation) => {
    const value = annotation.optionalField("value");
    return {
      start: annotation.start,
      end: annotation.end,
      name: readReference(source, annotation.field("name")),
      value: value && readMapping(source, value),
    };
  });
}
