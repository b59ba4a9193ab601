import type { Documentation, Metadata, Span } from "../syntax/summary";
import { within } from "./spans";

export interface Section {
  text: string;
  /** The line that opens the section. */
  span: Span;
}

export interface Docs {
  description: string | undefined;
  /** The `+ name - text` entries. */
  parameters: Map<string, Section>;
  /** What stands under the heading `# Deprecated`. */
  deprecation: Section | undefined;
}

const NO_DOCS: Docs = { description: undefined, parameters: new Map(), deprecation: undefined };
const LINE = /^[ \t]*#(.*)$/dgm;
const PARAMETER = /^\+\s*'?((?:[\p{L}\p{N}_]|\\.)+)\s*-\s*(.*)$/su;
const DEPRECATED = /^#\s*Deprecated(\s+parameters)?\s*$/;

export function docsOf({ documentation }: Pick<Metadata, "documentation">): Docs {
  return documentation ? parse(documentation) : NO_DOCS;
}

export function isDeprecated({ annotations }: Metadata): boolean {
  return annotations.some(({ name }) => name.prefix === undefined && name.name === "deprecated");
}

function parse(documentation: Documentation): Docs {
  const description: Section = { text: "", span: documentation };
  const docs: Docs = { ...NO_DOCS, parameters: new Map() };
  let section = description;
  let isInCode = false;
  let isAboutDeprecatedParameters = false;

  // JavaScript would also end a line at U+2028 and U+2029, which Ballerina does not.
  for (const match of documentation.text.replace(/[\u2028\u2029]/g, " ").matchAll(LINE)) {
    const [start, end] = match.indices?.[1] ?? [0, 0];
    const written = documentation.text.slice(start, end);
    const line = written.trim();
    const isFence = line.startsWith("```") && !line.includes("`", line.search(/[^`]|$/));
    const heading = isInCode ? null : DEPRECATED.exec(line);
    const parameter = isInCode ? null : PARAMETER.exec(line);
    if (heading ?? parameter) {
      section = { text: parameter?.[2] ?? "", span: within(documentation, start - 1, end) };
      if (heading) isAboutDeprecatedParameters = heading[1] !== undefined;
      if (isAboutDeprecatedParameters) continue;
      if (heading) docs.deprecation = section;
      else if (parameter?.[1]) docs.parameters.set(parameter[1].replace(/\\(.)/gu, "$1"), section);
    } else {
      section.text += `\n${isInCode && !isFence ? written.replace(/^ /, "").trimEnd() : line}`;
      if (isFence) isInCode = !isInCode;
    }
  }

  for (const each of [description, docs.deprecation, ...docs.parameters.values()])
    if (each) each.text = each.text.trim();
  return { ...docs, description: description.text || undefined };
}
