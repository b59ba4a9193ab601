import assert from "node:assert/strict";
import { buildSchema, introspectionFromSchema } from "graphql";
import { expectMarkedFiles } from "./support";

const WRONG = "{ «gret» }";
const UNCHECKED = "{ gret }";
const YAML = "schema: ./api/service.bal\ndocuments: ./web/**/*.graphql\n";
const JSON_TEXT = '{"schema": "api/service.bal", "documents": ["web/**/*.graphql"]}';
const TOML = 'schema = "api/service.bal"\ndocuments = "web/**/*.graphql"\n';
const STALE =
  "type Query { gret: Int greet: String maybe: Int sum: Int price: Int code: Int pet: Int dog: Int profile: Int }";
const withSchema = (schema, files, ...words) =>
  expectMarkedFiles({ ".graphqlrc.yml": `schema: ${schema}\ndocuments: web/*.graphql`, ...files }, ...words);

describe("graphql-config", () => {
  for (const [name, text] of Object.entries({
    ".graphqlrc": YAML,
    ".graphqlrc.yml": YAML,
    ".graphqlrc.yaml": YAML,
    ".graphqlrc.json": JSON_TEXT,
    ".graphqlrc.toml": TOML,
    "graphql.config.yml": YAML,
    "graphql.config.yaml": YAML,
    "graphql.config.json": JSON_TEXT,
    "graphql.config.toml": TOML,
    "package.json": `{"dependencies": {"graphql": "16"}, "graphql": ${JSON_TEXT}}`,
    ".graphqlconfig": '{"schemaPath": "api/service.bal", "includes": ["web/**"]}',
  })) {
    it(`is read from ${name}`, () =>
      expectMarkedFiles({ [name]: text, "web/deep/a.graphql": WRONG, "other/a.graphql": UNCHECKED }));
  }

  it("gives each project its schema, less what it excludes", () =>
    expectMarkedFiles({
      "graphql.config.yaml": `projects:
        shop: { schema: api/service.bal, documents: ["web/**/*.graphql", "!**/old/*"], exclude: [web/hub, api/bad] }
        hub: { schema: hub.graphql, include: "web/hub/*" }`,
      "hub.graphql": "type Query { gret: Int }",
      "web/a.graphql": WRONG,
      "web/old/a.graphql": UNCHECKED,
      "web/hub/a.graphql": "{ gret «greet» }",
      "api/bad/a.graphql": "{ greet gret }",
      "api/a.graphql": "{ greet «gret» }",
    }));

  it("takes every file below it if it has no documents, and never one of types", () =>
    expectMarkedFiles({
      "web/.graphqlrc": "schema: ../api",
      "web/a.gql": WRONG,
      "web/t.graphql": "type A {",
      "b.gql": UNCHECKED,
    }));

  it("reaches files that are not below it", () =>
    expectMarkedFiles({
      "api/.graphqlrc": "schema: service.bal\ndocuments: ../web/*.graphql",
      "web/a.graphql": WRONG,
    }));

  for (const [name, text] of [
    [".graphqlrc", "schema: https://example.com/graphql"],
    ["graphql.config.ts", "export default {};"],
  ]) {
    it(`leaves the files below another ${name} to that`, () =>
      expectMarkedFiles({
        ".graphqlrc": YAML,
        "web/a.graphql": WRONG,
        [`web/hub/${name}`]: text,
        "web/hub/a.graphql": UNCHECKED,
      }));
  }

  it("comes before the package", () =>
    expectMarkedFiles({
      "api/graphql.config.yaml": "schema: https://example.com/graphql\ndocuments: [./queries/a.graphql]",
      "api/queries/a.graphql": "{ greet gret(",
    }));

  it("is read from beside one that is code", () =>
    expectMarkedFiles({ "graphql.config.ts": "export default {};", ".graphqlrc.yml": YAML, "web/a.graphql": WRONG }));

  it("is passed over if it is code", () =>
    expectMarkedFiles({
      "graphql.config.js": 'module.exports = { schema: "api/service.bal" };',
      "web/a.graphql": UNCHECKED,
      "api/a.graphql": "{ greet «gret» }",
    }));

  for (const schema of [
    "\n  - ./api/service.bal:\n      loader: ballerina-graphql/loader\n      basePath: /graphql",
    "{ ./api: { loader: ballerina-graphql/loader } }",
    "api/*.bal",
    "api/Ballerina.toml",
    "not-yet-exported/schema_graphql.graphql",
    "api/schema_graphql.graphql",
    "http://localhost:9090/graphql",
  ]) {
    it(`means the live service by ${JSON.stringify(schema)}`, () =>
      withSchema(schema, { "web/a.graphql": WRONG, "api/schema_graphql.graphql": STALE }));
  }

  it("means the live service by its export in the schema folder, even before there is one", () =>
    withSchema("out/schema_graphql.graphql", { "balgql.toml": 'schemaFolder = "out"', "web/a.graphql": WRONG }));

  it("means the live service by a copy of its export, but not by another schema of that name", async () => {
    await withSchema("web/schema_graphql.graphql", { "web/schema_graphql.graphql": STALE, "web/a.graphql": WRONG });
    const other = "type Query { gret: Int }";
    await withSchema("web/schema_graphql.graphql", { "web/schema_graphql.graphql": other, "web/a.graphql": UNCHECKED });
  });

  for (const schema of [
    "http://localhost:1/graphql",
    "${SCHEMA:a.graphql}",
    "schema.ts",
    "git:main:a.graphql",
    "[api/service.bal, 'https://example.com']",
  ]) {
    it(`knows no schema by ${schema}`, () => withSchema(schema, { "web/a.graphql": UNCHECKED }));
  }

  it("reads introspection, and joins several parts", async () => {
    const json = JSON.stringify({ data: introspectionFromSchema(buildSchema("type Query { a: Int }")) });
    await withSchema("schema.json", { "schema.json": json, "web/a.graphql": "{ a «b» }" });
    await withSchema("[api/service.bal, types/*.graphqls]", {
      "types/a.graphqls": "extend type Dog { owner: Owner }",
      "types/b.graphqls": "type Owner { id: ID } type Query { local: Int }",
      "web/a.graphql": "{ local dog { name owner { id «name» } } }",
    });
  });

  for (const [name, text, words] of [
    [".graphqlrc", "schema: a\n«»schema: b", "This is not valid YAML: Map keys must be unique."],
    [".graphqlrc", "«»documents: **/*.graphql", "Put a glob that starts with `*` in quotes."],
    [".graphqlrc.json", '{"schema": "a",«»}', "This is not valid JSON: "],
    [".graphqlrc.toml", "schema = «»a", "This is not valid TOML: "],
    [".graphqlrc", "«»- a", "should be a mapping"],
    [".graphqlrc", "«projects»: [a]", "`projects` should map"],
    [".graphqlrc", "schema: api\n«documents»: 1", "`documents` should be a path or a glob"],
    [".graphqlrc", "projects: { «shop»: { documents: a } }", "`shop` has `documents` and no `schema`"],
    [".graphqlrc", "schema: «nope.graphql»", "There is no such file."],
    [".graphqlrc", "schema: «nope/*.graphql»", "No file matches it."],
    [".graphqlrc", "schema: «web/a.graphql»", "It holds operations, not a schema."],
    [".graphqlrc", "schema: { «api/service.bal»: { basePath: /x } }", "no GraphQL service at `/x`"],
  ]) {
    it(`says what is wrong with ${JSON.stringify(text)}`, () =>
      expectMarkedFiles({ [name]: text, "web/a.graphql": UNCHECKED }, words));
  }

  it("quotes nothing of a broken file, which may hold a token", async () => {
    const [{ message }] = await expectMarkedFiles({ ".graphqlrc.json": '«»{"token": secret}', "a.graphql": UNCHECKED });
    assert.doesNotMatch(message, /secret/);
  });
});
