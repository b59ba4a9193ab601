import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { temporaryFolder } from "../support/folders";

describe("balgql check, on the library and its client", () => {
  let folder;
  beforeEach(() => {
    folder = temporaryFolder();
    for (const name of ["library", "library-client"])
      cpSync(join("examples", name), join(folder, name), { recursive: true });
  });

  function balgql(where, ...given) {
    return spawnSync(process.execPath, [resolve("dist/cli.js"), ...given], {
      cwd: join(folder, where),
      encoding: "utf8",
    });
  }

  /** Each diagnostic as its file, its code and the text that it is on. */
  function check(where = ".") {
    const { stdout, status } = balgql(where, "check", "--format", "json");
    assert.equal(status, 0);
    return JSON.parse(stdout).diagnostics.map(({ file, code, line, column, endColumn }) => {
      const text = readFileSync(join(folder, where, file), "utf8").split("\n")[line - 1];
      return `${file} ${code} ${text.slice(column - 1, endColumn - 1)}`;
    });
  }

  function edit(file, from, to) {
    const text = readFileSync(join(folder, file), "utf8");
    assert.ok(text.includes(from));
    writeFileSync(join(folder, file), text.replace(from, to));
  }

  it("checks what a graphql-config names outside the folder, and in a hidden one", () => {
    writeFileSync(join(folder, "library/.graphqlrc"), "schema: .\ndocuments: [../web/*.graphql, .queries/*.graphql]");
    for (const name of ["web", "library/.queries"]) {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, "a.graphql"), "{ items { titel } }");
    }
    assert.deepEqual(check("library").sort(), [
      "../web/a.graphql INVALID_OPERATION titel",
      ".queries/a.graphql INVALID_OPERATION titel",
    ]);
  });

  it("says that a file of operations cannot be read, and counts it", () => {
    writeFileSync(join(folder, "library/.graphqlrc"), "schema: .");
    writeFileSync(join(folder, "library/a.graphql"), Buffer.from("# café\n{ items { title } }", "latin1"));
    const { stdout, status } = balgql("library", "check");
    assert.match(stdout, /a\.graphql:1:1: warning .*UTF-8.* Its operations are not checked\./);
    assert.match(stdout, /0 operations checked, 1 not checked:\n.*unreadable/);
    assert.equal(status, 0);
  });

  const renameField = () => edit("library/items.bal", "get minutes()", "get length()");

  it("finds nothing wrong", () => assert.deepEqual(check(), []));

  it("shows the client what a renamed field breaks, and can fail on it", () => {
    renameField();
    assert.deepEqual(check(), ["library-client/main.bal INVALID_OPERATION minutes"]);
    assert.equal(balgql(".", "check", "--rule", "INVALID_OPERATION=error").status, 1);
  });

  it("shows the record that a newly nullable field breaks", () => {
    edit("library/types.bal", "string due;", "string? due;");
    assert.deepEqual(check(), ["library-client/responses.bal RESPONSE_TYPE string"]);
  });

  describe("with files of operations", () => {
    beforeEach(() => {
      mkdirSync(join(folder, "web"));
      writeFileSync(join(folder, "web/a.graphql"), "query A { items { ...Times } }\nquery B { items { id } }\n");
      writeFileSync(join(folder, "web/b.gql"), "fragment Times on Film { minutes }\n");
    });
    const configure = () => writeFileSync(join(folder, "web/.graphqlrc.yml"), "schema: ../library/service.bal\n");

    it("counts those with no schema, and says how to name it", () => {
      const { stdout } = balgql(".", "check", "web", "library-client");
      assert.match(stdout, /operations checked, 2 not checked:\n {2}2 in files with no known schema.*\.graphqlrc\.yml/);
      assert.match(
        balgql("library-client", "check").stdout,
        /^0 operations checked.*\n.*`\[\[clients\]\]` in `balgql.toml`/m,
      );
    });

    it("shows what a renamed field breaks, from a folder with no Ballerina in it", () => {
      configure();
      renameField();
      assert.deepEqual(check("web"), ["b.gql INVALID_OPERATION minutes"]);
      const { stdout, stderr } = balgql("web", "check", "--format", "json");
      assert.deepEqual([JSON.parse(stdout).operations, stderr], [{ checked: 2, notChecked: 0 }, ""]);
    });

    it("takes one of them as a path", () => {
      configure();
      const { stdout, status } = balgql(".", "check", "web/a.graphql");
      assert.deepEqual(
        [stdout, status],
        ["No problems in 1 file with 0 GraphQL services.\n2 operations checked.\n", 0],
      );
    });

    it("counts them as passed over while the service has errors", () => {
      configure();
      edit("library/types.bal", "string due;", "map<json>[] due; any other;");
      assert.match(balgql("web", "check").stdout, /2 passed over, for errors in the service/);
    });
  });

  it("checks the variables", () => {
    edit("library-client/main.bal", "days: 14", 'days: "14"');
    assert.deepEqual(check(), ['library-client/main.bal INVALID_OPERATION "14"']);
  });

  it("finds the service from the client's folder, under balgql.toml", () => {
    renameField();
    assert.deepEqual(check("library-client"), []);
    writeFileSync(join(folder, "balgql.toml"), "");
    assert.deepEqual(check("library-client"), ["main.bal INVALID_OPERATION minutes"]);
  });

  it("checks against an exported schema, with no service", () => {
    renameField();
    assert.equal(balgql(".", "export", "library", "-o", "library-client").status, 0);
    rmSync(join(folder, "library"), { recursive: true });
    const settings = '[[clients]]\nurl = "localhost:9090/library"\nschema = "schema_library.graphql"\n';
    writeFileSync(join(folder, "library-client/balgql.toml"), settings);
    assert.deepEqual(check(), ["library-client/main.bal INVALID_OPERATION minutes"]);
  });
});
