// Text as Ballerina literals.

const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Whatever could end a line, or would not show in an editor, is escaped. Ballerina has no `\b`, `\f` or `\/`. */
export function stringLiteral(text: string): string {
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16).toUpperCase() ?? ""}}`;
  return `"${text.replace(/["\\\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escape)}"`;
}
