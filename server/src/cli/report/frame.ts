// A line of source with a mark under part of it.
import stringWidth from "string-width";
import type { Place } from "../../project/textFile";
import type { Paint, Style } from "../colour";
import { printable } from "../terminal";

const TAB = "    ";
const ELLIPSIS = "…";
/** What stays in view before the mark, when a line is too long to show whole. */
const LEAD = 24;

interface FrameOptions {
  paint: Paint;
  style: Style;
  mark: string;
  /** Of the line numbers. */
  digits: number;
  columns: number;
}

/** Of a span that runs over several lines, the first is shown. */
export function frameOf({ file, span }: Place, { paint, style, mark, digits, columns }: FrameOptions): string[] {
  if (file.text === "") return [];
  const { line, character } = file.lines.positionAt(span.start);
  const text = file.lines.textOf(line);
  const room = Math.max(2 * LEAD, columns - digits - 6);
  const end = Math.min(text.length, character + span.end - span.start);

  const fits = (from: number, to: number): boolean => to - from <= room && widthOf(text.slice(from, to)) <= room;
  let from = fits(0, end) ? 0 : wholeCharacter(text, Math.max(0, character - LEAD));
  while (from < character && widthOf(text.slice(from, character)) > LEAD && !fits(0, end)) {
    from = wholeCharacter(text, from + 1);
  }
  let to = wholeCharacter(text, Math.min(text.length, from + room));
  while (!fits(from, to)) to -= splitsCharacter(text, to - 1) ? 2 : 1;

  // Widths are those of whole prefixes, as how a character shows can depend on the one before it.
  const upTo = (offset: number): string => (from > 0 ? ELLIPSIS : "") + show(text.slice(from, Math.min(offset, to)));
  const indent = stringWidth(upTo(character));
  const marks = mark.repeat(Math.max(1, stringWidth(upTo(end)) - indent));
  const gutter = (label: string): string => paint("dim", ` ${label.padStart(digits)} |`);
  return [
    `${gutter(String(line + 1))} ${upTo(to)}${to < text.length ? ELLIPSIS : ""}`.trimEnd(),
    `${gutter("")} ${" ".repeat(indent)}${paint(style, marks)}`,
  ];
}

function show(text: string): string {
  return printable(text.replaceAll("\t", TAB));
}

function widthOf(text: string): number {
  return stringWidth(show(text));
}

function splitsCharacter(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

function wholeCharacter(text: string, offset: number): number {
  return splitsCharacter(text, offset) ? offset + 1 : offset;
}
