import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { BROKEN, CLI, ENVIRONMENT, HELLO, MANIFEST, projectOf, serviceAt } from "./support/project";

describe("check --watch", function () {
  this.timeout(120_000);
  let child;
  afterEach(() => child?.kill());

  /** `until` reads reports up to one that matches, so it does not matter how many checks a change causes. */
  function watch(project, ...words) {
    child = spawn(process.execPath, [CLI, "check", "--watch", ...words], { cwd: project.root, env: ENVIRONMENT });
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    return async function until(pattern, lastLine = /^Checked at /) {
      for (let report = ""; ;) {
        const { value, done } = await lines.next();
        assert.ok(!done, `It ended before ${pattern}`);
        report += `${value}\n`;
        if (!lastLine.test(value)) continue;
        if (pattern.test(report)) return report;
        report = "";
      }
    };
  }

  it("follows sources, settings and operations as they come, change and go", async () => {
    const project = projectOf({ "Ballerina.toml": MANIFEST, "service.bal": serviceAt("/a") });
    const until = watch(project);
    assert.ok(!(await until(/No problems in 1 file/)).includes("\x1b"));
    project.write({ "service.bal": serviceAt("/a", "resource function get book() returns Book => {};") });
    await until(/UNKNOWN_TYPE/);
    project.write({ "types.bal": "type Book record { string title; };" });
    await until(/No problems in 2 files/);
    project.write({ "queries/book.graphql": "{ book { titel } }" });
    await until(/book\.graphql:1:10/);
    project.write({ "queries/book.graphql": "{ book { title } }" });
    await until(/No problems in 3 files/);
    rmSync(project.path("queries"), { recursive: true });
    rmSync(project.path("types.bal"));
    await until(/error UNKNOWN_TYPE[^]* in 1 file/);
    project.write({ "balgql.toml": '[rules]\nUNKNOWN_TYPE = "warning"\n' });
    await until(/warning UNKNOWN_TYPE/);
  });

  it("waits for the first file, and for a named one that is replaced", async () => {
    const project = projectOf({ "one.bal": serviceAt("/a"), "empty/notes.txt": "" });
    const until = watch(project, "one.bal", "empty");
    await until(/No problems in 1 file/);
    renameSync(project.path("one.bal"), project.path("one.old"));
    await until(/in 0 files/);
    project.write({ "one.bal": serviceAt("/a", HELLO + BROKEN), "empty/new/two.bal": serviceAt("/b") });
    await until(/GRAPHQL_126[^]* in 2 files/);
  });

  it("prints a JSON document for each check, with the rules that it was given", async () => {
    const project = projectOf({ "service.bal": serviceAt("/a") });
    const until = watch(project, "--format", "json", "--rule", "GRAPHQL_126=hint");
    assert.deepEqual(JSON.parse(await until(/./, /\]\}$/)), { diagnostics: [] });
    project.write({ "service.bal": serviceAt("/a", HELLO + BROKEN) });
    assert.equal(JSON.parse(await until(/GRAPHQL_126/, /^\]\}$/)).diagnostics[0].severity, "hint");
  });

  it("ends on Ctrl+C with nothing more to say", async () => {
    await watch(projectOf({ "service.bal": serviceAt("/a") }))(/No problems/);
    child.kill("SIGINT");
    const [complaints, ending] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    assert.deepEqual([complaints, ending], [[], [null, "SIGINT"]]);
  });

  it("ends when its reader has left", async () => {
    const project = projectOf({ "service.bal": serviceAt("/a") });
    await watch(project)(/No problems/);
    await once(child.stdout.destroy(), "close");
    project.write({ "service.bal": serviceAt("/a", BROKEN) });
    assert.deepEqual(await once(child, "exit"), [1, null]);
  });

  for (const flag of ["--fix", "--max-warnings 0", "--format sarif", "--format github"]) {
    it(`refuses ${flag}`, () => {
      const { status, stderr } = projectOf().run(`check --watch ${flag}`);
      assert.equal(status, 2);
      assert.match(stderr, /`--watch` cannot be used with `--/);
    });
  }
});
