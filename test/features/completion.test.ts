import assert from "node:assert/strict";
import { completionsAt } from "../../server/src/features/completion/completion";
import { SNIPPETS, withoutPlaceholders } from "../../server/src/features/completion/snippets";
import { applyEdits } from "../../server/src/rules/kit/edits";
import { cursorIn } from "../support/cursor";
import { expectDiagnostics, service } from "../support/expect";

async function labels(source) {
  const { subject, file, offset } = await cursorIn(source);
  return completionsAt(subject, file, offset).map(({ label }) => label);
}

async function accepted(source, wanted) {
  const { subject, file, offset } = await cursorIn(source);
  const { span, template, extraEdit } = completionsAt(subject, file, offset).find(({ label }) => label === wanted);
  return applyEdits([...(extraEdit ? [extraEdit] : []), { file, span, text: withoutPlaceholders(template) }]).get(file);
}

const inBody = (body) =>
  service(`resource function get a(graphql:Context context, graphql:Field 'field, string s) returns int {\n${body}\n}`);
const QUERY = "resource function get a() returns int => 1;";
const annotated = (annotation) => service(QUERY).replace("service on", `${annotation}\nservice on`);

describe("completion", () => {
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
    assert.deepEqual(await labels(annotated("@graphql:‸")), [
      "ServiceConfig",
      "ResourceConfig",
      "InterceptorConfig",
      "ID",
    ]);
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

  it("offers snippets where they apply", async () => {
    assert.deepEqual(await labels(`${service(QUERY)}\n‸`), ["service", "type", "interface", "interceptor"]);
    assert.deepEqual(await labels(service(`${QUERY}\n# Documented\nqu‸`)), ["query", "mutation", "subscription"]);
    assert.deepEqual(await labels(service(QUERY, "service class A {\n‸\n}")), ["field"]);
    assert.deepEqual(await labels(inBody("‸")), []);
    assert.deepEqual(await labels(service(QUERY, "service on new http:Listener(1) {\n‸\n}")), []);
    assert.deepEqual(await labels("function main() {}\n‸"), ["service"]);
  });

  for (const { name, where } of SNIPPETS) {
    it(`has a ${name} snippet that gives no diagnostic`, async () => {
      const source = {
        module: `${service(QUERY)}\n‸`,
        service: service(`${QUERY}\n‸`),
        class: service("resource function get a() returns A => new;", "service class A {\n‸\n}"),
      }[where];
      await expectDiagnostics(await accepted(source, name));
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
});
