import type { Documentation, Metadata, Span } from "../syntax/summary";
import { within } from "./spans";

export interface Section {
  text: string;
  /** The line that opens the section. */
  span: Span;
  /** Whether it is an entry that opens as in `+ 'type -`. */
  hasQuote?: boolean;
}

export interface Docs {
  description: string | undefined;
  /** The `+ name - text` entries. */
  parameters: Map<string, Section>;
  /** What stands under the heading `# Deprecated`. */
  deprecation: Section | undefined;
}

const NO_DOCS: Docs = { description: undefined, parameters: new Map(), deprecation: undefined };
const ONE_LINE = /^#[ \t]*(\w[^\r\n]*)$/;
const LINE = /#(?<=(?:^|[\r\n])[ \t]*#)([^\r\n]*)/g;
const PARAMETER = /^\+\s*'?((?:[\p{L}\p{N}_]|\\.)+)\s*-\s*(.*)$/su;
const DEPRECATED = /^#\s*Deprecated(\s+parameters)?\s*$/;

export function docsOf({ documentation }: Pick<Metadata, "documentation">): Docs {
  if (!documentation) return NO_DOCS;
  // Most documentation is one line of description.
  const line = ONE_LINE.exec(documentation.text)?.[1]?.trim();
  return line ? { description: line, parameters: NO_DOCS.parameters, deprecation: undefined } : parse(documentation);
}

export function isDeprecated({ annotations }: Metadata): boolean {
  return annotations.some(({ name }) => name.prefix === undefined && name.name === "deprecated");
}

function parse(documentation: Documentation): Docs {
  const description: Section = { text: "", span: documentation };
  const docs: Docs = { description: undefined, parameters: new Map(), deprecation: undefined };
  let section = description;
  let isInCode = false;
  let isAboutDeprecatedParameters = false;

  for (const { 1: written = "", index: start } of documentation.text.matchAll(LINE)) {
    const line = written.trim();
    const isFence = line.startsWith("```") && !line.includes("`", line.search(/[^`]|$/));
    const heading = isInCode ? null : DEPRECATED.exec(line);
    const parameter = isInCode ? null : PARAMETER.exec(line);
    if (heading ?? parameter) {
      section = { text: parameter?.[2] ?? "", span: within(documentation, start, start + 1 + written.length) };
      section.hasQuote = /^\+\s*'/.test(line);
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
  docs.description = description.text || undefined;
  return docs;
}
