// Edits that rearrange a method's parameters.
import type { TextFile } from "../../../project/textFile";
import type { Scoped } from "../../../project/types";
import { specialParameterOf } from "../../../schema/mapType";
import { endOfLine, tokenAfter } from "../../../syntax/recovery/tokens";
import type { Method, Parameter, Span, TypeNode } from "../../../syntax/summary";
import { editedText, endsLine, indentAt, indentUnit, insert, replace, startsLine } from "./edits";
import type { Edit } from "../problem";

/** Where a parameter of this type belongs: the context, then the field, then the arguments. */
export function rankOf(type: Scoped<TypeNode>): number {
  const kind = specialParameterOf(type);
  return kind === "Context" ? 0 : kind === "Field" ? 1 : 2;
}

/** Before the parameter at the index, or last. */
export function insertParameter(file: TextFile, method: Method, index: number, text: string): Edit {
  const next = slotsOf(file, method)[index];
  const last = method.parameters.at(-1);
  if (!next) return last ? insert(file, last.end, `, ${text}`) : insert(file, method.parentheses.start + 1, text);
  const { start } = next.above;
  return insert(file, start, `${text},${startsLine(file, start) ? `\n${indentAt(file, start)}` : " "}`);
}

/** A parameter with the comments that are about it. */
interface Slot {
  parameter: Parameter;
  /** The comment lines above it, up to its start. */
  above: Span;
  /** The rest of its line after its comma, if it is the line's last. */
  beside: Span | undefined;
}

function slotsOf(file: TextFile, { parameters, parentheses }: Method): Slot[] {
  const { text } = file;
  const restOfLine = (start: number): Span | undefined =>
    endsLine(file, start) ? { start, end: endOfLine(text, start) } : undefined;
  let free = restOfLine(parentheses.start + 1)?.end ?? parentheses.start + 1;
  return parameters.map((parameter) => {
    const start = free + text.slice(free, parameter.end).search(/\S/);
    const next = tokenAfter(text, parameter.end);
    const end = next?.text === "," ? next.end : parameter.end;
    const beside = restOfLine(end);
    free = beside?.end ?? end;
    return { parameter, above: { start, end: parameter.start }, beside };
  });
}

/** Commas and line breaks stay where they are, and comments go with their parameters. */
export function reorder(
  file: TextFile,
  method: Method,
  rank: (parameter: Parameter) => number,
  changes: Edit[] = [],
): Edit[] {
  const slots = slotsOf(file, method);
  const sorted = slots.toSorted((a, b) => rank(a.parameter) - rank(b.parameter));
  return slots.flatMap((slot, index) => {
    const { parameter, above, beside } = sorted[index] ?? slot;
    const place = { start: slot.above.start, end: slot.parameter.end };
    const remark = beside ? file.textOf(beside) : "";
    const indent = indentAt(file, place.start) + (startsLine(file, place.start) ? "" : indentUnit(file).repeat(2));
    // A comment cannot follow a parameter that has more code after it on its line.
    const displaced = !slot.beside && remark.trim() !== "" ? `${remark.trim()}\n${indent}` : "";
    const text = displaced + file.textOf(above) + editedText(file, parameter, changes);
    const edits = [replace(file, place, text), ...(slot.beside ? [replace(file, slot.beside, remark)] : [])];
    return edits.filter((edit) => edit.text !== file.textOf(edit.span));
  });
}
