// The baseline of a check: tree-sitter parses every file of a folder with our grammar, and does nothing else.
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Language, Parser } = require("web-tree-sitter");

async function parseAll(folder) {
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(await Language.load(join(__dirname, "../../grammars/ballerina/tree-sitter-ballerina.wasm")));
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.endsWith(".bal")) parser.parse(readFileSync(join(folder, name), "utf8")).delete();
  }
}

parseAll(process.argv[2]);
