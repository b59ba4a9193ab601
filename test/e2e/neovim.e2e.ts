import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { documentedSetUp, runEditor } from "./support/documentedEditor";
import { balgql } from "./support/workspace";

describe("The system's Neovim, set up as documented for versions before 0.11", () => {
  let folder, report;
  before(() => {
    const setUp = documentedSetUp("Before Neovim 0.11") + documentedSetUp("A command for exporting");
    const words = ["--headless", "-i", "NONE", "-n", "-S", join(__dirname, "neovim.lua")];
    ({ folder, report } = runEditor("nvim", words, { ".config/nvim/init.lua": setUp }));
  });

  it("marks a mistake as it is typed", () => assert.deepEqual(report.mistake, { code: "GRAPHQL_115", text: "Loan" }));

  it("notices a file that another program renames", () => assert.equal(report.afterRename.code, "UNKNOWN_TYPE"));

  it("shows a resolver's field on hover", () => assert.match(report.hover, /loans: \[Loan!\]!/));

  it("exports what the command line does", () => {
    assert.equal(readFileSync(join(folder, "schema_library.graphql"), "utf8"), balgql(folder, "export", "--stdout"));
  });
});
