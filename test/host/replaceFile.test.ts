import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { replaceFile } from "../../server/src/host/replaceFile";
import { projectOf } from "../cli/support/project";

describe("writing a file", () => {
  it("makes the folders that it lacks", () => {
    const project = projectOf();
    replaceFile(project.path("a/b/schema.graphql"), "text");
    assert.equal(project.read("a/b/schema.graphql"), "text");
  });

  it("names the cause where a folder cannot be made", () => {
    const project = projectOf({ taken: "" });
    symlinkSync("nowhere", project.path("link"));
    assert.throws(() => replaceFile(project.path("taken/a/schema.graphql"), ""), /^Error: not a directory$/);
    assert.throws(() => replaceFile(project.path("link/a/schema.graphql"), ""), /^Error: file already exists$/);
    assert.deepEqual(project.list(), ["link", "taken"]);
  });
});
