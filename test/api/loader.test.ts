import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { assertValidSchema, buildASTSchema, print } from "graphql";
import { BROKEN, HELLO, MANIFEST, projectOf, serviceAt } from "../cli/support/project";

const load = createRequire(resolve(__dirname, "../../package.json"))("ballerina-graphql/loader");

describe("the loader", () => {
  it("gives a document at once, for the service that is chosen", () => {
    const { root: cwd } = projectOf({
      "api/Ballerina.toml": MANIFEST,
      "api/a.bal": serviceAt("/a"),
      "api/b.bal": serviceAt("/b", HELLO.replace("hello", "bye")),
    });
    assert.equal(print(load("./api/a.bal", { cwd, sort: true })), "type Query {\n  hello: String!\n}");
    assert.match(print(load("api", { cwd, basePath: "/b" })), /bye/);
    assert.throws(() => load("api", { cwd }), /api has 2 GraphQL services: \/a, \/b. Choose one with the `basePath`/);
  });

  it("carries a schema that is larger than a pipe", () => {
    const { root: cwd } = projectOf({ "a.bal": serviceAt("/a", `# ${"word ".repeat(200_000)}.\n${HELLO}`) });
    assert.equal(load("a.bal", { cwd }).definitions[0].fields[0].description.value.length, 1_000_001);
  });

  it("gives a subgraph in a form that graphql-js builds", () => {
    const source = `import ballerina/graphql;
      import ballerina/graphql.subgraph;
      @subgraph:Entity {key: "id", resolveReference: ()}
      type Book record {| int id; |};
      @subgraph:Subgraph
      service on new graphql:Listener(1) { resource function get book() returns Book => {id: 1}; }`;
    const document = load(projectOf({ "a.bal": source }).path("a.bal"));
    assertValidSchema(buildASTSchema(document));
    assert.match(print(document), /type Book @key\(fields: "id"/);
  });

  it("throws with the file and line of each error, or with what else is wrong", () => {
    const { root: cwd } = projectOf({
      "a.bal": serviceAt("/a", `${HELLO}\n${BROKEN}\nresource function get j() returns json => 1;`),
      "plain.bal": "",
    });
    assert.throws(() => load("a.bal", { cwd }), /a.bal:4:\d+: `put` is not.*\na.bal:5:\d+: .*json/);
    assert.throws(() => load("plain.bal", { cwd }), /No GraphQL service was found in plain.bal/);
    assert.throws(() => load("missing.bal", { cwd }), /no file or folder `missing.bal`/);
    assert.throws(() => load("a.bal", { cwd, basePath: 1 }), /`basePath` must be a string/);
    assert.throws(() => load("a.bal", { cwd: 1 }), /`cwd` must be a string/);
  });
});
