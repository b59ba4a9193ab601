// What a GraphQL file defines, read without a parser: it is quick, loads nothing, and takes unfinished text.
import { perText } from "../../project/caches/perText";
import type { TextFile } from "../../project/textFile";
import type { Span } from "../../syntax/summary";

export interface Word extends Span {
  text: string;
}

export interface FileDefinition extends Span {
  /** `other` is a type definition, or starts with a misspelt keyword. */
  kind: "query" | "mutation" | "subscription" | "fragment" | "other";
  keyword: Word;
  name?: Word;
  typeCondition?: string;
  /** Its outermost fields, by their names and not their aliases. */
  fields: Word[];
  spreads: (Word & { isOutermost: boolean })[];
}

const TOKEN = /"""(?:\\"""|[^])*?(?:"""|$)|"(?:[^"\\\r\n]|\\.)*"?|#.*|\.\.\.|[$@]?\w+|[{}():]/g;
const OPERATION = /^(?:query|mutation|subscription)$/;
const TYPE_SYSTEM = /^(?:schema|scalar|type|interface|union|enum|input|directive|extend)$/;

/** A file that starts with a type definition is a schema, and none of it is read. */
export const holdsTypes: (file: TextFile) => boolean = perText((text) => {
  for (const word of wordsOf(text)) return TYPE_SYSTEM.test(word.text);
  return false;
});

export const definitionsIn: (file: TextFile) => FileDefinition[] = perText((text) => {
  const words = [...wordsOf(text)];
  const count = (sign: string): number => words.filter((word) => word.text === sign).length;
  const isUnclosed = count("{") > count("}") || count("(") > count(")");
  // After a bracket that is not closed, a keyword at the start of a line is taken to begin a definition.
  const isRestart = ({ text: word, start }: Word): boolean =>
    isUnclosed && (word === "fragment" || OPERATION.test(word)) && /[\r\n]/.test(text.charAt(start - 1));
  const definitions: FileDefinition[] = [];
  for (let index = 0, keyword; (keyword = words[index]);) {
    const definition = headOf(keyword, words.slice(index + 1, index + 4));
    index = readBody(definition, words, index, isRestart);
    definitions.push(definition);
  }
  return definitions;
});

export function isOperation({ kind }: FileDefinition): boolean {
  return OPERATION.test(kind);
}

function* wordsOf(text: string): Generator<Word> {
  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    if (!word.startsWith('"') && !word.startsWith("#")) yield { text: word, start: index, end: index + word.length };
  }
}

function headOf(keyword: Word, [name, on, type]: Word[]): FileDefinition {
  const { text, start, end } = keyword;
  const definition: FileDefinition = { kind: "other", keyword, start, end, fields: [], spreads: [] };
  if (text === "{" || text === "(") return { ...definition, kind: "query" };
  if (text === "fragment" || OPERATION.test(text)) definition.kind = text as FileDefinition["kind"];
  if (isName(name)) definition.name = name;
  if (text === "fragment" && on?.text === "on" && isName(type)) definition.typeCondition = type.text;
  return definition;
}

/** Gives the index of the word after the definition. */
function readBody(definition: FileDefinition, words: Word[], from: number, isRestart: (word: Word) => boolean): number {
  /** For each open brace, whether the fields in it are outermost ones, as they are in a fragment among those. */
  const braces: boolean[] = [];
  let parentheses = 0;
  let isInlineFragment = false;
  let index = from;
  for (let word; (word = words[index]) && (index === from || !isRestart(word)); index++) {
    definition.end = word.end;
    const { text } = word;
    const previous = words[index - 1]?.text;
    const isOutermost = braces.at(-1) ?? true;
    if (text === "(" || text === ")") parentheses = Math.max(0, parentheses + (text === "(" ? 1 : -1));
    else if (parentheses > 0) continue;
    else if (text === "{") {
      braces.push(braces.length === 0 || (isOutermost && isInlineFragment));
      isInlineFragment = false;
    } else if (text === "}") {
      braces.pop();
      if (braces.length === 0) return index + 1;
    } else if (text === "...") isInlineFragment = true;
    else if (braces.length === 0 || !isName(word)) continue;
    else if (previous === "..." && text !== "on") {
      definition.spreads.push({ ...word, isOutermost });
      isInlineFragment = false;
    } else if (isOutermost && !isInlineFragment && words[index + 1]?.text !== ":") definition.fields.push(word);
  }
  return index;
}

function isName(word: Word | undefined): word is Word {
  return word !== undefined && /^[A-Za-z_]/.test(word.text);
}
