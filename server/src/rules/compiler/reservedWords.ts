// Keywords as bare names. Our grammar takes these, as they make sense there; the compiler's lexer does not.
import type { Scope } from "../../project/module";
import type { SourceFile } from "../../project/sourceFile";
import { covers } from "../../project/spans";
import type { Place } from "../../project/textFile";
import { placeOf } from "../../schema/model";
import { type Token, tokenise } from "../../syntax/recovery/tokens";
import type { Name, Span } from "../../syntax/summary";
import { replace, tokensIn } from "../kit/fixing/edits";
import type { Fix } from "../kit/problem";
import { defineRule, error } from "../kit/rule";

/** Without `map`, which the compiler's parser lets through in places, and `abstract` and `version`, which may be free. */
const KEYWORDS = new Set(
  `ascending base16 base64 by commit conflict descending equals flush future join limit order outer retry rollback select
  start stream table transaction transactional trap typedesc wait where`.split(/\s+/),
);
/** The language lets a method have these names. */
const METHOD_NAMES = ["join", "start"];

export const reservedWords = defineRule({
  codes: { RESERVED_WORD: error("A keyword as a name, with no quote") },

  onRootOrType({ type: { definition }, resolvers, record }, report) {
    const refuse = (name: Name, scope: Scope, usesIn?: (files: SourceFile[]) => Place[]): void => {
      const place = placeOf({ node: name, scope });
      const message = `\`${name.text}\` is a keyword of Ballerina. Write \`'${name.text}\`: the quote is not part of the name in the schema.`;
      report("RESERVED_WORD", place, message, {
        fixes: (context) => quote(name.text, [place, ...(usesIn?.(context.package.files) ?? [])]),
      });
    };
    for (const { node: method, scope } of resolvers) {
      if (method.kind === "remote" && isBare(method.name) && !METHOD_NAMES.includes(method.name.text))
        refuse(method.name, scope);
      for (const segment of method.path) if (isBare(segment)) refuse(segment, scope);
      for (const { name } of method.parameters) {
        if (isBare(name)) refuse(name, scope, () => usesOfParameter(scope.file, method, name.text));
      }
    }
    for (const { node, scope } of record?.fields ?? []) {
      if (isBare(node.name))
        refuse(node.name, scope, (files) => files.flatMap((file) => usesOfField(file, node.name.text)));
    }
    if (!definition) return;
    const { declaration, scope } = definition;
    for (const { name } of [declaration, ...(declaration.kind === "enum" ? declaration.members : [])]) {
      if (isBare(name)) refuse(name, scope, (files) => usesOfName(files, name.text));
    }
  },
});

function isBare({ text, start, end }: Name): boolean {
  return KEYWORDS.has(text) && end - start === text.length;
}

function usesOfName(files: SourceFile[], word: string): Place[] {
  return files.flatMap((file) =>
    (file.text.includes(word) ? file.bodies.nameUses(word) : []).map((span) => ({ file, span })),
  );
}

function usesOfParameter(file: SourceFile, method: Span, word: string): Place[] {
  if (word !== "start") return usesOfName([file], word).filter(({ span }) => covers(method, span));
  // In an expression this one does not parse as a name. As a keyword, it is followed by the name of what it calls.
  const tokens = [...tokensIn(file, method)];
  return tokens
    .filter(({ text }, index) => text === word && tokens[index + 1]?.kind !== "word" && tokens[index - 1]?.text !== ".")
    .map((span) => ({ file, span }));
}

/** As in `page.limit` and `{limit: 3}`, whichever record it is: none can have the name bare. */
function usesOfField(file: SourceFile, word: string): Place[] {
  const tokens = file.text.includes(word) ? tokenise(file.text) : [];
  const isUse = ({ text, end }: Token, index: number): boolean => {
    if (text !== word) return false;
    const [before, after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    if (before === ".") return after !== "(";
    // `table:length` is a name of the language library.
    return (before === "{" || before === ",") && after === ":" && !/^:[A-Za-z]/.test(file.text.slice(end, end + 2));
  };
  return tokens.filter(isUse).map((span) => ({ file, span }));
}

/** Safe, as a quote changes no name. */
function quote(word: string, places: Place[]): Fix[] {
  const distinct = new Map(places.map((place) => [`${place.span.start} ${place.file.path}`, place]));
  const edits = [...distinct.values()]
    .filter(({ file, span }) => file.textOf(span) === word)
    .map(({ file, span }) => replace(file, span, `'${word}`));
  return [{ title: `Write \`'${word}\``, edits, isSafe: true }];
}
