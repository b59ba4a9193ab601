import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { buildSchema, introspectionFromSchema } from "graphql";
import { BROKEN, CLI, HELLO, MANIFEST, projectOf, serviceAt } from "./support/project";

const BOOKS = {
  "api/Ballerina.toml": MANIFEST,
  "api/service.bal": `import shop.types;\n${serviceAt("/books", "resource function get book() returns types:Book? => ();")}`,
  "api/modules/types/book.bal": "public type Book record {|\n  string title;\n|};",
};
const RENAMED = { "api/modules/types/book.bal": "public type Book record {|\n  string name;\n|};" };

function changesOf(project, words, options) {
  const { status, stdout, stderr } = project.run(`diff ${words} --format json`, options);
  assert.notEqual(stdout, "", stderr);
  return {
    status,
    changes: JSON.parse(stdout).changes.map((one) => `${one.service} ${one.criticality} ${one.coordinate}`.trim()),
  };
}

describe("balgql diff", () => {
  describe("with a revision", () => {
    it("generates the old schema from git, and leaves the work tree alone", () => {
      const project = projectOf(BOOKS).commit();
      assert.deepEqual(project.run("diff HEAD"), {
        status: 0,
        stdout: "No changes since HEAD in 1 service.\n",
        stderr: "",
      });
      project.write(RENAMED);
      const before = project.git("status", "--porcelain");
      const { status, stdout } = project.run("diff main");
      assert.equal(status, 1);
      assert.deepEqual(stdout.split("\n"), [
        "/books (api/service.bal)",
        "  breaking   The field `Book.title` was removed.  api/modules/types/book.bal:1:13",
        "  safe       The field `Book.name` was added.  api/modules/types/book.bal:2:10",
        "",
        "2 changes since main: 1 breaking, 0 dangerous, 1 safe.",
        "",
      ]);
      assert.equal(project.git("status", "--porcelain"), before);
    });

    it("works from a subfolder, in a hook, on one file, and with a file of the revision", () => {
      const project = projectOf(BOOKS);
      project.run("export");
      project.commit().write(RENAMED);
      const expected = { status: 1, changes: ["/books breaking Book.title", "/books safe Book.name"] };
      assert.deepEqual(changesOf(project, "HEAD", { cwd: "api" }), expected);
      assert.deepEqual(changesOf(project, "HEAD api", { env: { GIT_DIR: ".git" } }), expected);
      assert.deepEqual(changesOf(project, "HEAD api/service.bal"), expected);
      assert.deepEqual(changesOf(project, "HEAD:schema_books.graphql"), expected);
    });

    it("counts services that come and go", () => {
      const project = projectOf({ "old/a.bal": serviceAt("/a"), "b.bal": serviceAt("/b") }).commit();
      rmSync(project.path("old"), { recursive: true });
      project.write({ "c.bal": serviceAt("/c") });
      assert.deepEqual(changesOf(project, "HEAD"), { status: 1, changes: ["/c safe", "/a breaking"] });
      assert.deepEqual(changesOf(project, "HEAD -s /c"), { status: 0, changes: ["/c safe"] });
      assert.match(project.run("diff HEAD old").stdout, /`\/a` was removed. {2}old\/a.bal:2:1 at HEAD/);
      assert.match(project.run("diff HEAD -s /nowhere").stderr, /The services are `\/b`/);
    });

    it("follows a service that has moved, among others of its base path", () => {
      const other = serviceAt("/books", HELLO);
      const project = projectOf({ ...BOOKS, "other.bal": other }).commit();
      renameSync(project.path("api/service.bal"), project.path("api/main.bal"));
      assert.deepEqual(changesOf(project, "HEAD api/main.bal"), { status: 0, changes: [] });
      renameSync(project.path("api"), project.path("zoo"));
      renameSync(project.path("other.bal"), project.path("another.bal"));
      assert.deepEqual(changesOf(project, "HEAD"), { status: 0, changes: [] });
    });

    describe("in the folder that a package has moved to", () => {
      function moved(files, after) {
        const project = projectOf(files).commit();
        project.git("mv", "api", "backend");
        project.write(after);
        return changesOf(project, "HEAD", { cwd: "backend" });
      }
      const renamed = HELLO.replace("hello", "hi");
      const ONE = { "api/Ballerina.toml": MANIFEST, "api/a.bal": serviceAt("/a") };

      it("compares it with what it was", () => {
        const after = { "backend/modules/types/book.bal": RENAMED["api/modules/types/book.bal"] };
        assert.deepEqual(moved(BOOKS, after), {
          status: 1,
          changes: ["/books breaking Book.title", "/books safe Book.name"],
        });
      });

      it("knows it with no field in common, as a package or a single file", () => {
        for (const files of [ONE, { "api/a.bal": serviceAt("/a") }]) {
          const { changes } = moved(files, { "backend/a.bal": serviceAt("/a", renamed) });
          assert.deepEqual(changes, ["/a breaking Query.hello", "/a safe Query.hi"]);
        }
      });

      it("counts a service or a base path that was lost on the way", () => {
        assert.deepEqual(moved({ ...ONE, "api/b.bal": serviceAt("/b") }, { "backend/b.bal": "" }).changes, [
          "/b breaking",
        ]);
        assert.deepEqual(moved(ONE, { "backend/a.bal": serviceAt("/z") }).changes, ["/z safe", "/a breaking"]);
      });

      it("calls nothing safe if it was broken before", () => {
        const broken = { ...ONE, "api/a.bal": serviceAt("/a").replace("service", "servce") };
        assert.deepEqual(moved(broken, { "backend/a.bal": serviceAt("/a") }), { status: 1, changes: [] });
      });
    });

    it("keeps a new service apart from its neighbours, whatever is wrong with them", () => {
      const project = projectOf({
        "old/a.bal": serviceAt("/a"),
        "junk/b.bal": "import ballerina/graphql; servce",
      }).commit();
      project.write({ "new/a.bal": serviceAt("/a"), "old/a.bal": serviceAt("/a", HELLO.replace("string", "int")) });
      assert.deepEqual(changesOf(project, "HEAD new"), { status: 0, changes: ["/a safe"] });
    });

    it("does not call a service new if a syntax error may have hidden it", () => {
      const hidden = serviceAt("/b").replace("service", "servce");
      const project = projectOf({ "Ballerina.toml": MANIFEST, "a.bal": serviceAt("/a"), "b.bal": hidden }).commit();
      project.write({ "b.bal": serviceAt("/b") });
      assert.deepEqual(changesOf(project, "HEAD -s /b"), { status: 1, changes: [] });
    });

    it("takes what a sparse checkout leaves out from the index", () => {
      const project = projectOf({ ...BOOKS, "other/a.bal": serviceAt("/a"), "docs/a.md": "" }).commit();
      project.write(RENAMED);
      project.commit();
      for (const folder of ["docs", "api/resources"]) {
        project.git("sparse-checkout", "set", "--sparse-index", folder);
        assert.equal(project.run("diff HEAD").stdout, "No changes since HEAD in 2 services.\n");
        assert.deepEqual(changesOf(project, "HEAD^").changes, ["/books breaking Book.title", "/books safe Book.name"]);
      }
      rmSync(project.path("api/service.bal"));
      assert.deepEqual(changesOf(project, "HEAD").changes, ["/books breaking"]);
    });

    describe("with a submodule", () => {
      const expected = { status: 1, changes: ["/books breaking Book.title", "/books safe Book.name"] };
      function changedInSubmodule() {
        const project = projectOf({ "a.bal": serviceAt("/a") }).commit();
        project.git("-c", "protocol.file.allow=always", "submodule", "add", projectOf(BOOKS).commit().root, "sub");
        project.commit().write({ "sub/api/modules/types/book.bal": RENAMED["api/modules/types/book.bal"] });
        return project;
      }

      it("compares it with the commit that the revision names", () => {
        const project = changedInSubmodule();
        assert.deepEqual(changesOf(project, "HEAD"), expected);
        project.git("-C", "sub", "commit", "--all", "--message=Rename");
        assert.deepEqual(changesOf(project, "HEAD"), expected);
        assert.deepEqual(changesOf(project, "HEAD sub/api"), expected);
        assert.deepEqual(changesOf(project, "HEAD", { cwd: "sub" }), { status: 0, changes: [] });
      });

      it("says that it is not compared if it has changed and is not checked out", () => {
        const project = changedInSubmodule();
        project.git("-C", "sub", "commit", "--all", "--message=Rename");
        project.commit().git("submodule", "deinit", "sub");
        assert.equal(project.run("diff HEAD").status, 0);
        const { status, stderr } = project.run("diff HEAD^");
        assert.equal(status, 1);
        assert.match(stderr, /sub cannot be read: .*git submodule update --init.* not compared/);
      });

      it("says that it is not compared if it lacks the commit", () => {
        const project = changedInSubmodule();
        project.git("update-index", "--cacheinfo", `160000,${"1".repeat(40)},sub`);
        project.git("commit", "--message=Move");
        for (const words of ["HEAD", "HEAD sub/api"]) {
          assert.deepEqual(changesOf(project, words), { status: 1, changes: [] });
        }
      });
    });

    it("follows the revision's links, and reads its encodings", function () {
      if (process.platform === "win32") this.skip();
      const project = projectOf({
        "api/Ballerina.toml": MANIFEST,
        "api/sérvice 1.bal": BOOKS["api/service.bal"],
        "api/modules/readme.txt": "",
        "shared/book.bal": Buffer.from(`\uFEFF${BOOKS["api/modules/types/book.bal"]}`, "utf16le"),
      });
      symlinkSync("../../shared", project.path("api/modules/types"));
      symlinkSync("loop", project.path("api/loop"));
      symlinkSync("..", project.path("api/up"));
      project.commit().write(RENAMED);
      assert.deepEqual(changesOf(project, "HEAD").changes, ["/books breaking Book.title", "/books safe Book.name"]);
    });

    it("fails, and guesses nothing, when either side is broken", () => {
      for (const broken of [serviceAt("/a", BROKEN), serviceAt("/a").replace("service", "servce")]) {
        const project = projectOf({ "a.bal": serviceAt("/a") }).commit();
        project.write({ "a.bal": broken });
        assert.deepEqual(changesOf(project, "HEAD"), { status: 1, changes: [] });
        project.commit().write({ "a.bal": serviceAt("/a") });
        const { status, stdout, stderr } = project.run("diff HEAD");
        assert.deepEqual({ status, stdout }, { status: 1, stdout: "Nothing could be compared.\n" });
        assert.match(stderr, / at HEAD/);
      }
    });

    it("explains a revision that it cannot find", () => {
      const project = projectOf(BOOKS);
      assert.match(project.run("diff HEAD").stderr, /neither a file nor a git revision: /);
      project.commit();
      assert.match(project.run("diff mian").stderr, /Did you mean `main`\?/);
      assert.match(project.run("diff main..HEAD").stderr, /Name one revision/);
      assert.match(project.run("diff HEAD", { env: { PATH: "" } }).stderr, /git is not installed/);
      assert.equal(project.run("diff -- --all").status, 2);
    });
  });

  describe("with a file", () => {
    const old = "type Query { hello: String }";

    it("passes a change that breaks nobody", () => {
      const { status, stdout } = projectOf({ "a.bal": serviceAt("/a"), "old.graphql": old }).run(
        "diff old.graphql --format json",
      );
      assert.equal(status, 0);
      assert.deepEqual(JSON.parse(stdout), {
        base: "old.graphql",
        complete: true,
        changes: [
          {
            service: "/a",
            criticality: "safe",
            coordinate: "Query.hello",
            message: "The type of `Query.hello` changed from `String` to `String!`.",
            file: "a.bal",
            line: 3,
            column: 23,
            operations: [],
          },
        ],
      });
    });

    it("takes the service from the file's name or from -s", () => {
      const project = projectOf({
        "a.bal": serviceAt("/a"),
        "b.bal": serviceAt("/b"),
        "old.graphql": old,
        "schema_b.graphql": old,
      });
      assert.deepEqual(changesOf(project, "schema_b.graphql").changes, ["/b safe Query.hello"]);
      assert.deepEqual(changesOf(project, "old.graphql -s /a").changes, ["/a safe Query.hello"]);
      assert.equal(project.run("diff old.graphql").status, 2);
    });

    it("reads introspection JSON, and standard input", () => {
      const json = JSON.stringify({ data: introspectionFromSchema(buildSchema(old)) });
      const project = projectOf({
        "a.bal": serviceAt("/a"),
        "old.json": Buffer.from(`\uFEFF${json}`, "utf16le"),
      }).commit();
      const expected = { status: 0, changes: ["/a safe Query.hello"] };
      assert.deepEqual(changesOf(project, "old.json"), expected);
      assert.deepEqual(changesOf(project, "HEAD:old.json"), expected);
      assert.deepEqual(changesOf(project, "-", { input: json }), expected);
      assert.deepEqual(changesOf(project, "/dev/stdin", { input: old }), expected);
      assert.equal(project.run("diff -", { input: "" }).stderr, "balgql: standard input is empty.\n");
    });

    it("reads a pipe that a shell has named", function () {
      if (process.platform === "win32") this.skip();
      const { root } = projectOf({ "a.bal": serviceAt("/a") });
      const script = `"$0" "$1" diff <(echo '${old}')`;
      assert.match(String(execFileSync("bash", ["-c", script, process.execPath, CLI], { cwd: root })), /1 safe/);
    });

    it("refuses one that is no schema", () => {
      assert.deepEqual(projectOf({ "a.bal": serviceAt("/a"), "q.graphql": "{ hello }" }).run("diff q.graphql"), {
        status: 1,
        stdout: "",
        stderr: "balgql: q.graphql holds operations, not a schema.\n",
      });
    });

    it("writes Markdown in which users' text stays text", () => {
      const project = projectOf({
        "*a*.bal": serviceAt("/a", 'resource function get a(string s = "`<b>|@all`", int n = 1) returns int => 1;'),
        "old.graphql": 'type Query { a(s: String! = "x", n: Int! = 2): Int! gone: Int }',
      });
      assert.deepEqual(project.run("diff old.graphql --format markdown").stdout.split("\n").slice(2), [
        "3 changes since `old.graphql`: 1 breaking, 2 dangerous, 0 safe.",
        "",
        "### `/a` in `*a*.bal`",
        "",
        "| Effect | Change | Where |",
        "| --- | --- | --- |",
        "| **breaking** | The field `Query.gone` was removed. | `*a*.bal:2:1` |",
        '| dangerous | `` The default of `Query.a(s:)` changed from `"x"` to `"`<b>\\|@all`"`. `` | `*a*.bal:3:32` |',
        "| dangerous | The default of `Query.a(n:)` changed from `2` to `1`. | `*a*.bal:3:54` |",
        "",
      ]);
    });

    it("keeps Markdown within the size of a comment", () => {
      const fields = Array.from({ length: 2000 }, (_, index) => `f${index}: Int`).join(" ");
      const project = projectOf({ "a.bal": serviceAt("/a"), "old.graphql": `type Query { ${fields} }` });
      const { stdout } = project.run("diff old.graphql --format markdown");
      assert.ok(stdout.length < 65_536);
      assert.match(stdout, /2001 changes[^]*more changes would not fit/);
    });
  });
});
