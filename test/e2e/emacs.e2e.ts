import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { documentedSetUp, runEditor } from "./support/documentedEditor";
import { balgql } from "./support/workspace";

describe("Emacs, set up as documented", () => {
  let folder, report;
  before(() => {
    const words = ["--batch", "-f", "package-initialize", "-l", "~/init.el", "-l", join(__dirname, "emacs.el")];
    ({ folder, report } = runEditor("emacs", words, { "init.el": documentedSetUp("Emacs") }));
  });

  it("marks a mistake as it is typed", () => {
    assert.equal(report.mistake.text, "Loan");
    assert.match(report.mistake.message, /GRAPHQL_115/);
  });

  it("shows a resolver's field on hover", () => assert.match(report.hover, /loans: \[Loan!\]!/));

  it("exports what the command line does", () => {
    assert.equal(readFileSync(join(folder, "schema_library.graphql"), "utf8"), balgql(folder, "export", "--stdout"));
  });
});
