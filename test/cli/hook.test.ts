import assert from "node:assert/strict";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, projectOf, serviceAt } from "./support/project";

describe("the documented pre-commit hook", () => {
  it("refuses a commit whose staged schema is stale", function () {
    if (process.platform === "win32") this.skip();
    const [, body] = /#!\/bin\/sh\n([^]*?)```/.exec(readFileSync(join(__dirname, "../../docs/ci.md"), "utf8"));
    const project = projectOf({ "a.bal": serviceAt("/a") });
    project.run("export");
    project.commit();
    project.git("config", "core.hooksPath", ".git/hooks");
    project.write({ ".git/hooks/pre-commit": `#!/bin/sh\nbalgql() { "${process.execPath}" "${CLI}" "$@"; }\n${body}` });
    chmodSync(project.path(".git/hooks/pre-commit"), 0o755);

    project.write({ "a.bal": serviceAt("/a").replace("hello", "goodbye") });
    project.git("add", "a.bal");
    project.run("export");
    assert.throws(() => project.git("commit", "--message=Stale"), /schema_a.graphql is out of date/);
    project.commit();
    assert.equal(project.git("status", "--porcelain"), "");
  });
});
