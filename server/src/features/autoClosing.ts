// Mends what an editor's auto-closing leaves behind, as the user types.
import type { TextFile } from "../project/textFile";
import { indentAt, insert, replace, tokensIn } from "../rules/kit/fixing/edits";
import type { Edit } from "../rules/kit/problem";
import { closesBraces, opensBraces, type Token } from "../syntax/recovery/tokens";

/** The text on each side of the cursor, as far as any of these patterns looks. */
interface Around {
  file: TextFile;
  offset: number;
  before: string;
  after: string;
}

const REACH = 400;

/** `offset` is the cursor, just after the key. */
export function mendClosers(file: TextFile, offset: number, key: string): Edit[] {
  const { text } = file;
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const around = { file, offset, before, after: text.slice(offset, offset + REACH) };
  const edit =
    key === "|"
      ? strayBar(around)
      : (missingSemicolon(around) ?? secondBar(around) ?? secondSemicolon(around) ?? secondBacktick(around));
  return edit ? [edit] : (secondBrace(around) ?? []);
}

/** Enter in `type A record {||}` leaves the closer on a line of its own, and the declaration needs a `;` after it. */
function missingSemicolon(around: Around): Edit | undefined {
  const opener = /^(?:public )?type \S+ (?:readonly ?& ?)?record ?\{\|?[ \t]*\r?\n[ \t]*(?![^])/m.exec(around.before);
  const closer = /^\r?\n\|?\}(?=[ \t]*(?:\r?\n|$))/.exec(around.after);
  if (!opener || !closer || /^\s*[;|&[?]/.test(around.after.slice(closer[0].length))) return undefined;
  const end = around.offset + closer[0].length;
  return isCode(around.file, end - 1) ? insert(around.file, end, ";") : undefined;
}

/** Editors type over their own closer only on the line of its opener. Typed on a later line, it would be there twice. */
function secondBrace({ file, offset, before, after }: Around): Edit[] | undefined {
  const [typed, typedIndent = "", closer] = /(?<=\n)([ \t]*)(\|?\});?\s*$/.exec(before) ?? [];
  const [left, indent = "", leftCloser] = /^[ \t]*\r?\n([ \t]*)(\|?\});?(?=[ \t]*(?:\r?\n|$))/.exec(after) ?? [];
  if (!typed || !left || closer !== leftCloser) return undefined;
  const start = offset - typed.length;
  const opener = openerIfSurplus(file, start + typedIndent.length);
  if (!opener || indentAt(file, opener.start) !== indent) return undefined;
  const outdent = typedIndent === indent ? [] : [replace(file, { start, end: start + typedIndent.length }, indent)];
  return [...outdent, replace(file, { start: offset, end: offset + left.length }, "")];
}

/** VS Code never types over a closer of two characters. */
function secondBar({ file, offset, before, after }: Around): Edit | undefined {
  const typed = /\|\};?\s*$/.exec(before)?.[0];
  const isSurplus = typed !== undefined && after.startsWith("|}") && openerIfSurplus(file, offset - typed.length);
  return isSurplus ? replace(file, { start: offset, end: offset + 2 }, "") : undefined;
}

/** What the closer at the offset closes, if the file has more closers than openers. */
function openerIfSurplus(file: TextFile, offset: number): Token | undefined {
  const open: Token[] = [];
  let closed: Token | undefined;
  for (const token of tokensIn(file)) {
    if (opensBraces(token)) open.push(token);
    if (!closesBraces(token)) continue;
    const opener = open.pop();
    if (!opener) return closed;
    if (token.start === offset) closed = opener;
  }
  return undefined;
}

function secondSemicolon({ file, offset, before, after }: Around): Edit | undefined {
  const isTwice = /\n\|?\};;$/.test(before) || (/\n\|?\};$/.test(before) && after.startsWith(";"));
  if (!isTwice || !isCode(file, offset - 1)) return undefined;
  const start = after.startsWith(";") ? offset : offset - 1;
  return replace(file, { start, end: start + 1 }, "");
}

/** A template of several lines has the same trouble as braces. */
function secondBacktick({ file, offset, before, after }: Around): Edit | undefined {
  const typed = /`;?$/.exec(before)?.[0];
  if (typed === undefined || !after.startsWith("`")) return undefined;
  const token = tokenAt(file, offset - typed.length);
  const isClosed = token?.kind === "template" && token.end === offset - typed.length + 1;
  return isClosed ? replace(file, { start: offset, end: offset + 1 }, "") : undefined;
}

/** A `|` typed to close a record that was open gets a partner, though the record's `}` is lines away. */
function strayBar({ file, offset, before, after }: Around): Edit | undefined {
  const isStray = /\brecord ?\{\|$/.test(before) && /^\|(?!\})/.test(after) && isCode(file, offset - 1);
  return isStray ? replace(file, { start: offset, end: offset + 1 }, "") : undefined;
}

function isCode(file: TextFile, offset: number): boolean {
  return tokenAt(file, offset)?.kind === "symbol";
}

/** Nothing in a comment. */
function tokenAt(file: TextFile, offset: number): Token | undefined {
  for (const token of tokensIn(file)) if (token.end > offset) return token.start <= offset ? token : undefined;
  return undefined;
}
