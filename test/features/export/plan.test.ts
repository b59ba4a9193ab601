import assert from "node:assert/strict";
import { updateOf } from "../../../server/src/features/export/plan";
import { pathOf, workspaceOf } from "../../support/workspace";

const sdlWith = (step, field = "a") =>
  [
    "type Query {",
    `${step}"""`,
    `${step}One`,
    `${step}  two`,
    `${step}"""`,
    `${step}${field}(`,
    `${step}${step}"""Id"""`,
    `${step}${step}id: Int`,
    `${step}): Int`,
    "}",
    "",
  ].join("\n");

const STYLES = {
  "CRLF line ends": (field) => Buffer.from(sdlWith("  ", field).replaceAll("\n", "\r\n")),
  "an indent of four": (field) => Buffer.from(sdlWith("    ", field)),
  "tabs and a byte order mark": (field) => Buffer.from(`\uFEFF${sdlWith("\t", field)}`),
  "UTF-16": (field) => Buffer.from(`\uFEFF${sdlWith("  ", field)}`, "utf16le"),
};

async function update(old, sdl) {
  const { project } = await workspaceOf({ "s.graphql": old });
  return updateOf(project.fileSystem, { path: pathOf("s.graphql"), sdl, isFolderShared: false });
}

describe("updating a schema file", () => {
  for (const [name, write] of Object.entries(STYLES)) {
    it(`leaves an equal one with ${name}, and keeps that in a changed one`, async () => {
      assert.equal((await update(write("a"), sdlWith("  "))).state, "unchanged");
      const { state, content } = await update(write("a"), sdlWith("  ", "b"));
      assert.deepEqual([state, content], ["changed", write("b")]);
    });
  }

  it("leaves one that has only gained comments", async () => {
    assert.equal((await update(`# Generated\n${sdlWith("  ")}`, sdlWith("  "))).state, "unchanged");
  });

  it("sees a change in the indent of a description's text", async () => {
    assert.equal((await update(sdlWith("  ").replace("  two", "two"), sdlWith("  "))).state, "changed");
  });
});
