import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import Ajv from "ajv";
import draft4 from "ajv/lib/refs/json-schema-draft-04.json";
import stringWidth from "string-width";
import { BROKEN, HELLO, LATE_CONTEXT, projectOf, serviceAt } from "./support/project";

const REUSE = serviceAt(
  "/a",
  "resource function get a() returns B => {};\nremote function b(B b) returns int => 1;",
  "type B record {| int n?; |};",
);

describe("balgql check: output", () => {
  describe("text", () => {
    it("frames the fault and its related locations, then counts", () => {
      const { stdout } = projectOf({ "a.bal": REUSE }).run("check");
      assert.deepEqual(stdout.replace(/(GRAPHQL_115:|note:).*/g, "$1").split("\n"), [
        "a.bal:4:19: error GRAPHQL_115:",
        " 4 | remote function b(B b) returns int => 1;",
        "   |                   ^",
        "  a.bal:3:35: note:",
        " 3 | resource function get a() returns B => {};",
        "   |                                   -",
        "",
        "To read about this code, run `balgql explain GRAPHQL_115`.",
        "1 error in 1 file with 1 GraphQL service.",
        "",
      ]);
    });

    for (const [name, text] of [
      ["tabs", "\t\tx\t"],
      ["wide characters and emoji", "漢字👩‍👩‍👧é́"],
      ["escapes", "\x1b[31m\u202e"],
      ["a very long line", "x".repeat(100_000)],
      ["a long line of wide characters", "😀漢".repeat(500)],
    ]) {
      it(`marks the right place after ${name}`, () => {
        const members = `string s = "${text}"; ${BROKEN} string t = "${text}";\n${HELLO}`;
        const [, source, marks] = projectOf({ "a.bal": serviceAt("/a", members) })
          .run("check")
          .stdout.split("\n");
        assert.equal(stringWidth(source.slice(0, source.indexOf("put"))), marks.indexOf("^^^"));
        assert.ok(stringWidth(source) <= 160);
        assert.doesNotMatch(source, /\p{Cc}|\uFFFD/u);
      });
    }

    it("is coloured when asked", () => {
      const project = projectOf({ "a.bal": REUSE });
      assert.ok(project.run("check", { env: { FORCE_COLOR: "1" } }).stdout.includes("\x1b[1;31merror GRAPHQL_115:"));
      assert.ok(!project.run("check", { env: { FORCE_COLOR: "0" } }).stdout.includes("\x1b"));
    });
  });

  it("annotates for GitHub, with paths from the root of the checkout", () => {
    const project = projectOf({ "api/a,100%.bal": REUSE, "api/b.bal": serviceAt("/b", LATE_CONTEXT) });
    const env = { GITHUB_WORKSPACE: project.root };
    const { status, stdout } = project.run("check --format github --rule PARAMETER_ORDER=hint", { cwd: "api", env });
    const [error, notice] = stdout.split("\n");
    assert.equal(status, 1);
    assert.match(
      error,
      /^::error title=GRAPHQL_115,file=api\/a%2C100%25.bal,line=4,endLine=4,col=19,endColumn=20::`B`.*%0Aa,100%25.bal:3:35: /,
    );
    assert.match(notice, /^::notice title=PARAMETER_ORDER,file=api\/b.bal,/);
  });

  it("finds the checkout through a link", function () {
    if (process.platform === "win32") this.skip();
    const project = projectOf({ "real/api/a.bal": REUSE });
    symlinkSync("real", project.path("link"));
    for (const checkout of ["real", "link"]) {
      const options = { cwd: "real/api", env: { GITHUB_WORKSPACE: project.path(checkout) } };
      assert.match(project.run("check --format github", options).stdout, /,file=api\/a\.bal,/);
      assert.match(
        project.run(["check", project.path("link"), "--format=sarif"], options).stdout,
        /"uri":"api\/a\.bal"/,
      );
    }
  });

  it("doubles the braces of a SARIF message", () => {
    const project = projectOf({ "a.bal": serviceAt("/a", HELLO, "type T record {int n;") });
    const [{ results }] = JSON.parse(project.run("check --format sarif").stdout).runs;
    assert.match(results[0].message.text, /`\}\}`|`\{\{`/);
  });

  it("writes SARIF that its schema accepts", () => {
    const validate = new Ajv({ schemaId: "auto", format: "full" }).addMetaSchema(draft4).compile(schema);
    const project = projectOf({
      "my é#/a.bal": REUSE,
      "b.bal": serviceAt("/b", LATE_CONTEXT),
      "ok.bal": serviceAt("/"),
    });
    const [full, empty] = [".", "ok.bal"].map((path) => JSON.parse(project.run(`check ${path} --format sarif`).stdout));
    for (const log of [full, empty]) assert.ok(validate(log), JSON.stringify(validate.errors));
    assert.ok(!validate({ ...full, version: "2.0.0" }));

    const [{ results, tool }] = full.runs;
    assert.deepEqual(
      results.map(({ ruleIndex, level }) => `${tool.driver.rules[ruleIndex].id} ${level}`),
      ["PARAMETER_ORDER warning", "GRAPHQL_115 error"],
    );
    assert.deepEqual(results[1].locations[0].physicalLocation, {
      artifactLocation: { uri: "my%20%C3%A9%23/a.bal", uriBaseId: "%SRCROOT%" },
      region: { startLine: 4, startColumn: 19, endLine: 4, endColumn: 20 },
    });
    assert.equal(results[1].relatedLocations[0].physicalLocation.region.startLine, 3);
  });

  it("keeps users' text as text in every format", function () {
    if (process.platform === "win32") this.skip();
    const name = "::notice::\n::notice::\x1b[2J\x9b##[group].bal";
    const project = projectOf({ [name]: REUSE.replace("=> 1;", "=> 1; // \x1b]0;title\x07 ##[group]") });
    for (const words of ["check", "check --format json", "check --format github", "check --format sarif", "export"]) {
      const { stdout, stderr } = project.run(words);
      assert.match(stdout + stderr, /GRAPHQL_115/);
      assert.doesNotMatch(stdout + stderr, /[^\P{Cc}\n]|^\s*::notice|##\[/mu, words);
    }
    assert.equal(project.diagnostics()[0].file, name);
  });
});
