// Edits of a file's text that keep its line ends, indentation and comments.
import type { TextFile } from "../../project/textFile";
import { tokenAfter } from "../../syntax/recovery/tokens";
import type { Span } from "../../syntax/summary";
import type { Edit } from "../problem";

/** The new text gets the file's line ends. The span is copied, as a summary's spans move. */
export function replace(file: TextFile, { start, end }: Span, text: string): Edit {
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";
  return { file, span: { start, end }, text: text.replace(/\r\n?|\n/g, lineEnd) };
}

export function insert(file: TextFile, offset: number, text: string): Edit {
  return replace(file, { start: offset, end: offset }, text);
}

/** The new text of each file. The edits must not overlap; those at one offset keep their order. */
export function applyEdits(edits: readonly Edit[]): Map<TextFile, string> {
  const files = new Set(edits.map(({ file }) => file));
  return new Map([...files].map((file) => [file, editedText(file, { start: 0, end: file.text.length }, edits)]));
}

/** A part of a file, after those of the edits that are inside it. */
export function editedText(file: TextFile, { start, end }: Span, edits: readonly Edit[]): string {
  const inside = edits.filter((edit) => edit.file === file && start <= edit.span.start && edit.span.end <= end);
  let text = "";
  let done = start;
  for (const edit of inside.sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    text += file.text.slice(done, edit.span.start) + edit.text;
    done = edit.span.end;
  }
  return text + file.text.slice(done, end);
}

/** That of the line that the offset is on. */
export function indentAt({ lines }: TextFile, offset: number): string {
  return /^[ \t]*/.exec(lines.textOf(lines.positionAt(offset).line))?.[0] ?? "";
}

export function isInsideToken({ text }: TextFile, offset: number): boolean {
  let token = tokenAfter(text, 0);
  while (token && token.end <= offset) token = tokenAfter(text, token.end);
  return token !== undefined && token.start < offset;
}
