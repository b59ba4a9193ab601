import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { BROKEN, CLI, ENVIRONMENT, projectOf, serviceAt } from "./support/project";

describe("balgql on a terminal", () => {
  before(function () {
    if (!String(spawnSync("script", ["--version"]).stdout).includes("util-linux")) this.skip();
  });

  /** `script` gives the command a terminal, and types `input` into it. */
  function onTerminal(project, words, input = "", env = {}) {
    const { status, stdout } = spawnSync("script", ["-qec", `"$NODE" "$CLI" ${words}`, "/dev/null"], {
      cwd: project.root,
      env: { ...ENVIRONMENT, SHELL: "/bin/sh", NODE: process.execPath, CLI, ...env },
      input,
      encoding: "utf8",
    });
    return { status, screen: stdout };
  }

  const withOldFiles = () =>
    projectOf({
      "a.bal": serviceAt("/a"),
      "b.bal": serviceAt("/b"),
      "schema_a.graphql": "old",
      "schema_b.graphql": "old",
    });

  it("asks before it overwrites, and keeps both on a no", () => {
    const project = withOldFiles();
    const { status, screen } = onTerminal(project, "export", "what?\nn\ny\n");
    assert.equal(status, 0);
    assert.match(screen, /schema_a.graphql exists. Overwrite it\?/);
    assert.equal(project.read("schema_a.graphql"), "old");
    assert.match(project.read("schema_a.1.graphql"), /^type Query/);
    assert.match(project.read("schema_b.graphql"), /^type Query/);
    assert.match(onTerminal(project, "-i a.bal", "\n").screen, /Wrote schema_a.2.graphql/);
  });

  it("stops when the question is ended unanswered", () => {
    const project = withOldFiles();
    assert.equal(onTerminal(project, "export", "\x04").status, 1);
    assert.deepEqual(project.list(), ["a.bal", "b.bal", "schema_a.graphql", "schema_b.graphql"]);
    assert.equal(project.read("schema_a.graphql"), "old");
  });

  it("does not ask with --overwrite", () => {
    const project = withOldFiles();
    assert.doesNotMatch(onTerminal(project, "export --overwrite").screen, /exists/);
    assert.match(project.read("schema_a.graphql"), /^type Query/);
  });

  it("uses colour unless NO_COLOR is set", () => {
    const project = projectOf({ "a.bal": serviceAt("/a", BROKEN) });
    assert.ok(onTerminal(project, "check").screen.includes("\x1b[1;31m"));
    assert.ok(!onTerminal(project, "check", "", { NO_COLOR: "1" }).screen.includes("\x1b[1;31m"));
  });

  it("shows progress when work is slow, and erases it", () => {
    const slowClock = "const { now } = Date; let lag = 0; Date.now = () => now() + (lag += 600);";
    const project = projectOf({ "a.bal": serviceAt("/a"), "b.bal": serviceAt("/b"), "clock.cjs": slowClock });
    const env = { NODE_OPTIONS: "--require ./clock.cjs", NO_COLOR: "1" };
    assert.ok(onTerminal(project, "check", "", env).screen.includes("[1/2] b.bal\r\x1b[KNo problems"));
    assert.equal(project.run("check", { env }).stderr, "");
  });
});
