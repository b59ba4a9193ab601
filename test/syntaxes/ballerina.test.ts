import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { itColours, tokenize } from "./tokenize";

describe("Ballerina colouring", () => {
  // prettier-ignore
  itColours("ballerina", [
    ["imports", "import ballerina/graphql as gql;", { import: "keyword.control", graphql: "entity.name.namespace", as: "keyword" }],
    ["services", "service /a/b\\-c on new graphql:Listener(9090) {}", { service: "storage.type", "/a/b\\-c": "string", Listener: "entity.name.type", 9090: "constant.numeric" }],
    ["resources", "isolated resource function get a/'type/[int id]() returns Book? {}", { get: "keyword", "'type": "entity.name.function", int: "support.type", Book: "entity.name.type" }],
    ["records", "type point record {| decimal x = 1.5d; |};", { point: "entity.name.type", "{|": "punctuation", "|}": "punctuation", "1.5d": "constant.numeric" }],
    ["enums", 'enum Size { Small, LARGE = "l" }', { Small: "variable.other.enummember", l: "string" }],
    ["documentation", "# Finds a `Book`.\n# + id - its key\n# + return - it", { "`Book`": "markup.inline", id: "variable.parameter", return: "keyword", "its key": "comment" }],
    ["annotations", "@graphql:ID string id;", { "graphql:ID": "storage.type.annotation", id: "variable" }],
    ["annotation declarations", "public const annotation Tag tag on source listener, field;", { source: "keyword", field: "keyword", tag: "variable" }],
    ["escapes", 'x = "a\\n\\u{1F600}\\q // b";', { "\\n": "constant.character", "\\u{1F600}": "constant.character", "\\q": "invalid", "// b": "string" }],
    ["a string left open", 'x = "a\nreturn;', { return: "keyword" }],
    ["nested templates", "string `a ${f({k: string `b ${1}`})} c`;", { a: "string", f: "entity.name.function", b: "string", 1: "constant.numeric", c: "string" }],
    ["raw templates", "db->query(`SELECT ${id}\nFROM t`);", { SELECT: "string", id: "variable", "FROM t": "string" }],
    ["regular expressions", "re `^\\d+[a-z]{2}${tail}`;", { "\\d": "constant.other", "{2}": "keyword.operator.quantifier", tail: "variable" }],
    ["XML", 'xml `<p:a href="${url}">&amp;<!-- c --></p:a>`;', { "p:a": "entity.name.tag", href: "entity.other.attribute-name", url: "variable", "&amp;": "constant", c: "comment" }],
    ["XML left open", 'xml `<a b="`; return;', { return: "keyword" }],
    ["queries", "from var b in books where b.ok order by b.year descending collect sum(n);", { from: "keyword", "order by": "keyword", descending: "keyword", collect: "keyword" }],
    ["keywords used as names", "int 'from = group + key + xs.map(order);", { "'from": "variable", group: "variable", key: "variable", map: "entity.name.function", order: "variable" }],
    ["table keys", "table<Row> key(id) rows;", { table: "support.type", key: "keyword" }],
    ["Unicode and escaped names", "int größe = if\\-else + 名前;", { größe: "variable", "if\\-else": "variable", 名前: "variable" }],
    ["numbers and ranges", "x = 0xFF + 1e-3 + 0x1.8p3; foreach int i in 2..<7 {}", { "0xFF": "constant", "1e-3": "constant", "0x1.8p3": "constant", "..<": "keyword.operator", 7: "constant" }],
    ["a keyword after a spread", "f(...check g());", { check: "keyword" }],
  ]);

  it("closes every rule in the example", async () => {
    const folder = resolve(__dirname, "../../examples/library");
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".bal"));
    assert.ok(files.length > 0);
    for (const file of files) {
      assert.ok((await tokenize("ballerina", readFileSync(join(folder, file), "utf8"))).isClosed, file);
    }
  });
});
