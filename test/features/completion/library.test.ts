import assert from "node:assert/strict";
import { service } from "../../support/expect";
import { accepted, labels, QUERY } from "./support";

const inBody = (body) =>
  service(`resource function get a(graphql:Context context, graphql:Field 'field, string s) returns int {\n${body}\n}`);
const annotated = (annotation) => service(QUERY).replace("service on", `${annotation}\nservice on`);

describe("completion of the library's names", () => {
  it("offers the methods of a context and a field in half-typed code", async () => {
    for (const body of ["context.‸", "var x = check context.ge‸\nreturn 1;", "string t = string `${context.‸}`;"]) {
      assert.ok((await labels(inBody(body))).includes("getDataLoader"), body);
    }
    assert.ok((await labels(inBody("if 'field.‸"))).includes("getSubfieldNames"));
    assert.ok((await labels(inBody("foreach graphql:Field sub in [] { sub.‸ }"))).includes("getAlias"));
  });

  it("offers none on anything else", async () => {
    for (const body of [
      "s.‸",
      "self.context.‸",
      "// context.‸",
      'string t = "context.‸";',
      "string t = string `context.‸`;",
    ]) {
      assert.deepEqual(await labels(inBody(body)), [], body);
    }
    assert.deepEqual(await labels(`${inBody("")}\nfunction f(string context) { context.‸ }`), []);
    assert.deepEqual(
      await labels(`import ballerina/graphql;\nimport acme/other;\nfunction f(other:Context c) { c.‸ }`),
      [],
    );
  });

  it("replaces what has been typed, and adds no second pair of brackets", async () => {
    assert.match(await accepted(inBody("context.se‸"), "set"), /context\.set\('key, value\)\n/);
    assert.match(await accepted(inBody('context.re‸("a");'), "remove"), /context\.remove\("a"\);/);
  });

  it("offers annotations, and the fields that one does not have yet", async () => {
    assert.deepEqual(await labels(annotated("@graphql:‸")), ["ServiceConfig", "InterceptorConfig"]);
    const fields = await labels(
      annotated("@graphql:ServiceConfig {cors: {maxAge: 1}, interceptors: [new A(), new B()], ‸}"),
    );
    assert.ok(fields.includes("graphiql") && !fields.includes("cors") && !fields.includes("schemaString"));
    assert.deepEqual(await labels(annotated("@graphql:ServiceConfig {graphiql: {enabled: true, p‸")), [
      "path",
      "printUrl",
    ]);
    assert.deepEqual(await labels("import ballerina/graphql.subgraph;\n@subgraph:Entity {‸}\ntype A record {};"), [
      "key",
      "resolveReference",
    ]);
  });

  it("offers no field where a value belongs, or in another module's annotation", async () => {
    for (const text of [
      "@graphql:ServiceConfig {validation: ‸}",
      "@http:ServiceConfig {‸}",
      "@graphql:constructor {‸}",
    ]) {
      assert.deepEqual(await labels(annotated(text)), [], text);
    }
  });

  it("offers each annotation only where it can stand", async () => {
    assert.deepEqual(await labels(service(`@graphql:‸\n${QUERY}`)), ["ResourceConfig"]);
    assert.deepEqual(await labels(service("resource function get a(@graphql:‸) returns int => 1;")), ["ID"]);
    assert.deepEqual(await labels(service("resource function get a() returns @‸")), ["graphql:ID"]);
    assert.deepEqual(await labels(service("resource function subscribe a() returns @‸")), []);
    assert.deepEqual(await labels(service(QUERY, "function f(@‸) {}")), []);
    assert.deepEqual(await labels("@‸\nfunction main() {}"), []);
  });

  it("imports the library for an annotation", async () => {
    const source = `//- main.bal\n${service("resource function get a() returns A => {id: 1};")}\n//- types.bal\ntype A record {|\n@graphql:‸ int id;\n|};`;
    assert.match(await accepted(source, "ID"), /^import ballerina\/graphql;\n\ntype A record \{\|\n@graphql:ID int/);
  });
});
