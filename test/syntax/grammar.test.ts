import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Parser, Query } from "web-tree-sitter";
import { loadLanguage } from "../../server/src/syntax/tree/language";
import { GRAMMAR_FOLDER, corpusCases } from "./support/corpus";

const read = (path: string) => readFileSync(join(GRAMMAR_FOLDER, path), "utf8");
const squeeze = (tree: string) => tree.replace(/\s+/g, " ").trim();

describe("the grammar", () => {
  let parser: Parser;
  before(async () => {
    const language = await loadLanguage();
    parser = new Parser().setLanguage(language);
  });
  after(() => parser.delete());

  function inspect(source: string, look) {
    const tree = parser.parse(source);
    try {
      return look(tree.rootNode);
    } finally {
      tree.delete();
    }
  }

  /** The last capture of each piece of text. */
  function captures(file: string, source: string) {
    const query = new Query(parser.language, read(`queries/${file}`));
    const inOrder = (root) => query.captures(root).sort((one, other) => one.patternIndex - other.patternIndex);
    const found = inspect(source, (root) =>
      Object.fromEntries(inOrder(root).map(({ node, name }) => [node.text, name])),
    );
    query.delete();
    return found;
  }

  it("was built from these sources", () => {
    const rules = readdirSync(join(GRAMMAR_FOLDER, "rules")).sort();
    const sources = ["grammar.js", ...rules.map((file) => `rules/${file}`)].map(read).join("");
    const hash = createHash("sha256").update(sources).digest("hex");
    assert.equal(hash, read("sources.sha256").trim(), "Run scripts/build-grammar.sh");
  });

  for (const { file, title, isBroken, source, tree } of corpusCases()) {
    it(`${file}: ${title}`, () => {
      inspect(source, (root) => {
        assert.equal(root.hasError, isBroken);
        if (!isBroken) assert.equal(root.toString(), squeeze(tree));
      });
    });
  }

  it("highlights a name by its role", () => {
    const found = captures(
      "highlights.scm",
      "service on l { resource function get books(Shelf shelf) => io:read(self.all); }",
    );
    const { get, books, Shelf, shelf, io, read, self, all, resource } = found;
    assert.deepEqual(
      [get, books, Shelf, shelf, io, read, self, all, resource],
      "keyword function.method type variable.parameter module function variable.builtin property keyword".split(" "),
    );
  });

  it("hands XML and regular expressions to their own grammars", () => {
    const found = captures("injections.scm", "var a = [xml `<b/>`, re `c+`, sql `d`];");
    assert.deepEqual(found, { "<b/>": "injection.content", re: "_tag", "c+": "injection.content" });
  });
});
