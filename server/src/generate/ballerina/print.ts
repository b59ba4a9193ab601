// Declarations and their members as lines, laid out as `bal format` would. A tab stands for a level of indentation.
import type { Annotated, Declaration, EnumMember, Method, ObjectDeclaration, RecordField } from "./declarations";
import { documentationLines } from "./documentation";

const WIDTH = 120;
const LEVEL = 4;

export function printDeclaration(declaration: Declaration): string[] {
  return [...printMetadata(declaration), ...printBare(declaration)];
}

export function printMethod(method: Method): string[] {
  const { isIsolated, head, parameters, returnType, body } = method;
  const start = `${isIsolated ? "isolated " : ""}${head}(`;
  const signature = printSignature(start, parameters, `) returns ${returnType}${body === undefined ? ";" : " {"}`);
  return [...printMetadata(method), ...signature, ...(body === undefined ? [] : [`\t${body}`, "}"])];
}

export function printRecordField(field: RecordField): string[] {
  const { type, name, isOptional, defaultValue } = field;
  const value = defaultValue === undefined ? "" : ` = ${defaultValue}`;
  return [...printMetadata(field), `${type} ${name}${isOptional ? "?" : value};`];
}

/** With a comma between them, and none after the last. */
export function printEnumMembers(members: EnumMember[]): string[] {
  return members.flatMap((one) => [...printMetadata(one), one === members.at(-1) ? one.name : `${one.name},`]);
}

function printMetadata({ documentation, annotations }: Annotated): string[] {
  const deprecated = documentation.deprecation ? ["@deprecated"] : [];
  return [...documentationLines(documentation), ...deprecated, ...annotations];
}

/** With a blank line between each two. */
export function paragraphs(blocks: string[][]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ["", ...block] : block));
}

function printBare(declaration: Declaration): string[] {
  const { name } = declaration;
  const visibility = declaration.isPrivate ? "" : "public ";
  switch (declaration.kind) {
    case "class":
    case "object type":
      return printObject(name, declaration);
    case "record": {
      const [opener, closer] = declaration.isOpen ? ["{", "}"] : ["{|", "|}"];
      const fields = declaration.fields.flatMap(printRecordField);
      const members = [...(declaration.inclusions ?? []).map((one) => `*${one};`), ...fields];
      return [`${visibility}type ${name} record ${opener}`, ...indented(members), `${closer};`];
    }
    case "enum":
      return [`${visibility}enum ${name} {`, ...indented(printEnumMembers(declaration.members)), "}"];
    case "union":
      return fill(`${visibility}type ${name} `, separated(declaration.members, "|", ";"), {
        gap: "",
        depth: 0,
        hanging: 1,
      });
    case "constant":
      return [`const ${declaration.type} ${name} = ${declaration.value};`];
  }
}

function printObject(name: string, { kind, isIsolated, inclusions, fields, methods }: ObjectDeclaration): string[] {
  const qualifiers = `distinct ${isIsolated ? "isolated " : ""}service`;
  const included = inclusions.map((one) => `*${one};`);
  if (kind === "object type") {
    const members = methods.map(printMethod);
    const isSpaced = members.some((lines) => lines.length > 1);
    const body = isSpaced ? paragraphs([included, ...members]) : [...included, ...members.flat()];
    return [`public type ${name} ${qualifiers} object {`, ...indented(body), "};"];
  }
  const declared = fields.map((field) => `private final ${field.type} ${field.name};`);
  const body = paragraphs([included, declared, printInitialiser(fields), ...methods.map(printMethod)]);
  return [`public ${qualifiers} class ${name} {`, ...indented(body), "}"];
}

function printInitialiser(fields: ObjectDeclaration["fields"]): string[] {
  if (fields.length === 0) return [];
  const parameters = fields.map(({ type, name }) => `${type} ${name}`);
  const assignments = fields.map(({ name }) => `\tself.${name} = ${name};`);
  return [...printSignature("public isolated function init(", parameters, ") {"), ...assignments, "}"];
}

function printSignature(start: string, parameters: string[], end: string): string[] {
  return fill(start, separated(parameters, ",", end), { gap: " ", depth: 1, hanging: 2 });
}

function separated(items: string[], separator: string, end: string): string[] {
  return items.length === 0 ? [end] : items.map((item, index) => item + (index < items.length - 1 ? separator : end));
}

interface Filling {
  gap: string;
  /** The levels of indentation that all the lines will get, and that those after the first get besides. */
  depth: number;
  hanging: number;
}

/** As many of the parts on each line as fit. */
function fill(start: string, [first = "", ...others]: string[], { gap, depth, hanging }: Filling): string[] {
  const lines = [start + first];
  for (const part of others) {
    const longer = (lines.at(-1) ?? "") + gap + part;
    const margin = (depth + (lines.length > 1 ? hanging : 0)) * LEVEL;
    if (margin + longer.length <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return lines.map((line, index) => (index > 0 ? "\t".repeat(hanging) + line : line));
}

function indented(lines: string[]): string[] {
  return lines.map((line) => line && `\t${line}`);
}
