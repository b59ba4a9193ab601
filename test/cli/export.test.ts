import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { BROKEN, HELLO, MANIFEST, projectOf, serviceAt } from "./support/project";

const SDL = "type Query {\n  hello: String!\n}\n";
const TWO =
  serviceAt("/one") +
  serviceAt("/two/'new")
    .replace(/^import.*/, "")
    .replace("9090", "9091");
const SHOPS = Object.fromEntries(
  ["orders", "users"].flatMap((name) => [
    [`${name}/Ballerina.toml`, MANIFEST],
    [`${name}/a.bal`, serviceAt("/graphql", HELLO.replace("hello", name))],
  ]),
);

describe("balgql export", () => {
  it("stands in for bal graphql", () => {
    const project = projectOf({ "a.bal": TWO });
    assert.deepEqual(project.run("-i a.bal -o out/deep"), {
      status: 0,
      stdout:
        "Wrote out/deep/schema_one.graphql for `/one` (a.bal:2:1)\n" +
        "Wrote out/deep/schema_two_new.graphql for `/two/new` (a.bal:6:1)\n",
      stderr: "",
    });
    project.run("--service /two/new --input=a.bal");
    assert.deepEqual(project.list(), ["a.bal", "out", "schema_two_new.graphql"]);
    assert.equal(project.read("schema_two_new.graphql"), SDL);
  });

  it("exports a folder's services under distinct names, and one in tests only when it is named", () => {
    const project = projectOf({
      "a/Ballerina.toml": MANIFEST,
      "a/main.bal": serviceAt("/graphql"),
      "a/tests/mock.bal": serviceAt("/mock"),
      "b/main.bal": serviceAt("/graphql"),
      "b/root.bal": serviceAt(""),
    });
    project.run("export -o all");
    assert.deepEqual(project.list("all"), [
      "schema_graphql.graphql",
      "schema_graphql_1.graphql",
      "schema_root.graphql",
    ]);
    assert.match(project.run("export a/tests").stderr, /only when its file is named, as a\/tests\/mock.bal/);
    assert.equal(
      project.run("export a/tests/mock.bal").stdout,
      "Wrote schema_mock.graphql for `/mock` (a/tests/mock.bal:2:1)\n",
    );
  });

  it("writes to schemaFolder unless told otherwise", () => {
    const project = projectOf({ "api/balgql.toml": 'schemaFolder = "sdl"', "api/a.bal": serviceAt("/a") });
    assert.equal(project.run("export").stdout, "Wrote api/sdl/schema_a.graphql for `/a` (api/a.bal:2:1)\n");
    assert.equal(project.run("export -o .").stdout, "Wrote schema_a.graphql for `/a` (api/a.bal:2:1)\n");
  });

  it("overwrites when there is no terminal, and leaves an equal file untouched", () => {
    const project = projectOf({ "a.bal": serviceAt("/a"), "schema_a.graphql": "old" });
    project.run("export");
    const { ino } = statSync(project.path("schema_a.graphql"));
    assert.equal(project.run("export").stdout, "Unchanged schema_a.graphql for `/a` (a.bal:2:1)\n");
    assert.equal(statSync(project.path("schema_a.graphql")).ino, ino);
    assert.equal(project.read("schema_a.graphql"), SDL);
  });

  it("takes --name for one service only", () => {
    const project = projectOf({ "a.bal": TWO });
    const { status, stderr } = project.run("export --name api");
    assert.equal(status, 2);
    assert.match(stderr, /`\/one` \(a.bal:2:1\), `\/two\/new`/);
    project.run("export --name api -s one");
    project.run("export --name api.gql -s one");
    assert.deepEqual(project.list(), ["a.bal", "api.gql", "api.graphql"]);
  });

  it("prints only SDL with --stdout", () => {
    const project = projectOf({ "a.bal": TWO });
    assert.deepEqual(project.run("export --stdout -s /one"), { status: 0, stdout: SDL, stderr: "" });
    assert.equal(project.run("export --stdout").stdout, `# /one (a.bal:2:1)\n${SDL}\n# /two/new (a.bal:6:1)\n${SDL}`);
    assert.deepEqual(project.list(), ["a.bal"]);
  });

  it("lists the base paths when one is unknown", () => {
    const { status, stderr } = projectOf({ "a.bal": TWO }).run("export -s /onne");
    assert.equal(status, 1);
    assert.match(stderr, /`\/one` \(a.bal:2:1\), `\/two\/new` \(a.bal:6:1\)\. Did you mean `\/one`\?/);
  });

  it("exports the sound services, and leaves the file of a broken one whole", () => {
    const project = projectOf({
      "balgql.toml": '[rules]\nGRAPHQL_126 = "off"',
      "a.bal": TWO.replace(HELLO, `${HELLO} ${BROKEN}`),
      "schema_one.graphql": "old",
    });
    const { status, stdout, stderr } = project.run("export");
    assert.deepEqual(
      { status, stdout },
      { status: 1, stdout: "Wrote schema_two_new.graphql for `/two/new` (a.bal:6:1)\n" },
    );
    assert.match(stderr, /^a.bal:3:\d+: error GRAPHQL_126[^]*`\/one`.* cannot be generated. a.bal:3:\d+: `put` is not/);
    assert.equal(project.read("schema_one.graphql"), "old");
  });

  it("warns of a default that is only a stand-in", () => {
    const source = serviceAt(
      "/a",
      "resource function get a(int n = f()) returns int => n;",
      "function f() returns int => 1;",
    );
    const { status, stderr } = projectOf({ "a.bal": source }).run("export");
    assert.equal(status, 0);
    assert.match(stderr, /^a.bal:3:\d+: warning GRAPHQL_207.*stand-in/);
  });

  it("says why it found no service", () => {
    const project = projectOf({
      "empty/notes.txt": "",
      "plain/a.bal": "function f() {}",
      "typo/a.bal": serviceAt("/a").replace("service", "servce"),
      "sound/a.bal": serviceAt("/a"),
    });
    for (const [words, message] of [
      ["empty", /no Ballerina file in `empty`/],
      ["plain", /^balgql: No GraphQL service was found in `plain`.\n$/],
      ["typo", /^typo\/a.bal:2:\d+: error SYNTAX[^]*syntax errors above/],
      ["typo sound", /^typo\/a.bal:2:\d+: error SYNTAX[^]*may be hiding one/],
    ]) {
      const { status, stderr } = project.run(`export ${words}`);
      assert.equal(status, 1);
      assert.match(stderr, message);
    }
    assert.equal(project.read("schema_a.graphql"), SDL);
  });

  it("stays in the output folder whatever the base path is", () => {
    const project = projectOf({ "in/a.bal": serviceAt('"/../../up"'), "in/b.bal": serviceAt("/\\.\\.\\/side") });
    assert.equal(project.run("export in -o in/out").status, 0);
    assert.deepEqual(project.list("in/out"), ["schema_side.graphql", "schema_up.graphql"]);
    assert.deepEqual([project.list(), project.list("in")], [["in"], ["a.bal", "b.bal", "out"]]);
  });

  it("gives each package its own file in a shared folder, from any folder", () => {
    const project = projectOf({ ...SHOPS, "balgql.toml": 'schemaFolder = "sdl"' });
    assert.match(project.run("export", { cwd: "users" }).stdout, /^Wrote ..\/sdl\/schema_graphql_1.graphql for/);
    assert.match(project.run("export").stdout, /^Wrote sdl\/schema_graphql.graphql .*orders.*\nUnchanged .*users/);
    assert.equal(project.run("export --check", { cwd: "users" }).status, 0);
  });

  it("keeps apart packages that are exported to one folder one at a time", () => {
    const project = projectOf(SHOPS);
    for (const cwd of ["users", "orders", "users"]) project.run("export -o ../out", { cwd });
    assert.deepEqual(project.list("out"), ["schema_graphql.graphql", "schema_graphql_1.graphql"]);
    assert.match(project.read("out/schema_graphql.graphql"), /users/);
    assert.equal(project.run("export -o out --check").status, 0);
  });

  it("says so when it replaces a schema that is nothing like the service's", () => {
    const project = projectOf({ "a.bal": serviceAt("/a"), "out/schema_a.graphql": "type Query { other: Int }" });
    assert.match(
      project.run("export -o out").stderr,
      /out\/schema_a.graphql held a schema whose root fields are largely not/,
    );
  });

  it("gives the command that mends a stale file, and checks the file where an editor put it", () => {
    const project = projectOf({
      "my api/Ballerina.toml": MANIFEST,
      "my api/a.bal": serviceAt("/a"),
      "my api/schema_a.graphql": "type Query { hello: Int! }",
    });
    const command = "balgql export 'my api/a.bal' -o 'my api'";
    assert.ok(project.diagnostics()[0].message.endsWith(`\`${command}\``));
    const { status, stdout, stderr } = project.run("export --check");
    assert.equal(status, 1);
    assert.match(stdout, /^my api\/schema_a.graphql is out of date/);
    assert.ok(stderr.includes(command));
    project.run(["export", "my api/a.bal", "-o", "my api"]);
    assert.deepEqual(project.diagnostics(), []);
    assert.equal(project.run("export --check").stdout, "my api/schema_a.graphql is up to date.\n");
  });

  describe("--check", () => {
    it("fails on a missing file, and writes nothing", () => {
      const project = projectOf({ "a.bal": serviceAt("/a") });
      const { status, stdout } = project.run("export --check -o out");
      assert.equal(status, 1);
      assert.match(stdout, /^out\/schema_a.graphql is missing/);
      assert.deepEqual(project.list(), ["a.bal"]);
    });

    it("passes a file of the same meaning in another encoding and layout", () => {
      const text = Buffer.from("\uFEFF# Ours\r\ntype Query{hello:String!}\r\n", "utf16le");
      assert.deepEqual(projectOf({ "a.bal": serviceAt("/a"), "schema_a.graphql": text }).run("export --check"), {
        status: 0,
        stdout: "schema_a.graphql is up to date.\n",
        stderr: "",
      });
    });

    it("says what differs, and where", () => {
      const project = projectOf({ "a.bal": serviceAt("/a"), "schema_a.graphql": "type Query { hello: Int! }" });
      const { status, stdout } = project.run("export --check");
      assert.equal(status, 1);
      assert.match(stdout, /`Query.hello` changed from `Int!` to `String!`. a.bal:3:23\n$/);
      assert.equal(project.read("schema_a.graphql"), "type Query { hello: Int! }");
    });

    it("fails on a file that is no schema", () => {
      const { status, stdout } = projectOf({ "a.bal": serviceAt("/a"), "schema_a.graphql": "\n<<<<<<< HEAD" }).run(
        "export --check",
      );
      assert.equal(status, 1);
      assert.match(stdout, /^schema_a.graphql is not GraphQL \(line 2: /);
    });
  });
});
