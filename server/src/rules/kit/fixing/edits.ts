// Edits of a file's text that keep its line ends, indentation and comments.
import { covers } from "../../../project/spans";
import type { Place, TextFile } from "../../../project/textFile";
import { endOfLine, type Token, tokenAfter, tokenise } from "../../../syntax/recovery/tokens";
import type { Span } from "../../../syntax/summary";
import type { Edit, Fix } from "../problem";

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
export function editedText(file: TextFile, part: Span, edits: readonly Edit[]): string {
  const inside = edits.filter((edit) => edit.file === file && covers(part, edit.span));
  let text = "";
  let done = part.start;
  for (const edit of inside.sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    text += file.text.slice(done, edit.span.start) + edit.text;
    done = edit.span.end;
  }
  return text + file.text.slice(done, part.end);
}

/** With its lines if it is alone on them, and otherwise with the space on one side of it. */
export function remove(file: TextFile, span: Span): Edit {
  const { lines } = file;
  const [before, after] = [textBefore(file, span.start), textAfter(file, span.end)];
  if (before.trim() === "" && after.trim() === "") {
    const end = lines.startOf(lines.positionAt(span.end).line + 1);
    return replace(file, { start: span.start - before.length, end }, "");
  }
  const isInside = before.trim() !== "" && /^\s*$|^\s*[,;)}]/.test(after);
  return isInside
    ? replace(file, { start: span.start - (before.length - before.trimEnd().length), end: span.end }, "")
    : replace(file, { start: span.start, end: span.end + (after.length - after.trimStart().length) }, "");
}

/** Takes an item out of a list, with one of the commas beside it. */
export function removeItem(file: TextFile, items: readonly Span[], item: Span): Edit[] {
  const previous = items[items.indexOf(item) - 1];
  const isLast = item === items.at(-1);
  const comma = isLast ? previous && tokenAfter(file.text, previous.end) : tokenAfter(file.text, item.end);
  if (!comma) return [remove(file, item)];
  const [first, last] = isLast ? [comma, item] : [item, comma];
  const hasComment = file.text.slice(first.end, last.start).trim() !== "";
  if (hasComment) return [replace(file, comma, ""), remove(file, item)];
  const both = { start: first.start, end: last.end };
  return [isLast ? replace(file, both, "") : remove(file, both)];
}

/** Puts lines before what starts at the offset, at its indentation. */
export function insertAbove(file: TextFile, offset: number, text: string): Edit {
  const indent = indentAt(file, offset);
  if (startsLine(file, offset)) return insert(file, offset, `${reindent(text, "", indent)}\n${indent}`);
  const inner = indent + indentUnit(file);
  const gap = textBefore(file, offset).length - textBefore(file, offset).trimEnd().length;
  return replace(file, { start: offset - gap, end: offset }, `\n${inner}${reindent(text, "", inner)}\n${inner}`);
}

/** Adds text after what ends at the offset, and after the comment that may end its line. */
export function append(file: TextFile, offset: number, text: string): Edit {
  return insert(file, endsLine(file, offset) ? endOfLine(file.text, offset) : offset, text);
}

/** Adds members before the closing brace of a class or a record. They are given with no indentation. */
export function addMembers(file: TextFile, body: Span, members: string[], separator = "\n"): Edit {
  const tokens = [...tokensIn(file, body)];
  const [last, closer] = [tokens.at(-2) ?? body, tokens.at(-1) ?? body];
  const outer = indentAt(file, closer.start);
  const indent = outer + indentUnit(file);
  const isEmpty = file.textOf(last).startsWith("{");
  const text = reindent(`${isEmpty ? "\n" : separator}${members.join(separator)}`, "", indent);
  if (startsLine(file, closer.start)) return append(file, last.end, text);
  return replace(file, { start: last.end, end: closer.start }, `${text}\n${outer}`);
}

/** Changes the indentation of every line but the first. Those of a template are its value, and stay. */
export function reindent(text: string, from: string, to: string): string {
  const templates = tokenise(text).filter(({ kind }) => kind === "template");
  return text.replace(/(?<=\n)[ \t]*(?=\S)/g, (indent, offset: number) => {
    const isKept = templates.some(({ start, end }) => start < offset && offset < end) || !indent.startsWith(from);
    return isKept ? indent : to + indent.slice(from.length);
  });
}

/** That of the line that the offset is on. */
export function indentAt({ lines }: TextFile, offset: number): string {
  return /^[ \t]*/.exec(lines.textOf(lines.positionAt(offset).line))?.[0] ?? "";
}

/** One level, going by the first block that starts at the margin. */
export function indentUnit({ text }: TextFile): string {
  return /^\S.*\{\|?[ \t]*[\r\n]+([ \t]+)\S/m.exec(text)?.[1] ?? "    ";
}

export function startsLine(file: TextFile, offset: number): boolean {
  return textBefore(file, offset).trim() === "";
}

/** Whether nothing but a comment follows on the line. */
export function endsLine(file: TextFile, offset: number): boolean {
  return /^\s*(\/\/|$)/.test(textAfter(file, offset));
}

function textBefore({ text, lines }: TextFile, offset: number): string {
  return text.slice(offset - lines.positionAt(offset).character, offset);
}

function textAfter({ text }: TextFile, offset: number): string {
  return text.slice(offset, endOfLine(text, offset));
}

/** By default, all of them. A span must start between tokens. */
export function* tokensIn(
  file: Pick<TextFile, "text">,
  { start, end }: Span = { start: 0, end: file.text.length },
): Generator<Token> {
  for (let token = tokenAfter(file.text, start); token && token.start < end; token = tokenAfter(file.text, token.end)) {
    yield token;
  }
}

export function findToken(file: TextFile, span: Span, text: string): Token | undefined {
  for (const token of tokensIn(file, span)) if (token.text === text) return token;
  return undefined;
}

/** As `#` lines, with no indentation. */
export function asDocumentation(text: string): string {
  return text.replace(/^.*$/gm, (line) => `# ${line}`.trimEnd());
}

/** One fix for each name of a "did you mean". A guess is never safe. */
export function takeSuggestions({ file, span }: Place, names: string[], write = (name: string): string => name): Fix[] {
  return names.map((name) => ({
    title: `Change to \`${name}\``,
    edits: [replace(file, span, write(name))],
    isSafe: false,
  }));
}

/** Only for a copy that is the same to the letter, so that nothing is lost. */
export function removeCopy(file: TextFile, original: Span, copy: Span): Fix[] {
  if (file.textOf(original) !== file.textOf(copy)) return [];
  return [{ title: "Remove this copy", edits: [remove(file, copy)], isSafe: false }];
}
