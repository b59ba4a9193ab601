import assert from "node:assert/strict";
import { SNIPPETS } from "../../../server/src/features/completion/snippets";
import { expectDiagnostics, service } from "../../support/expect";
import { accepted, labels, QUERY } from "./support";

const IN_SERVICE = [
  "resource function get",
  "query",
  "remote function",
  "mutation",
  "resource function subscribe",
  "subscription",
];
const UNCLOSED = "import ballerina/graphql;\nlistener graphql:Listener ep = new (9090);\n";

describe("completion of declarations and resolvers", () => {
  for (const [typed, expected] of [
    ["res‸", IN_SERVICE],
    ["# Documented\nqu‸", IN_SERVICE],
    ["@graphql:ResourceConfig {cacheConfig: {}}\nisolated ‸", IN_SERVICE],
    ["resource ‸", ["function get", "function subscribe"]],
    ["isolated resource function ‸", ["get", "subscribe"]],
    ["remote f‸", ["function"]],
    ["resource function get b(int c = 1) ret‸", ["returns"]],
    ["remote function ‸", []],
    ["resource function get b‸", []],
    ["private final ‸", []],
    ["// res‸", []],
    ["# res‸", []],
    ["function init() {\nres‸", []],
  ]) {
    it(`offers ${expected.length} after ${JSON.stringify(typed)}, whether or not the service is closed`, async () => {
      assert.deepEqual(await labels(service(`${QUERY}\n${typed}`)), expected);
      for (const head of [
        "service on ep {",
        "service /a on new graphql:Listener(1) {",
        "graphql:Service s = service object {",
      ]) {
        assert.deepEqual(await labels(`${UNCLOSED}${head}\n    ${typed}`), expected, head);
      }
    });
  }

  it("offers only `get` in a class and an interface", async () => {
    for (const head of ["distinct service class A {", "type A distinct service object {"]) {
      assert.deepEqual(await labels(service(QUERY, `${head}\n‸\n}`)), ["resource function get", "field"]);
      assert.deepEqual(await labels(service(QUERY, `${head}\nresource function ‸`)), ["get"]);
    }
  });

  it("offers nothing in what is no part of a schema", async () => {
    for (const other of [
      "service on new http:Listener(1) {\nres‸\n}",
      "service class A {\n*graphql:Interceptor;\nres‸\n}",
      "import ballerina/http;\nservice class A {\n*http:Service;\nres‸\n}",
      "class A {\nres‸\n}",
      "enum A {\nR‸\n}",
      "type Bo‸",
      "int co‸",
    ]) {
      const [imports, rest] = other.startsWith("import") ? other.split(/(?<=;\n)(?=service)/) : ["", other];
      assert.deepEqual(await labels(imports + service(QUERY, rest)), [], other);
    }
    assert.deepEqual(await labels("function main() {}\n‸"), ["service"]);
    assert.deepEqual(await labels("service class A {\n‸\n}"), []);
  });

  it("goes on from the words that are there", async () => {
    assert.match(
      await accepted(service("isolated resource function s‸"), "subscribe"),
      /isolated resource function subscribe updates\(\)/,
    );
    assert.match(
      await accepted(service(QUERY, "public type Shelf rec‸"), "record"),
      /public type Shelf record \{\|\n.*\n\|\};$/,
    );
    assert.match(
      await accepted(service("resource function ‸ a() returns int => 1;"), "get"),
      /function get a\(\) returns int => 1;\n\}/,
    );
  });

  for (const { names, where } of SNIPPETS) {
    it(`has a snippet for ${names.join(" and ")} in a ${where} that gives no diagnostic`, async () => {
      const source = {
        module: `${service(QUERY).replace("9090", "8080")}\n‸`,
        service: service(`${QUERY}\n‸`),
        class: service("resource function get a() returns A => new;", "service class A {\n‸\n}"),
        interface: service(QUERY, "type A distinct service object {\n‸\n};"),
      }[where];
      for (const name of names) await expectDiagnostics(await accepted(source, name));
    });
  }

  it("imports the library for a service, or uses the prefix that it has", async () => {
    for (const source of ["ser‸", "import ballerina/io;\n\nser‸", "// Licence\nser‸"]) {
      const text = await accepted(source, "service");
      assert.match(text, /import ballerina\/graphql;\n[^]*service \/graphql on new graphql:Listener/);
      await expectDiagnostics(text);
    }
    assert.match(await accepted("import ballerina/graphql as gql;\n‸", "service"), /new gql:Listener/);
  });

  it("offers the listener", async () => {
    const expected = "import ballerina/graphql;\n\nservice /a on new graphql:Listener(9090)";
    assert.equal(await accepted("service /a on new gr‸", "graphql:Listener"), expected);
    assert.equal(await accepted("service /a on new graphql:‸", "Listener"), expected);
    assert.deepEqual(await labels("service /a on new http:‸"), []);
  });

  it("offers the library's modules that are not imported yet", async () => {
    assert.equal(await accepted("imp‸", "import ballerina/graphql"), "import ballerina/graphql;");
    assert.equal(await accepted("import ballerina/gr‸;", "graphql"), "import ballerina/graphql;");
    assert.deepEqual(await labels("import ballerina/graphql;\nimport ballerina/graphql.‸"), ["dataloader", "subgraph"]);
    assert.deepEqual(await labels("import ballerina/graphql;\nimport ballerina/‸"), [
      "graphql.dataloader",
      "graphql.subgraph",
    ]);
    assert.deepEqual(await labels("import ballerinax/‸"), []);
    assert.deepEqual(await labels("import ballerina/graphql as g‸"), []);
  });
});
