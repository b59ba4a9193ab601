// What kind of name belongs at a place, going by the text alone.
import type { Fields } from "../../project/library/api";
import { GRAPHQL } from "../../project/resolve";
import type { SourceFile } from "../../project/sourceFile";
import { touches } from "../../project/spans";
import { identifierText } from "../../syntax/read/names";
import type { Token } from "../../syntax/recovery/tokens";
import type { Signature } from "../../syntax/summary";
import { methodsIn } from "../kit/elementAtCursor";
import { type Frame, innermostFrame, moduleOf, splitAnnotations, textsOf, tokensBefore } from "./frames";
import { type TypeSlot, typeSlotIn } from "./typeSlot";

export type Slot =
  | { kind: "method"; of: "Context" | "Field" }
  /** `module` is absent straight after the `@`. `before` is what the annotation stands before. */
  | { kind: "annotation"; module: string | undefined; before: Slot | undefined }
  /** `taken` are the keys that stand before it. */
  | { kind: "annotation field"; fields: Fields; taken: string[] }
  /** `path` is what has been typed of the module's path before this name. */
  | { kind: "import"; path: string }
  /** After a service's `on new`. */
  | { kind: "listener"; prefix: string | undefined }
  /** `words` are those that the declaration or member has so far. `head` stands before the `{` of the member's object. */
  | { kind: "declaration"; words: string[] }
  | { kind: "member"; words: string[]; head: Token[] }
  | TypeSlot;

/** `start` is where the name starts, or would start. */
export function slotAt(file: SourceFile, start: number): Slot | undefined {
  const tokens = tokensBefore(file, start);
  if (!tokens) return undefined;
  const frame = innermostFrame(file, tokens);
  const words = textsOf(frame.tokens);
  if (frame.opener === "" && words[0] === "import") return { kind: "import", path: words.slice(1).join("") };

  const [third, second, last] = [-3, -2, -1].map((index) => words.at(index));
  if (last === ".") {
    const of = second !== undefined && third !== "." ? typeOfVariable(file, tokens, second, start) : undefined;
    return of && { kind: "method", of };
  }
  const prefix = last === ":" && third === "@" ? second : undefined;
  if (last === "@" || prefix !== undefined) {
    const before = slotIn({ ...frame, tokens: frame.tokens.slice(0, words.lastIndexOf("@")) }, tokens);
    return { kind: "annotation", module: prefix && moduleOf(file, prefix), before };
  }
  if (!frame.fields) return slotIn(frame, tokens);
  return words.length === 0 ? { kind: "annotation field", fields: frame.fields, taken: frame.taken } : undefined;
}

function slotIn(frame: Frame, tokens: Token[]): Slot | undefined {
  const type = typeSlotIn(frame, tokens);
  if (type) return type;
  const words = splitAnnotations(textsOf(frame.tokens)).rest;
  if (frame.outer) return frame.opener === "{" ? { kind: "member", words, head: frame.outer.tokens } : undefined;
  const listener = /\bservice .*\bon new(?: (\S+) :)?$/.exec(words.join(" "));
  return listener ? { kind: "listener", prefix: listener[1] } : { kind: "declaration", words };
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
