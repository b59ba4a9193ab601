import type { Annotation, Documentation, Metadata } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readMapping } from "./expressions";
import { readReference } from "./names";
import { textOf, type Source } from "./source";

export const NO_ANNOTATIONS: readonly Annotation[] = Object.freeze([]);

export function readMetadata(source: Source, owner: Syntax): Metadata {
  const { start, end } = owner;
  return { start, end, documentation: readDocumentation(source, owner), annotations: readAnnotations(source, owner) };
}

/** The compiler joins blocks that blank lines or comments separate. Those stay in the text, so that offsets hold. */
export function readDocumentation(source: Source, owner: Syntax): Documentation | undefined {
  const { start } = owner;
  let end = start;
  for (const block of owner.children) {
    if (block.type !== "documentation") break;
    end = block.end;
  }
  return end > start ? { start, end, text: textOf(source, { start, end }) } : undefined;
}

export function readAnnotations(source: Source, owner: Syntax): readonly Annotation[] {
  if (!owner.optionalChild("annotation")) return NO_ANNOTATIONS;
  const annotations = owner.children.filter(({ type }) => type === "annotation");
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
