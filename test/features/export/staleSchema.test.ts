import assert from "node:assert/strict";
import fc from "fast-check";
import { staleProblems } from "../../../server/src/features/export/staleSchema";
import { generated } from "../../support/expect";
import { MANIFEST, pathOf, workspaceOf } from "../../support/workspace";

const serving = (basePath, field, type = "int", declarations = "") =>
  `import ballerina/graphql;\nservice ${basePath} on new graphql:Listener(1) {\nresource function get ${field} returns ${type} { panic error(""); }\n}\n${declarations}`;
const BOOK = serving("/a", "book()", "Book", "type Book record {| string title; |};");
const SDL = "type Query {\n  book: Book!\n}\n\ntype Book {\n  title: String!\n}\n";

async function opened(files) {
  const all = await workspaceOf(files);
  const problems = (name = "a.bal") => staleProblems(all.workspace, all.project.packageOf(pathOf(name)));
  const messages = (name) => problems(name).map(({ message }) => message);
  return { ...all, problems, messages };
}

describe("stale schemas", () => {
  it("says nothing with no file, or with one that matches", async () => {
    const { problems, disk } = await opened({ "Ballerina.toml": MANIFEST, "a.bal": BOOK });
    assert.deepEqual(problems(), []);
    disk.set(pathOf("schema_a.graphql"), SDL);
    assert.deepEqual(problems(), []);
  });

  it("follows edits, and offers to export again", async () => {
    const { problems, project, disk } = await opened({
      "Ballerina.toml": MANIFEST,
      "a.bal": BOOK,
      "schema_a.graphql": SDL,
    });
    assert.deepEqual(problems(), []);
    project.setText(pathOf("a.bal"), BOOK.replace("title", "name"));
    const [{ code, message, place, related, fixes }] = problems();
    assert.equal(code, "STALE_SCHEMA");
    assert.match(message, /^`schema_a.graphql` no longer matches.*`Book.name` was added. There is 1 more difference/);
    assert.deepEqual(
      [place, ...related.map((one) => one.place)].map(({ file, span }) => file.textOf(span)),
      ["service", "name", "Book"],
    );

    const [
      {
        isSafe,
        edits: [edit],
      },
    ] = fixes();
    assert.deepEqual(
      [isSafe, edit.file.path, edit.span, edit.text],
      [false, pathOf("schema_a.graphql"), { start: 0, end: SDL.length }, SDL.replace("title", "name")],
    );
    disk.set(edit.file.path, edit.text);
    assert.deepEqual(problems(), []);
  });

  it("notices a default that changes through another type", async () => {
    const source = serving("/a", 'n(E e = "x")', "int", 'enum E { A = "x", B = "y" }');
    const sdl = "type Query { n(e: E! = A): Int! } enum E { A B }";
    const { messages, project } = await opened({ "a.bal": source, "schema_a.graphql": sdl });
    project.setText(pathOf("a.bal"), source);
    assert.deepEqual(messages(), []);
    project.setText(pathOf("a.bal"), source.replace('A = "x", B = "y"', 'A = "y", B = "x"'));
    assert.match(messages()[0], /from `A` to `B`/);
  });

  it("answers after any edits as it would afresh", async () => {
    const parts = fc.record({
      field: fc.constantFrom("int n;", "int? n;", "int n; E e;"),
      members: fc.constantFrom('A = "x", B = "y"', 'A = "y", B = "x"', 'A = "x"'),
      inclusion: fc.constantFrom("", "*Node;"),
      argument: fc.constantFrom('E e = "x"', "E[] e = []", 'string e = "a" + "b"', 'string e = "ab"'),
    });
    const sourceOf = ({ field, members, inclusion, argument }) =>
      serving(
        "/a",
        "node()",
        "Node",
        `type Node distinct service object { resource function get id() returns int; };
        distinct service class One { *Node; resource function get id() returns int => 1;
          resource function get two(${argument}) returns Two => new; resource function get r() returns R? => (); }
        distinct service class Two { ${inclusion} resource function get id() returns int => 1; }
        type R record {| ${field} |};
        enum E { ${members} }`,
      );
    const property = fc.asyncProperty(parts, fc.array(parts, { minLength: 4 }), async (first, edits) => {
      const { sdl } = await generated(sourceOf(first));
      const files = { "Ballerina.toml": MANIFEST, "schema_a.graphql": sdl };
      const edited = await opened({ ...files, "a.bal": sourceOf(first) });
      for (const source of [first, ...edits, first].map(sourceOf)) {
        edited.project.setText(pathOf("a.bal"), source);
        assert.deepEqual(edited.messages(), (await opened({ ...files, "a.bal": source })).messages());
      }
      assert.deepEqual(edited.messages(), []);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it("says nothing of a service that cannot be exported", async () => {
    const { problems } = await opened({ "a.bal": BOOK.replace("string title", "any name"), "schema_a.graphql": SDL });
    assert.deepEqual(problems(), []);
  });

  it("looks in schemaFolder, or else beside the package and the service", async () => {
    const files = { "Ballerina.toml": MANIFEST, "modules/m/a.bal": BOOK };
    const count = async (more) => (await opened({ ...files, ...more })).problems("modules/m/a.bal").length;
    const [old, settings] = ["type Query { old: Int }", 'schemaFolder = "sdl"'];
    assert.equal(await count({ "schema_a.graphql": old }), 1);
    assert.equal(await count({ "modules/m/schema_a.graphql": old }), 1);
    assert.equal(await count({ "balgql.toml": settings, "sdl/schema_a.graphql": old }), 1);
    assert.equal(await count({ "balgql.toml": settings, "schema_a.graphql": old }), 0);
  });

  it("does not take another service's file for its own", async () => {
    const { messages, project } = await opened({
      "a.bal": serving("/graphql", "a()"),
      "b.bal": serving("/graphql", "b()"),
      "c.bal": serving("/graphql", "c()"),
      "schema_graphql.graphql": "type Query { a: Int! }",
      "schema_graphql_1.graphql": "type Query { b: Int! }",
    });
    assert.deepEqual(["a.bal", "b.bal", "c.bal"].flatMap(messages), []);
    project.setText(pathOf("b.bal"), serving("/graphql", "b()", "string"));
    assert.match(messages("b.bal")[0], /^`schema_graphql_1.graphql` no longer/);
  });

  it("tells apart the files of packages that share a folder, and warns of one that holds the other's schema", async () => {
    const { messages, project, disk } = await opened({
      "balgql.toml": 'schemaFolder = "sdl"',
      "orders/Ballerina.toml": MANIFEST,
      "orders/a.bal": serving("/graphql", "orders()"),
      "users/Ballerina.toml": MANIFEST,
      "users/a.bal": serving("/graphql", "users()"),
      "sdl/schema_graphql.graphql": "type Query { orders: Int! }",
      "sdl/schema_graphql_1.graphql": "type Query { users: Int! }",
    });
    project.setText(pathOf("users/a.bal"), serving("/graphql", "people()"));
    assert.match(messages("users/a.bal")[0], /^`schema_graphql_1.graphql` no longer.*`balgql export users\/a.bal`$/);
    assert.deepEqual(messages("orders/a.bal"), []);
    disk.set(pathOf("sdl/schema_graphql.graphql"), "type Query { users: Int! }");
    assert.match(messages("orders/a.bal")[0], /^`schema_graphql.graphql` no longer/);
  });

  it("names a file that is no schema", async () => {
    const { messages } = await opened({ "Ballerina.toml": MANIFEST, "a.bal": BOOK, "schema_a.graphql": "<<<<<<<" });
    assert.match(messages()[0], /^`schema_a.graphql` is not GraphQL \(line 1/);
  });

  it("follows the file with no word of its change", async () => {
    const { problems, disk } = await opened({ "a.bal": BOOK, "schema_a.graphql": SDL });
    assert.deepEqual(problems(), []);
    disk.set(pathOf("schema_a.graphql"), SDL.replace("title", "tutle"));
    assert.equal(problems().length, 1);
  });
});
