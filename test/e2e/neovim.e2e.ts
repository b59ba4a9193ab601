import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { documentedSetUp, runEditor } from "./support/documentedEditor";
import { balgql } from "./support/workspace";

describe("Neovim, set up as documented", () => {
  let folder, report;
  before(() => {
    const [setUp, script] = [documentedSetUp("lua", "init.lua"), join(__dirname, "neovim.lua")];
    ({ folder, report } = runEditor("nvim", ["--headless", "-i", "NONE", "-n", "-u", setUp, "-S", script]));
  });

  it("marks a mistake as it is typed", () => assert.deepEqual(report.mistake, { code: "GRAPHQL_115", text: "Loan" }));

  it("notices a file that another program renames", () => assert.equal(report.afterRename.code, "UNKNOWN_TYPE"));

  it("shows a resolver's field on hover", () => assert.match(report.hover, /loans: \[Loan!\]!/));

  it("exports what the command line does", () => {
    assert.equal(readFileSync(join(folder, "schema_library.graphql"), "utf8"), balgql(folder, "export", "--stdout"));
  });
});
