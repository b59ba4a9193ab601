import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

export const GRAMMAR_FOLDER = join(__dirname, "../../../grammars/ballerina");

/** The cases of the grammar's corpus, in the format of `tree-sitter test`. */
export function corpusCases() {
  const folder = join(GRAMMAR_FOLDER, "test/corpus");
  return readdirSync(folder).flatMap((file) => {
    const [, ...pieces] = readFileSync(join(folder, file), "utf8").split(/^={3,}\n/m);
    return Array.from({ length: pieces.length / 2 }, (_, index) => {
      const [title, ...attributes] = pieces[index * 2].trim().split("\n");
      const [source, tree] = pieces[index * 2 + 1].split(/^-{3,}\n/m);
      return { file, title, isBroken: attributes.includes(":error"), source, tree };
    });
  });
}

export function corpusPrograms() {
  return corpusCases()
    .filter(({ isBroken }) => !isBroken)
    .map(({ source }) => source);
}
