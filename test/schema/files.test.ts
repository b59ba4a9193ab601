import assert from "node:assert/strict";
import { buildASTSchema, buildSchema, introspectionFromSchema, print, printSchema } from "graphql";
import { placeInSchema, readSchema, schemaFileOfBytes } from "../../server/src/schema/files/read";

const SCHEMA = buildSchema(`
  "The shop" schema { query: Root mutation: Change }
  directive @mine(n: Int = 1) repeatable on FIELD | QUERY
  "A day" scalar Date @specifiedBy(url: "https://example.com/date")
  interface Node { id: ID! }
  interface Item implements Node { id: ID! }
  type Book implements Item & Node { id: ID! "Say \\"hi\\"" old: [[Date!]]! @deprecated(reason: "Gone") }
  union Found = Book
  enum Order { UP DOWN @deprecated }
  input Filter { order: Order = UP, words: [String!] = ["it's 1d"] }
  input By @oneOf { id: ID, name: String }
  type Root { find(filter: Filter = { order: UP }, by: By, n: Float! = -1.5): Found }
  type Change { touch: Boolean }`);

const read = (json) => readSchema({ text: typeof json === "string" ? json : JSON.stringify(json) });
const withField = (field) => ({
  __schema: { queryType: { name: "Query" }, types: [{ kind: "OBJECT", name: "Query", fields: [field] }] },
});
const INT = { kind: "SCALAR", name: "Int" };

describe("reading a schema file", () => {
  it("takes all that introspection shows, with or without `data`", () => {
    const json = introspectionFromSchema(SCHEMA);
    for (const given of [json, { data: json }]) {
      assert.equal(printSchema(buildASTSchema(read(given).document)), printSchema(SCHEMA));
    }
  });

  it("keeps the defaults that a Ballerina service reports, though they do not fit their types", () => {
    const args = ['""', "", "0xFF", "9007199254740993"].map((defaultValue) => ({ name: "n", type: INT, defaultValue }));
    const { document } = read(withField({ name: "a", args, type: INT }));
    assert.match(print(document), /a\(n: Int = "", n: Int = "", n: Int = 255, n: Int = 9007199254740993\)/);
  });

  it("finds a name's place in a text that had to be repaired", () => {
    const text = '\uFEFFtype Query {\r\n  "A "b" c"\r\n  wanted: Int\r\n}';
    const file = schemaFileOfBytes("/a.graphql", Buffer.from(text, "utf16le"));
    const [{ fields }] = readSchema(file, { withLocations: true }).document.definitions;
    assert.equal(file.textOf(placeInSchema(file, fields[0].name).span), "wanted");
  });

  for (const [given, fault] of [
    [" \n", /^is empty$/],
    ["type Query {\n a: }", /^is not GraphQL \(line 2: Expected Name/],
    [`type Q { a: ${"[".repeat(100_000)} }`, /nested too deeply/],
    ["{ hello }", /^holds operations/],
    ["<!doctype html>", /^holds HTML/],
    ['{"data": ', /^is not valid JSON/],
    ['{"data": 1,\n}', /^is not valid JSON \(line 2: Expected/],
    [{ name: "shop" }, /no `__schema`/],
    [{ errors: [{ message: "Introspection is off." }] }, /server's error, not a schema: Introspection is off$/],
    [withField({ name: "a", type: INT }), /`__schema.types\[0\].fields\[0\].args` must be a list/],
    [withField({ name: "a b", args: [], type: INT }), /name` must be a GraphQL name/],
    [withField({ name: "a", args: [], type: { kind: "LIST" } }), /type.ofType.name` must be/],
  ]) {
    it(`says that it ${fault.source}`, () => assert.match(read(given).fault, fault));
  }
});
