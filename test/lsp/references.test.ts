import assert from "node:assert/strict";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver/node";
import { service } from "../support/expect";
import { MANIFEST } from "../support/workspace";
import { closeEditors, positionIn, startEditor } from "./support/editor";

const SERVICE = `import ballerina/graphql;
public enum Mood { HAPPY, SAD }
type Named record {| string title; |};
type Book record {| *Named; map<string> notes; |};
type Film record {| *Named; |};
type Album record {| string title; |};
type Range record {| int least; |};
type Filter record {| Mood[] moods = []; Range? range = (); |};
type Unused record {| string title; |};
type Pet distinct service object { resource function get name(boolean short) returns string; };
distinct service class Cat { *Pet; resource function get name(boolean short) returns string => "cat"; }
distinct service class Dog { *Pet; resource function get name(boolean short) returns string => "dog"; }
service /a on new graphql:Listener(9090) {
    resource function get book(int id) returns Book? => ();
    resource function get film() returns Film? => ();
    resource function get album(int id = 1) returns Album? => ();
    resource function get count(Filter filter) returns int => 0;
    resource function get pet() returns Pet => new Cat();
    resource function get dog() returns Dog => new;
    resource function get stats/today() returns int => 0;
    resource function get stats/ever() returns int => 0;
    remote function 'commit() returns Mood => SAD;
}
service /b on new graphql:Listener(9091) {
    resource function get book(string isbn) returns Book? => ();
}`;

const CLIENT = `import ballerina/graphql;
const COUNT = "query ($f: Filter!) { count(filter: $f) }";
function run() returns error? {
    graphql:Client a = check new ("localhost:9090/a");
    graphql:Client b = check new ("localhost:9091/b");
    json one = check a->execute(COUNT, {f: {moods: ["SAD"], range: {least: 1}}});
    json two = check a->execute(COUNT, {f: {}});
    json three = check b->execute(string \`{ book(isbn: "") { title } }\`);
}`;

const FILES = {
  "api/Ballerina.toml": MANIFEST,
  "api/main.bal": SERVICE,
  "app/client.bal": CLIENT,
  "api/book.graphql": '{ first: book(id: 1) { ...Cover notes(key: "") }\nalbum(id: 2) { title } }',
  "api/again.graphql": "{ book(id: 1) { ...Cover }\nfilm { book: title } }",
  "api/cover.graphql": "fragment Cover on Book { title }",
  "api/count.graphql": "{ count(filter: { moods: [HAPPY, SAD], range: { least: 2 } }) }",
  "api/pets.graphql": `{ pet { name(short: true)
    ... on Cat { name(short: true) } }
    dog { ... on Pet { name(short: true) } } }`,
  "api/stats.graphql": "query A { stats { today } }\nmutation B { commit }",
  "other/x.graphql": "{ book(id: 1) { title } }",
};

describe("Find References", () => {
  afterEach(closeEditors);

  async function referencesOf(editor, name, marked, includeDeclaration = false) {
    const locations = await editor.ask("references", name, marked, { context: { includeDeclaration } });
    return locations.map(({ uri, range: { start, end } }) => {
      const file = uri.slice(editor.uri(".").length + 1);
      const word = editor.text(file).split("\n")[start.line].slice(start.character, end.character);
      return `${file.replace(/.*\/|\..*/g, "")}:${start.line + 1} ${word}`;
    });
  }

  for (const [what, marked, expected] of [
    ["a resolver, under an alias too", "get bo‸ok(int", ["again:1 book", "book:1 book"]],
    ["the resolver of that name in another service", "g‸et book(string", ["client:8 book"]],
    ["an argument", "book(int i‸d", ["again:1 id", "book:1 id"]],
    ["a mutation with a quoted name", "'com‸mit", ["stats:2 commit"]],
    ["an included field", "Named record {| string ti‸tle", ["client:8 title", "again:2 title", "cover:1 title"]],
    ["a map field, without its key", "no‸tes", ["book:1 notes"]],
    ["an input field", "int le‸ast", ["client:6 least", "count:1 least"]],
    ["an enum member, in code too", "HAPPY, SA‸D", ["main:22 SAD", 'client:6 "SAD"', "count:1 SAD"]],
    ["a type", "type Fil‸ter", ["main:17 Filter", "client:2 Filter"]],
    ["an interface's field", "object { resource function get na‸me", ["pets:1 name", "pets:2 name", "pets:3 name"]],
    ["one implementation", "Cat { *Pet; resource function get na‸me", ["pets:1 name", "pets:2 name"]],
    ["an implementation's argument", 'sh‸ort) returns string => "dog"', ["pets:1 short", "pets:3 short"]],
    ["a segment that an earlier resolver has too", "sta‸ts/ever", ["stats:1 stats"]],
    ["the end of a path", "stats/to‸day", ["stats:1 today"]],
    ["a resolver that nothing uses", "stats/ev‸er", []],
  ]) {
    it(`lists the operations that use ${what}`, async () => {
      assert.deepEqual(await referencesOf(await startEditor(FILES), "api/main.bal", marked), expected);
    });
  }

  it("starts from a name in a file of operations, or in a client's document", async () => {
    const editor = await startEditor(FILES);
    const expected = ["main:3 title", "client:8 title", "again:2 title", "cover:1 title"];
    assert.deepEqual(await referencesOf(editor, "api/cover.graphql", "ti‸tle", true), expected);
    assert.deepEqual(await referencesOf(editor, "app/client.bal", "{ ti‸tle", true), expected);
    assert.deepEqual(await referencesOf(editor, "api/book.graphql", "ke‸y"), ["book:1 key"]);
  });

  it("gives the declaration only of what is in a schema", async () => {
    const editor = await startEditor(FILES);
    assert.deepEqual(await referencesOf(editor, "api/main.bal", "stats/ev‸er", true), ["main:21 ever"]);
    assert.deepEqual(await referencesOf(editor, "api/main.bal", "Unused record {| string ti‸tle", true), []);
  });

  it("starts from a type in a package that knows nothing of GraphQL", async () => {
    const editor = await startEditor({
      "Ballerina.toml": '[workspace]\npackages = ["api", "model"]',
      "model/Ballerina.toml": MANIFEST.replace("shop", "model"),
      "model/m.bal": "public enum Mood { SAD }\npublic type Book record {| string title; |};",
      "api/Ballerina.toml": MANIFEST,
      "api/main.bal": `import acme/model;\n${service("resource function get book(model:Mood mood) returns model:Book? => ();")}`,
      "api/q.graphql": "{ book(mood: SAD) { title } }",
    });
    assert.deepEqual(await referencesOf(editor, "model/m.bal", "ti‸tle", true), ["m:2 title", "q:1 title"]);
    assert.deepEqual(await referencesOf(editor, "model/m.bal", "SA‸D"), ["q:1 SAD"]);
  });

  it("goes from a service's contract to the uses of the resolver", async () => {
    const editor = await startEditor({
      "Ballerina.toml": MANIFEST,
      "main.bal": `import ballerina/graphql;
type Api service object { *graphql:Service; resource function get hello(string name) returns string; };
service Api on new graphql:Listener(9090) { resource function get hello(string who) returns string => who; }`,
      "q.graphql": '{ hello(who: "") }',
    });
    assert.deepEqual(await referencesOf(editor, "main.bal", "hel‸lo(string name"), ["q:1 hello"]);
    assert.deepEqual(await referencesOf(editor, "main.bal", "string na‸me"), ["q:1 who"]);
  });

  it("searches what a graphql-config names, where the editor's folders do not lead", async () => {
    const editor = await startEditor({
      "main.bal": SERVICE,
      ".graphqlrc": "schema: main.bal\ndocuments: .queries/*.graphql",
      ".queries/q.graphql": "{ stats { ever } }",
    });
    assert.deepEqual(await referencesOf(editor, "main.bal", "stats/ev‸er"), ["q:1 ever"]);
  });

  it("follows unsaved text", async () => {
    const editor = await startEditor(FILES);
    await editor.open("api/stats.graphql", "\n\n{ stats { ever } }");
    assert.deepEqual(await referencesOf(editor, "api/main.bal", "stats/ev‸er"), ["stats:3 ever"]);
  });

  it("finds those of a schema file", async () => {
    const editor = await startEditor({
      ".graphqlrc.yml": "schema: s.graphqls",
      "s.graphqls": "type Query { a: Int, b: Query }",
      "q.graphql": "{ a\nb { a } }",
    });
    assert.deepEqual(await referencesOf(editor, "q.graphql", "{ ‸a", true), ["s:1 a", "q:1 a", "q:2 a"]);
  });

  it("goes through a thousand files, and can be cancelled", async () => {
    const many = Array.from({ length: 1000 }, (_, index) => [`api/many/q${index}.graphql`, "{ stats { ever } }"]);
    const editor = await startEditor({ ...FILES, ...Object.fromEntries(many) });
    const params = editor.about("api/main.bal", { position: positionIn(SERVICE, "stats/ev‸er"), context: {} });
    const cancellation = new CancellationTokenSource();
    const cancelled = editor.request("textDocument/references", params, cancellation.token);
    cancellation.cancel();
    await assert.rejects(cancelled, { code: LSPErrorCodes.RequestCancelled });
    assert.equal((await editor.request("textDocument/references", params)).length, 1000);
  });
});
