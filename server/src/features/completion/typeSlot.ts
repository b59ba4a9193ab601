// The places where a type's name comes next: in a resolver's signature, in a record's field and in a named union.
import { identifierText } from "../../syntax/read/names";
import type { Token } from "../../syntax/recovery/tokens";
import { type Frame, splitAnnotations, textsOf } from "./frames";

export interface TypeSlot extends TypeSoFar {
  kind: "type";
  holder: Holder;
  hasId: boolean;
  /** Whether nothing of the type has been typed, so that an annotation may still come. */
  isFirst: boolean;
}

type Holder =
  | {
      kind: "parameter" | "result";
      operation: "query" | "mutation" | "subscription";
      /** What stands before the `{` of the resolver's object. */
      head: Token[];
      /** The resolver's words up to here. */
      signature: string[];
    }
  | { kind: "field" | "union"; typeName: string };

interface TypeSoFar {
  /** The module prefix that stands straight before the name. */
  prefix: string | undefined;
  /** The words before the `<` that are open, as in `stream`. */
  containers: string[];
  /** The words of each member of the union that the name joins. */
  members: string[][];
  /** After the comma in `stream<T, …>`. */
  isCompletion: boolean;
}

/** The name of a type can follow these, and any other word would be that of a parameter or a field. */
const LEADS_TO_TYPE = new Set([undefined, "|", "&", "<", ",", "("]);

/** `all` are the tokens before the place, at any depth. */
export function typeSlotIn(innermost: Frame, all: Token[]): TypeSlot | undefined {
  let grouped: string[] = [];
  for (let frame: Frame | undefined = innermost; frame; frame = frame.outer) {
    const written = writtenIn(frame, all);
    if (written) {
      const { annotations, rest } = splitAnnotations([...written.words, ...grouped]);
      const soFar = readType(rest[0] === "readonly" && rest[1] !== "&" ? rest.slice(1) : rest);
      const [hasId, isFirst] = [annotations.includes("ID"), rest.length === 0];
      return soFar && { kind: "type", holder: written.holder, hasId, isFirst, ...soFar };
    }
    if (frame.opener !== "(") break;
    grouped = ["(", ...textsOf(frame.tokens), ...grouped];
  }
  return undefined;
}

/** What has a type in this frame, and the words from where its annotations start. */
function writtenIn(frame: Frame, all: Token[]): { holder: Holder; words: string[] } | undefined {
  const { opener, outer } = frame;
  const words = textsOf(frame.tokens);
  const before = textsOf(outer?.tokens ?? []);
  if (!outer) {
    const at = words.indexOf("type");
    if (at < 0 || !words.includes("|")) return undefined;
    return { holder: { kind: "union", typeName: identifierText(words[at + 1] ?? "") }, words: words.slice(at + 2) };
  }
  if (opener === "(") {
    const holder = before.includes(")") ? undefined : resolverIn(outer, "parameter", all);
    return holder && { holder, words };
  }
  if (before.at(-1) === "record") {
    const name = outer.outer || !before.includes("type") ? undefined : before[before.indexOf("type") + 1];
    return name === undefined ? undefined : { holder: { kind: "field", typeName: identifierText(name) }, words };
  }
  const holder = words.includes("returns") ? resolverIn(frame, "result", all) : undefined;
  return holder && { holder, words: words.slice(words.indexOf("returns") + 1) };
}

function resolverIn({ tokens, outer }: Frame, kind: "parameter" | "result", all: Token[]): Holder | undefined {
  const words = textsOf(tokens);
  const keyword = tokens.find(({ text }) => text === "resource" || text === "remote");
  if (!keyword || !outer || !words.includes("function")) return undefined;
  const accessor = words[words.indexOf("function") + 1];
  const operation = keyword.text === "remote" ? "mutation" : accessor === "subscribe" ? "subscription" : "query";
  return { kind, operation, head: outer.tokens, signature: textsOf(all.slice(all.indexOf(keyword))) };
}

function readType(written: string[]): TypeSoFar | undefined {
  const prefix = written.at(-1) === ":" ? written.at(-2) : undefined;
  const words = prefix === undefined ? written : written.slice(0, -2);
  if (!LEADS_TO_TYPE.has(words.at(-1)) || words.includes("=") || words.includes("=>")) return undefined;

  const start = (container: string): { container: string; members: string[][]; isCompletion: boolean } => ({
    container,
    members: [[]],
    isCompletion: false,
  });
  const outer: ReturnType<typeof start>[] = [];
  let level = start("");
  for (const word of words) {
    if (word === "<") {
      outer.push(level);
      level = start(level.members.at(-1)?.at(-1) ?? "");
    } else if (word === ">") level = outer.pop() ?? level;
    else if (word === ",") level = { ...start(level.container), isCompletion: true };
    else if (word === "|") level.members.push([]);
    else if (word !== "(") level.members.at(-1)?.push(word);
  }
  const containers = [...outer, level].slice(1).map(({ container }) => container);
  return { prefix, containers, members: level.members.slice(0, -1), isCompletion: level.isCompletion };
}
