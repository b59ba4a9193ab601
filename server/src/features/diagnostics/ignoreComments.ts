// The comment that silences one of our own warnings: reading it, and the fix that writes it.
import { isGraphqlPath } from "../../operations/files/listing";
import { perText } from "../../project/caches/perText";
import { SourceFile } from "../../project/sourceFile";
import type { TextFile } from "../../project/textFile";
import { type Code, defaultSeverityOf, isOfficial } from "../../rules/codes";
import { indentAt, insert, tokensIn } from "../../rules/kit/fixing/edits";
import type { Fix, Problem } from "../../rules/kit/problem";

const MARKER = "balgql-ignore";
const CODES = new RegExp(`^\\s*${MARKER}\\s+([A-Z_\\d]+(?:[\\s,]+[A-Z_\\d]+)*)`);

/** By `// balgql-ignore CODE` at the end of its line, or alone on the line above that or above its template. */
export function isIgnored({ code, place: { file, span } }: Problem): boolean {
  if (!canBeIgnored(code) || !file.text.includes(MARKER)) return false;
  const { lines } = file;
  const sign = commentSignOf(file);
  const { line } = lines.positionAt(span.start);
  const opening = openingLineOf(file, span.start);
  const above = opening > 0 ? lines.textOf(opening - 1) : "";
  return [lines.textOf(line), above.trimStart().startsWith(sign) ? above : ""]
    .flatMap((text) => text.split(new RegExp(`${sign}+`)).slice(1))
    .some((comment) =>
      CODES.exec(comment)?.[1]
        ?.split(/[\s,]+/)
        .includes(code),
    );
}

export function ignore({ code, place: { file, span } }: Problem): Fix[] {
  if (!canBeIgnored(code) || !(file instanceof SourceFile || isGraphqlPath(file.path))) return [];
  const { lines } = file;
  const sign = commentSignOf(file);
  const line = openingLineOf(file, span.start);
  const start = lines.startOf(line);
  const above = line > 0 ? new RegExp(`^\\s*${sign}\\s*${MARKER}\\s+(?=[A-Z])`).exec(lines.textOf(line - 1)) : null;
  const edit = above
    ? insert(file, lines.startOf(line - 1) + above[0].length, `${code}, `)
    : insert(file, start, `${indentAt(file, start)}${sign} ${MARKER} ${code}\n`);
  const where = line === lines.positionAt(span.start).line ? "on this line" : "in this template";
  return [{ title: `Ignore ${code} ${where}`, edits: [edit], isSafe: false }];
}

function commentSignOf({ path }: TextFile): string {
  return isGraphqlPath(path) ? "#" : "//";
}

/** The last first. */
const templatesOfSeveralLines = perText((text) =>
  [...tokensIn({ text })].filter((token) => /[\r\n]/.test(token.text)).reverse(),
);

/** The offset's line, or the line where a template that runs into it begins: a comment can stand above that one. */
function openingLineOf(file: TextFile, offset: number): number {
  const { lines } = file;
  let { line } = lines.positionAt(offset);
  for (const { start, end } of isGraphqlPath(file.path) ? [] : templatesOfSeveralLines(file)) {
    if (start < lines.startOf(line) && lines.startOf(line) < end) line = lines.positionAt(start).line;
  }
  return line;
}

/** What the compiler will report anyway cannot be. */
function canBeIgnored(code: Code): boolean {
  return !isOfficial(code) && defaultSeverityOf(code) !== "error";
}
