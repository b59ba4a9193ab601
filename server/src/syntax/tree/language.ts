// Starts web-tree-sitter and loads the grammar, once for the process.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Language, Parser } from "web-tree-sitter";
import { memory } from "./memory";

const GRAMMAR_FILE = "tree-sitter-ballerina.wasm";

let loading: Promise<Language> | undefined;

/** `wasmFolder` holds both `.wasm` files. Without it they are taken from where a checkout has them. */
export function loadLanguage(wasmFolder?: string): Promise<Language> {
  return (loading ??= load(wasmFolder));
}

async function load(wasmFolder: string | undefined): Promise<Language> {
  const locateFile = (file: string, ownFolder: string): string => join(wasmFolder ?? ownFolder, file);
  const options = { wasmMemory: memory, locateFile };
  const grammarFile = join(wasmFolder ?? join(__dirname, "../../../../grammars/ballerina"), GRAMMAR_FILE);
  await Parser.init(options);
  return Language.load(readFileSync(grammarFile));
}
