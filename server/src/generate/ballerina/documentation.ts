// Descriptions as `#` lines.

export interface Documentation {
  description?: string | undefined;
  /** The `+ name - text` entries, by their names as they are to be written. */
  entries?: [name: string, text: string | undefined][];
  deprecation?: Deprecation | undefined;
}

export interface Deprecation {
  reason: string | undefined;
}

const FENCE = /^\s*```+[^`]*$/;
/** What would start a parameter's entry, or the section on deprecation. */
const MARKUP = /^(\s*)(?=\+|#\s*Deprecated)/;
const UNWRITABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** The text, with whatever Ballerina would not read as plain description made harmless. */
export function asPlainDescription(text: string): string {
  let isInCode = false;
  const lines = text.replace(/\r\n?/g, "\n").replace(UNWRITABLE, " ").split("\n");
  const plain = lines.map((line) => {
    if (FENCE.test(line)) isInCode = !isInCode;
    return isInCode ? line : line.replace(MARKUP, "$1\\");
  });
  return [...plain, ...(lines.filter((line) => FENCE.test(line)).length % 2 === 1 ? ["```"] : [])].join("\n");
}

export function documentationLines({ description, entries = [], deprecation }: Documentation): string[] {
  const head = linesOf(description);
  const listed = entries.flatMap(([name, text]) => entryLines(name, text));
  const lines = [...head, ...(head.length > 0 && listed.length > 0 ? ["#"] : []), ...listed];
  // The compiler refuses documentation of something deprecated that lacks this section.
  return deprecation && (lines.length > 0 || deprecation.reason) ? [...lines, ...deprecationLines(deprecation)] : lines;
}

export function entryLines(name: string, text: string | undefined): string[] {
  if (!text) return [];
  // A block of code starts on a line of its own.
  return linesOf(`+ ${name} -${text.startsWith("```") ? "\n" : " "}${text}`);
}

export function deprecationLines({ reason }: Deprecation): string[] {
  return ["# # Deprecated", ...linesOf(reason)];
}

function linesOf(text: string | undefined): string[] {
  return text ? text.split("\n").map((line) => `# ${line}`.trimEnd()) : [];
}
