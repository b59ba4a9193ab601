import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { HELLO, MANIFEST, projectOf, serviceAt } from "./support/project";

const BOOK = "resource function get book() returns Book? => ();";
const TYPES = "type Book record {| string title; int pages; |};";
const service = (members = BOOK + HELLO, types = TYPES, path = "/books") => ({
  "api/service.bal": serviceAt(path, members, types),
});
const client = (body, url = "localhost:9090/books") => ({
  "app/main.bal": `import ballerina/graphql;
function run(string text) returns error? {
    graphql:Client api = check new ("${url}");
    ${body}
}`,
});
const READ = 'json answer = check api->execute("{ book { title } }");';
const FILES = {
  "api/Ballerina.toml": MANIFEST,
  ...service(),
  ...client(READ),
  "web/.graphqlrc.yml": "schema: ../api/service.bal",
  "web/shelf.graphql": "query Hi { hello }\nquery Shelf { book { ...Cover } }",
  "web/cover.graphql": "fragment Cover on Book { title }",
};
const NO_TITLE = service(undefined, TYPES.replace("string title; ", ""));
const NO_PAGES = service(undefined, TYPES.replace("int pages; ", ""));

function changed(files, changes) {
  const project = projectOf(files);
  project.run("export api -o .");
  project.commit().write(changes);
  return project;
}

function brokenIn(project, words, options) {
  const { changes } = JSON.parse(project.run(`diff ${words} --format json`, options).stdout);
  return changes.flatMap(({ coordinate, operations }) => operations.map(({ file }) => `${coordinate} ${file}`.trim()));
}

describe("the operations in balgql diff", () => {
  it("are named in every format, against a revision and a file", () => {
    const project = changed(FILES, NO_TITLE);
    for (const base of ["HEAD", "schema_books.graphql"]) {
      assert.deepEqual(JSON.parse(project.run(`diff ${base} --format json`).stdout).changes[0].operations, [
        { file: "app/main.bal", line: 4, column: 39, name: null },
        { file: "web/shelf.graphql", line: 2, column: 7, name: "Shelf" },
      ]);
    }
    assert.deepEqual(project.run("diff HEAD").stdout.split("\n").slice(2, -1), [
      "               breaks an operation  app/main.bal:4:39",
      "               breaks Shelf  web/shelf.graphql:2:7",
      "",
      "1 change since HEAD: 1 breaking, 0 dangerous, 0 safe. 2 operations would break.",
    ]);
    assert.match(
      project.run("diff HEAD --format markdown").stdout,
      /Where \| Breaks \|\n.*\n.* \| `app\/main.bal:4:39`<br>`Shelf` in `web\/shelf.graphql:2:7` \|/,
    );
    assert.equal(project.run("diff HEAD --only-used").status, 1);
  });

  it("are found in the whole repository", () => {
    const project = changed(FILES, NO_TITLE);
    const expected = ["Book.title ../app/main.bal", "Book.title ../web/shelf.graphql"];
    assert.deepEqual(brokenIn(project, "HEAD", { cwd: "api" }), expected);
    assert.deepEqual(brokenIn(project, "../schema_books.graphql", { cwd: "api" }), expected);
  });

  it("let a change pass with --only-used if none uses it, or all were changed with it", () => {
    const project = changed(FILES, NO_PAGES);
    assert.equal(project.run("diff HEAD").status, 1);
    const { status, stdout, stderr } = project.run("diff HEAD --only-used");
    assert.deepEqual([status, stderr], [0, ""]);
    assert.match(stdout, /1 breaking.* No operation is known to break/);
    const updated = {
      ...client(READ.replace("title", "pages")),
      "web/cover.graphql": "fragment Cover on Book { pages }",
    };
    project.write({ ...NO_TITLE, ...updated });
    assert.equal(project.run("diff HEAD --only-used").status, 0);
  });

  it("include a file whose only root field is gone, and no file of another API", () => {
    const files = {
      "api/Ballerina.toml": MANIFEST,
      ...service(),
      "api/q.graphql": "{ hello }",
      "x/q.graphql": "{ hello }",
    };
    const project = changed(files, service(BOOK));
    for (const base of ["HEAD", "schema_books.graphql"]) {
      assert.deepEqual(brokenIn(project, base), ["Query.hello api/q.graphql"]);
    }
  });

  it("include those of a configuration that names the compared file", () => {
    const sdl = "type Query { hello: String!, book: Book } type Book { title: String!, pages: Int! }";
    const project = projectOf({
      ...FILES,
      ...NO_TITLE,
      "web/.graphqlrc.yml": "schema: s.graphqls",
      "web/s.graphqls": sdl,
    });
    assert.ok(brokenIn(project, "web/s.graphqls").includes("Book.title web/shelf.graphql"));
  });

  it("are judged by a file that breaks GraphQL's rules, as one from `bal graphql` may", () => {
    const sdl = 'type Query { hello(times: Int! = ""): String! } type Empty';
    const project = projectOf({ ...FILES, ...service(HELLO.replace("()", "(int times)")), "old.graphql": sdl });
    assert.deepEqual(brokenIn(project, "old.graphql"), ["Query.hello(times:) web/shelf.graphql"]);
  });

  it("are all broken by a service that is gone, except a client that has followed it", () => {
    const project = changed(FILES, service(undefined, undefined, "/v2"));
    assert.deepEqual(brokenIn(project, "HEAD"), ["app/main.bal", "web/shelf.graphql", "web/shelf.graphql"]);
    project.write(client(READ, "localhost:9090/v2"));
    assert.deepEqual(brokenIn(project, "HEAD"), ["web/shelf.graphql", "web/shelf.graphql"]);
    project.write(client(READ));
    rmSync(project.path("api"), { recursive: true });
    assert.equal(brokenIn(project, "HEAD").length, 3);
  });

  it("are held against their own service only", () => {
    const other = serviceAt("/other", "resource function get book(int id) returns Book? => ();");
    const files = { ...FILES, "api/other.bal": other, "api/q.graphql": "{ book(id: 1) { title } }" };
    const { changes } = JSON.parse(changed(files, NO_TITLE).run("diff HEAD --format json").stdout);
    assert.deepEqual(
      changes.map((one) => [one.service, ...one.operations.map(({ file }) => file)]),
      [
        ["/other", "api/q.graphql"],
        ["/books", "app/main.bal", "web/shelf.graphql"],
      ],
    );
  });

  it("are followed through a schema that joins several services", () => {
    const files = {
      "a.bal": serviceAt("/a", BOOK, "type Book record {| string title; |};"),
      "b.bal": serviceAt(
        "/b",
        "resource function get best() returns Book? => ();",
        "type Book record {| int stars; int id; |};",
      ),
      ".graphqlrc.yml": "schema: [a.bal, b.bal]",
      "q.graphql": "{ book { stars } }",
    };
    const project = projectOf(files).commit();
    project.write({ "b.bal": files["b.bal"].replace("int stars; ", "") });
    assert.deepEqual(brokenIn(project, "HEAD"), ["Book.stars q.graphql"]);
  });

  for (const [what, files, status, words] of [
    ["a syntax error", { "web/bad.graphql": "{ book { pages " }, 1, /hidden by errors in `web\/bad.graphql:1:14`/],
    ["a file that is not text", { "web/bad.graphql": Buffer.from([0x7b, 0xff, 0, 0xfe]) }, 1, /`web\/bad.graphql:1:1`/],
    ["a broken configuration", { "web/.graphqlrc.yml": "schema: [" }, 1, /errors in `web\/.graphqlrc.yml/],
    ["a client with a syntax error", client(`${READ} int x = ;`), 1, /errors in `app\/main.bal:4/],
    ["a fragment that is not found", { "web/cover.graphql": "" }, 0, /Not all .* `web\/shelf.graphql:2:7`/],
    ["a document from elsewhere", client("json answer = check api->execute(text);"), 0, /Not all .* `app\/main.bal:4/],
    ["an interpolated field", client("json a = check api->execute(string `{ book { ${text} } }`);"), 0, /Not all/],
    ["an unknown address", client(READ, "https://example.com"), 0, /No schema is known for `app\/main.bal:4/],
    ["no operation at all", { "web/shelf.graphql": "", ...client("") }, 0, /No operation of `\/books` was found/],
  ]) {
    it(`do not let --only-used pass in silence with ${what}`, () => {
      const result = changed(FILES, { ...NO_PAGES, ...files }).run("diff HEAD --only-used --format json");
      const { complete, warnings } = JSON.parse(result.stdout);
      assert.match(result.stderr, words);
      assert.match(warnings.join(), words);
      assert.deepEqual([result.status, complete], [status, status === 0]);
    });
  }
});
