// Edits that only insert, in a file's own indentation and line ends. Lines come with a tab for each level.
import { docsOf, isDeprecated } from "../../project/documentation";
import type { TextFile } from "../../project/textFile";
import { append, endsLine, indentAt, indentUnit, insert, startsLine } from "../../rules/kit/fixing/edits";
import type { Edit } from "../../rules/kit/problem";
import { tokenAfter } from "../../syntax/recovery/tokens";
import type { EnumDefinition, Metadata, Signature, Span } from "../../syntax/summary";
import type { EnumMember } from "../ballerina/declarations";
import { deprecationLines, type Documentation, documentationLines, entryLines } from "../ballerina/documentation";
import { paragraphs, printEnumMembers } from "../ballerina/print";

/** `unit` is the indentation to use if the file shows none. */
export function atEndOfFile(file: TextFile, declarations: string[][], unit: string): Edit {
  const { text } = file;
  const lineEnds = /(?:\r?\n[ \t]*){0,2}$/.exec(text.slice(-100))?.[0].split("\n").length ?? 1;
  const gap = text === "" ? "" : "\n".repeat(3 - lineEnds);
  const own = /^[ \t]+\S/m.test(text) ? indentUnit(file) : unit;
  return insert(file, text.length, `${gap}${laidOut(paragraphs(declarations), "", own).join("\n")}\n`);
}

/** After a member, or after the opening brace, which `after` then ends with. */
export function inBody(file: TextFile, body: Span, after: Span, lines: string[]): Edit {
  const outer = indentAt(file, body.start);
  const isMember = after.start > body.start && startsLine(file, after.start);
  const indent = isMember ? indentAt(file, after.start) : outer + indentUnit(file);
  const text = laidOut(lines, indent, indent.slice(outer.length) || indentUnit(file));
  if (endsLine(file, after.end)) return append(file, after.end, `\n${text.join("\n")}`);
  // The body is on one line, and stays so if it can.
  if (lines.length === 1) return insert(file, after.end, ` ${lines.join("")}`);
  return insert(file, after.end, `\n${text.join("\n")}\n${outer}`);
}

/** With no `after`, they come first. */
export function inEnum(
  file: TextFile,
  declaration: EnumDefinition,
  after: Span | undefined,
  members: EnumMember[],
): Edit[] {
  const body = { start: declaration.name.end, end: declaration.end };
  const lines = printEnumMembers(members);
  const withComma = lines.with(-1, `${lines.at(-1) ?? ""},`);
  if (!after) {
    const opener = tokenAfter(file.text, body.start) ?? body;
    const isInline = !endsLine(file, opener.end) && lines.length === members.length;
    return [inBody(file, body, { start: body.start, end: opener.end }, isInline ? [withComma.join(" ")] : withComma)];
  }
  const comma = tokenAfter(file.text, after.end);
  const isInline = !startsLine(file, after.start) && lines.length === members.length;
  if (isInline) return [insert(file, after.end, `, ${lines.join(" ")}`)];
  if (comma?.text !== ",") return [insert(file, after.end, ","), inBody(file, body, after, lines)];
  return [inBody(file, body, { start: after.start, end: comma.end }, withComma)];
}

/** `parameters` has all of them in order, with no text for those that are there. */
export function inSignature(file: TextFile, signature: Signature, parameters: Map<string, string>): Edit[] {
  const { parameters: written, parentheses } = signature;
  const isOneToALine =
    written.length > 0 &&
    written.every(({ start }, index) => (index === 0 && written.length > 1) || startsLine(file, start));
  const gap = isOneToALine ? `\n${indentAt(file, written.at(-1)?.start ?? 0)}` : " ";
  const edits: Edit[] = [];
  let previous: Span | undefined;
  for (const [name, text] of parameters) {
    if (text === "") previous = written.find((one) => one.name.text === name);
    else if (previous) edits.push(insert(file, previous.end, `,${gap}${text}`));
    else if (written[0]) edits.push(insert(file, written[0].start, `${text},${gap}`));
    else edits.push(insert(file, parentheses.start + 1, edits.length > 0 ? `, ${text}` : text));
  }
  return edits;
}

export function above(file: TextFile, offset: number, lines: string[]): Edit {
  const unit = indentUnit(file);
  const isFirst = startsLine(file, offset);
  const indent = indentAt(file, offset) + (isFirst ? "" : unit);
  const text = `${laidOut(lines, indent, unit).join("\n")}\n${indent}`;
  if (isFirst) return insert(file, offset, text.slice(indent.length));
  // The spaces before it cannot be removed. They would trail, so they become the end of its indentation.
  const gap = /(?<![ \t])[ \t]*$/.exec(file.text.slice(Math.max(0, offset - 80), offset))?.[0] ?? "";
  return insert(file, offset - gap.length, `\n${text.endsWith(gap) ? text.slice(0, text.length - gap.length) : text}`);
}

/** Below the documentation, where annotations go. */
export function annotating(file: TextFile, { documentation, start }: Metadata, lines: string[]): Edit {
  return above(file, documentation ? (tokenAfter(file.text, documentation.end)?.start ?? start) : start, lines);
}

/** Adds what the documentation lacks, and leaves what it has. */
export function documenting(file: TextFile, node: Metadata, wanted: Documentation): Edit[] {
  const { documentation } = node;
  const docs = docsOf(node);
  const deprecation = isDeprecated(node) ? undefined : wanted.deprecation;
  const annotation = deprecation ? [annotating(file, node, ["@deprecated"])] : [];
  if (!documentation) {
    const lines = documentationLines({
      ...wanted,
      deprecation: wanted.deprecation ?? (isDeprecated(node) ? { reason: undefined } : undefined),
    });
    if (lines.length === 0) return annotation;
    return [above(file, node.start, [...lines, ...(deprecation ? ["@deprecated"] : [])])];
  }
  const entries = (wanted.entries ?? [])
    .filter(([name]) => !docs.parameters.has(name.replace(/^'/, "")))
    .flatMap(([name, text]) => entryLines(name, text));
  const following = (docs.parameters.get("return") ?? docs.deprecation)?.span.start;
  const head = docs.description === undefined ? documentationLines({ description: wanted.description }) : [];
  const tail = [
    ...(following === undefined ? entries : []),
    ...(deprecation && !docs.deprecation ? deprecationLines(deprecation) : []),
  ];
  return [
    ...(head.length > 0 ? [above(file, documentation.start, head)] : []),
    ...(following !== undefined && entries.length > 0 ? [above(file, following, entries)] : []),
    ...(tail.length > 0 ? [annotating(file, node, tail)] : []),
    ...annotation,
  ];
}

function laidOut(lines: string[], indent: string, unit: string): string[] {
  return lines.map((line) => line && indent + line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)));
}
