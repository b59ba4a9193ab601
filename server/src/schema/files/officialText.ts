// `bal graphql` copies text from Ballerina into SDL as it stands, so its files are not always GraphQL.

const STRING = String.raw`"(?:[^"\\\n]|\\["\\/bfnrt]|\\u[\dA-Fa-f]{4}|\\u\{[\dA-Fa-f]+\})*"`;
const WHOLE_STRING = new RegExp(`^(?:${STRING}|""".*""")$`);
const STRING_THEN_FIELD = new RegExp(String.raw`^${STRING}\s+\w+\s*[:(]`);

/** A description of several lines, one of a single line, or a line of declarations. */
const PIECE = /(?<=^|\n)(?:([ \t]*)"""\n([^]*?)\n\1"""|([ \t]*)("[^\n]*")(?=\n\s*[\w"])|[^\n]+)(?=\n|$)/g;
const DEPRECATION = /(?<=@deprecated\(reason: )"[^\n]*"(?=\)$)/;
const NUMBER = String.raw`(?<![\w.])(?:0[xX][\dA-Fa-f]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?[dDfF]?)`;
const LITERAL = new RegExp(String.raw`${STRING}|#.*|'(?=\w)|${NUMBER}`, "g");

/** The text as that tool meant it. What is valid GraphQL already is left alone, and every line stays where it is. */
export function repairOfficialText(text: string): string {
  return (
    text
      .replace(/\r\n?/g, "\n")
      .replace(PIECE, (whole, blockIndent?: string, block?: string, indent?: string, line?: string) => {
        const fence = `${blockIndent ?? ""}"""`;
        if (block !== undefined) return `${fence}\n${block.replace(/\\?"""/g, '\\"""')}\n${fence}`;
        if (line !== undefined && !STRING_THEN_FIELD.test(line)) return `${indent ?? ""}${repairString(line)}`;
        const declarations = whole.replace(DEPRECATION, repairString);
        return declarations.includes(" = ") ? repairOfficialValue(declarations) : declarations;
      })
      // A subgraph may have no query field of its own.
      .replace(/^type Query \{(\s*)\}/m, "type Query$1")
  );
}

export function repairOfficialValue(text: string): string {
  return text.replace(LITERAL, repairLiteral);
}

/** What a parser may make of this text once that tool has put it between quotes. */
export function misreadingsOf(text: string): string[] {
  if (!text.includes("\\")) return [];
  const inBlock = text.replace(/\\?"""/g, '"""');
  try {
    return [inBlock, JSON.parse(`"${text.replace(/\s/g, " ")}"`) as string];
  } catch {
    return [inBlock];
  }
}

function repairString(quoted: string): string {
  return WHOLE_STRING.test(quoted) ? quoted : JSON.stringify(quoted.slice(1, -1));
}

/** Ballerina has `0xFF`, `.5`, `2.5d` and `'type`. */
function repairLiteral(token: string): string {
  if (token === "'") return "";
  if (/^["#]/.test(token)) return token;
  return /^0x/i.test(token) ? String(BigInt(token)) : token.replace(/[df]$/i, "").replace(/^\./, "0.");
}
