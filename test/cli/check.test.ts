import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { briefly, BROKEN, HELLO, LATE_CONTEXT, MANIFEST, projectOf, serviceAt } from "./support/project";

describe("balgql check", () => {
  it("says what it looked at when all is well", () => {
    assert.deepEqual(projectOf({ "a.bal": serviceAt("/a") }).run("check"), {
      status: 0,
      stdout: "No problems in 1 file with 1 GraphQL service.\n",
      stderr: "",
    });
  });

  it("gives positions from 1 in UTF-16 units, with related locations", () => {
    const members =
      'resource function get a() returns B => {};\nremote function b(string s = "😀", B b = {}) returns int => 1;';
    const project = projectOf({ "my é#/a.bal": serviceAt("/a", members, "type B record {| int n?; |};") });
    const [{ message, related, ...position }, ...others] = project.diagnostics();
    assert.deepEqual(others, []);
    assert.deepEqual(position, {
      file: "my é#/a.bal",
      line: 4,
      column: 36,
      endLine: 4,
      endColumn: 37,
      code: "GRAPHQL_115",
      severity: "error",
    });
    assert.match(message, /`B`/);
    assert.deepEqual({ ...related[0], message: "" }, { file: "my é#/a.bal", line: 3, column: 35, message: "" });
    assert.equal(project.run("check").status, 1);
  });

  it("reports on a file what concerns it and its services", () => {
    const project = projectOf({
      "Ballerina.toml": MANIFEST,
      "a.bal": serviceAt("/a", "resource function get item() returns Item => {};"),
      "b.bal": serviceAt("/b", `${HELLO}\n${BROKEN}`).replace("9090", "9091"),
      "types.bal": "type Item record {| any value = 1; |};",
    });
    const filesOf = (words) => project.diagnostics(words).map(({ file }) => file);
    assert.deepEqual(filesOf("a.bal"), ["types.bal"]);
    assert.deepEqual(filesOf("b.bal"), ["b.bal"]);
    assert.deepEqual(filesOf("types.bal"), ["types.bal"]);
    assert.deepEqual(filesOf("a.bal . b.bal"), ["b.bal", "types.bal"]);
    assert.deepEqual(filesOf("Ballerina.toml"), ["b.bal", "types.bal"]);
  });

  it("reports a shared settings file once", () => {
    const project = projectOf({ "balgql.toml": "schemaFoldr = 1", "a.bal": serviceAt("/a"), "b.bal": serviceAt("/b") });
    assert.deepEqual(briefly(project.diagnostics()), ["balgql.toml warning INVALID_SETTING"]);
  });

  it("lets flags override balgql.toml", () => {
    const project = projectOf({
      "balgql.toml": '[rules]\nPARAMETER_ORDER = "off"',
      "a.bal": serviceAt("/a", `${LATE_CONTEXT}\n${BROKEN}`),
      "plain.bal": "function f( {}",
    });
    const found = (words) => briefly(project.diagnostics(words));
    assert.deepEqual(found(""), ["a.bal error GRAPHQL_126"]);
    assert.deepEqual(found("--rule PARAMETER_ORDER=error --rule GRAPHQL_126=hint"), [
      "a.bal error PARAMETER_ORDER",
      "a.bal hint GRAPHQL_126",
    ]);
    assert.deepEqual(found("--compiler-diagnostics off"), []);
    assert.ok(found("--syntax-errors all").includes("plain.bal error SYNTAX"));
  });

  it("fails on warnings only past --max-warnings", () => {
    const project = projectOf({ "a.bal": serviceAt("/a", LATE_CONTEXT) });
    assert.equal(project.run("check").status, 0);
    assert.equal(project.run("check --max-warnings 1").status, 0);
    const { status, stderr } = project.run("check --max-warnings 0");
    assert.equal(status, 1);
    assert.match(stderr, /1 warning, and `--max-warnings` allows 0/);
  });

  it("points at the fault in a broken Ballerina.toml", () => {
    const project = projectOf({ "Ballerina.toml": "[package]\nname = ", "a.bal": serviceAt("/a") });
    assert.deepEqual(briefly(project.diagnostics()), ["Ballerina.toml error UNREADABLE"]);
    assert.match(project.run("export").stderr, /^Ballerina.toml:2:\d+: error UNREADABLE/);
  });

  it("holds little of many packages in memory at once", () => {
    const source = serviceAt("/a", LATE_CONTEXT, `// ${"words ".repeat(60_000)}`);
    const names = Array.from({ length: 250 }, (_, index) => `p${index}`);
    const project = projectOf(
      Object.fromEntries(
        names.flatMap((name) => [
          [`${name}/Ballerina.toml`, MANIFEST],
          [`${name}/a.bal`, source],
        ]),
      ),
    );
    const node = ["--max-old-space-size=48"];
    assert.equal(JSON.parse(project.run("check --format sarif", { node }).stdout).runs[0].results.length, 250);
    assert.equal(project.run("export -o out", { node }).status, 0);
    assert.equal(project.list("out").length, 250);
  });

  describe("--fix", () => {
    const fixed = LATE_CONTEXT.replace("int id, graphql:Context context", "graphql:Context context, int id");

    it("writes a file back as it was encoded, then reports what is left", () => {
      const encoded = (member) =>
        Buffer.from(`\uFEFF${serviceAt("/a", `${member} // é\n${BROKEN}`).replaceAll("\n", "\r\n")}`, "utf16le");
      const project = projectOf({ "a.bal": encoded(LATE_CONTEXT) });
      assert.match(project.run("check").stdout, /`--fix` can correct/);
      const { status, stdout } = project.run("check --fix");
      assert.equal(status, 1);
      assert.match(stdout, /^Applied 1 fix to a.bal\na.bal:4:19: error GRAPHQL_126[^]*\n1 error in 1 file/);
      assert.deepEqual(readFileSync(project.path("a.bal")), encoded(fixed));
    });

    it("touches only the files that were named, and keeps JSON output pure", () => {
      const [a, b] = [serviceAt("/a", LATE_CONTEXT), serviceAt("/b", LATE_CONTEXT).replace("9090", "9091")];
      const project = projectOf({ "Ballerina.toml": MANIFEST, "a.bal": a, "b.bal": b });
      assert.deepEqual(project.run("check a.bal --fix --format json"), {
        status: 0,
        stdout: '{"diagnostics":[]}\n',
        stderr: "Applied 1 fix to a.bal\n",
      });
      assert.deepEqual([project.read("a.bal"), project.read("b.bal")], [serviceAt("/a", fixed), b]);
    });
  });

  it("says on standard error that it found no source", () => {
    const { status, stderr } = projectOf({ "notes.txt": "" }).run("check");
    assert.deepEqual([status, stderr], [0, "balgql: There is no Ballerina file in `.`. Nothing was checked.\n"]);
  });

  it("promises no fix for a file with a syntax error, and says why it makes none", () => {
    const source = serviceAt("/a", LATE_CONTEXT, "function f() { int x = ; }");
    const project = projectOf({ "a.bal": source.replace("= ;", "= 1;") });
    assert.match(project.run("check").stdout, /`--fix` can correct/);
    project.write({ "a.bal": source });
    assert.doesNotMatch(project.run("check").stdout, /--fix/);
    assert.match(project.run("check --fix").stderr, /a.bal is not fixed, because it has a syntax error/);
    assert.equal(project.read("a.bal"), source);
  });
});
