import type { Name, Reference } from "../summary";
import type { Syntax } from "../tree/syntax";
import { textOf, type Source } from "./source";

const LAST_CODE_POINT = 0x10ffff;
const ESCAPE = /\\(?:u\{([0-9A-Fa-f]+)\}|(.))/gsu;
const CONTROL_CHARACTERS: Record<string, string> = { t: "\t", n: "\n", r: "\r" };

export function readName(source: Source, identifier: Syntax): Name {
  const written = textOf(source, identifier);
  const name = { start: identifier.start, end: identifier.end, text: identifierText(written) };
  return written.startsWith("'") ? { ...name, hasQuote: true } : name;
}

export function readReference(source: Source, syntax: Syntax): Reference {
  const isQualified = syntax.type === "qualified_identifier";
  return {
    kind: "reference",
    start: syntax.start,
    end: syntax.end,
    prefix: isQualified ? identifierText(textOf(source, syntax.field("prefix"))) : undefined,
    name: identifierText(textOf(source, isQualified ? syntax.field("name") : syntax)),
  };
}

/** A string literal where a name could stand. */
export function readQuotedName(source: Source, literal: Syntax): Name {
  return { start: literal.start, end: literal.end, text: stringValue(textOf(source, literal)) };
}

export function identifierText(written: string): string {
  return resolveEscapes(written.startsWith("'") ? written.slice(1) : written);
}

export function stringValue(literal: string): string {
  return resolveEscapes(literal.slice(1, -1));
}

function resolveEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, hex: string | undefined, character: string) => {
    if (hex === undefined) return CONTROL_CHARACTERS[character] ?? character;
    const codePoint = parseInt(hex, 16);
    return codePoint > LAST_CODE_POINT ? "\ufffd" : String.fromCodePoint(codePoint);
  });
}
