// The way into the syntax layer.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Language, Parser, type Node } from "web-tree-sitter";
import { Document } from "./document";
import { Engine } from "./engine";
import { LIMITS, LimitExceeded, type Limits } from "./limits";
import { readItems } from "./read/declarations";
import { parseCleanly, type CleanParse } from "./recovery/repair";
import { assemble, lostDeclarations, refusal, sourceOf, topLevelNodes } from "./summarise";
import type { BallerinaParser, FileSummary } from "./summary";
import { findUses } from "./uses";

export interface ParserOptions {
  /** Holds both `.wasm` files. Without it they are taken from where a checkout has them. */
  wasmFolder?: string;
  limits?: Partial<Limits>;
}

const GRAMMAR_FILE = "tree-sitter-ballerina.wasm";

export async function loadParser({ wasmFolder, limits }: ParserOptions = {}): Promise<BallerinaParser> {
  const language = await loadLanguage(wasmFolder);
  const engine = new Engine(new Parser().setLanguage(language), language, { ...LIMITS, ...limits });
  return {
    summarise: (text) => summarise(engine, text),
    open: () => new Document(engine),
    nameUses: (text, name) => withTree(engine, text, (root) => findUses(root, text, name)) ?? [],
  };
}

export async function loadLanguage(wasmFolder?: string): Promise<Language> {
  const grammarFolder = wasmFolder ?? join(__dirname, "../../../grammars/ballerina");
  const [grammar] = await Promise.all([
    readFile(join(grammarFolder, GRAMMAR_FILE)),
    Parser.init(wasmFolder === undefined ? {} : { locateFile: (file: string) => join(wasmFolder, file) }),
  ]);
  return Language.load(grammar);
}

/**
 * Lends `read` the text's tree, which has no errors: members with a mistake in them have been blanked out, and
 * offsets are unchanged. `read` must keep no node. Gives nothing for a file that is past a limit.
 */
export function withTree<T>(engine: Engine, text: string, read: (root: Node) => T): T | undefined {
  try {
    return withParse(engine, text, ({ tree }) => read(tree.rootNode));
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
}

function summarise(engine: Engine, text: string): FileSummary {
  try {
    return withParse(engine, text, (parse) => {
      const source = sourceOf(parse, engine.limits);
      const items = topLevelNodes(parse).flatMap((syntax) => readItems(source, syntax));
      return assemble(items, lostDeclarations(source, text.length), parse);
    });
  } catch (error) {
    return refusal(error);
  }
}

function withParse<T>(engine: Engine, text: string, read: (parse: CleanParse) => T): T {
  const parse = parseCleanly(engine, text);
  try {
    return read(parse);
  } finally {
    parse.tree.delete();
  }
}
