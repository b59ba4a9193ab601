// What kind of name belongs at a place. It goes by tokens, as the code there is usually half typed.
import { GRAPHQL } from "../../project/resolve";
import type { SourceFile } from "../../project/sourceFile";
import { identifierText } from "../../syntax/read/names";
import { closesBraces, opensBraces, type Token, tokenAfter } from "../../syntax/recovery/tokens";
import type { Signature } from "../../syntax/summary";
import { touches } from "../kit/nameAtCursor";
import { methodsIn } from "../kit/elementAtCursor";
import { ANNOTATIONS, type Fields, own } from "../../project/libraryApi";

export type Slot =
  | { kind: "method"; of: "Context" | "Field" }
  | { kind: "annotation"; module: string }
  /** `taken` are the keys that stand before it. */
  | { kind: "annotation field"; fields: Fields; taken: string[] }
  | { kind: "declaration" }
  /** `head` are the words before the `{` of the object that it is in. */
  | { kind: "member"; head: string[] };

/** An open bracket, with the tokens directly inside it since the last statement or member ended. */
interface Frame {
  opener: string;
  tokens: Token[];
  head: Token[];
  fields?: Fields | undefined;
  taken: string[];
}

/** `start` is where the name starts, or would start. */
export function slotAt(file: SourceFile, start: number): Slot | undefined {
  const tokens = tokensBefore(file.text, start);
  if (!tokens) return undefined;
  const [third, second, last] = [-3, -2, -1].map((index) => tokens.at(index)?.text);
  if (last === ".") {
    const of = second !== undefined && third !== "." ? typeOfVariable(file, tokens, second, start) : undefined;
    return of && { kind: "method", of };
  }
  if (last === ":" && third === "@" && second !== undefined) {
    return { kind: "annotation", module: moduleOf(file, second) };
  }
  const frame = innermostFrame(file, tokens);
  if (frame.tokens.length > 0) return undefined;
  if (frame.fields) return { kind: "annotation field", fields: frame.fields, taken: frame.taken };
  if (frame.opener === "") return { kind: "declaration" };
  return frame.opener === "{" ? { kind: "member", head: frame.head.map(({ text }) => text) } : undefined;
}

/** Without documentation. Nothing if the offset is in a comment, a string or the text of a template. */
function tokensBefore(text: string, offset: number): Token[] | undefined {
  const tokens: Token[] = [];
  let end = 0;
  for (let token; (token = tokenAfter(text, end)) && token.start < offset;) {
    const isOpenEnded = token.kind === "documentation" || token.kind.startsWith("unclosed");
    if (token.end > offset || (token.end === offset && isOpenEnded)) {
      const interpolation = token.kind.endsWith("template") ? text.lastIndexOf("${", offset - 2) : -1;
      if (interpolation < token.start || text.slice(interpolation, offset).includes("}")) return undefined;
      end = interpolation + 1;
      continue;
    }
    if (token.kind !== "documentation") tokens.push(token);
    end = token.end;
  }
  return text
    .slice(end, offset)
    .split(/[\r\n]/)
    .at(-1)
    ?.includes("//")
    ? undefined
    : tokens;
}

function innermostFrame(file: SourceFile, tokens: Token[]): Frame {
  const outer: Frame[] = [];
  let frame: Frame = { opener: "", tokens: [], head: [], taken: [] };
  for (const token of tokens) {
    const { text } = token;
    if (opensBraces(token) || text === "(" || text === "[") {
      outer.push(frame);
      const fields = text === "{" ? fieldsAfter(file, frame) : undefined;
      frame = { opener: text, tokens: [], head: frame.tokens, fields, taken: [] };
    } else if (closesBraces(token) || text === ")" || text === "]") {
      frame = outer.pop() ?? frame;
      frame.tokens = closesBraces(token) && !frame.fields ? [] : [...frame.tokens, token];
    } else if (text === ";" || (text === "," && frame.fields)) frame.tokens = [];
    else {
      if (frame.fields && frame.tokens.length === 0) frame.taken.push(identifierText(text));
      frame.tokens.push(token);
    }
  }
  return frame;
}

/** The fields of the mapping that opens here, if it is an annotation's or one inside that. */
function fieldsAfter(file: SourceFile, { tokens, fields }: Frame): Fields | undefined {
  if (fields) return tokens.length === 2 ? own(fields, identifierText(tokens[0]?.text ?? ""))?.fields : undefined;
  const [at, prefix = "", colon, name = ""] = tokens.slice(-4).map(({ text }) => text);
  return at === "@" && colon === ":" ? own(own(ANNOTATIONS, moduleOf(file, prefix)), name)?.fields : undefined;
}

/** Ballerina lets no local name hide another, so the function's last declaration of the name is the one in force. */
function typeOfVariable(
  file: SourceFile,
  tokens: Token[],
  name: string,
  offset: number,
): "Context" | "Field" | undefined {
  const around = file.summary.declarations
    .flatMap((declaration): Signature[] => (declaration.kind === "function" ? [declaration] : methodsIn(declaration)))
    .findLast((signature) => touches(signature, offset));
  const start = around?.start ?? tokens.findLast(({ text }) => text === "function")?.start ?? offset;
  const words = tokens.filter((token) => token.start >= start).map(({ text }) => identifierText(text));
  for (let index = words.length - 1; index >= 3; index--) {
    const [prefix = "", colon, type, declared] = words.slice(index - 3, index + 1);
    const isDeclaration = declared === identifierText(name) && colon === ":";
    if (isDeclaration && (type === "Context" || type === "Field") && moduleOf(file, prefix) === GRAPHQL) return type;
  }
  return undefined;
}

function moduleOf(file: SourceFile, prefix: string): string {
  const imported = file.summary.imports.find((one) => one.prefix === prefix);
  return imported ? `${imported.organisation ?? ""}/${imported.module}` : "";
}
