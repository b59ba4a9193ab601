import assert from "node:assert/strict";
import { MAX_FILE_MEGABYTES } from "../../../server/src/project/textFile";
import { problemsOfText } from "../../../server/src/rules/compiler/text";
import { nameOf } from "../../support/expect";
import { MANIFEST, pathOf, workspaceOf } from "../../support/workspace";
import { returning } from "../support";

async function faultsWith(files) {
  const { project } = await workspaceOf({ "Ballerina.toml": MANIFEST, "service.bal": returning("int"), ...files });
  return problemsOfText(project.packageOf(pathOf("service.bal"))).map(
    ({ code, place }) => `${nameOf(place.file)} ${code}`,
  );
}

describe("faults of the text", () => {
  for (const [what, files, expected] of [
    ["a sound package has none", {}, []],
    ["a syntax error is found in any file", { "a.bal": "int a = 1" }, ["a.bal SYNTAX"]],
    ["a file that is not UTF-8 is refused", { "a.bal": Buffer.from("// año", "latin1") }, ["a.bal UNREADABLE"]],
    ["a broken manifest is refused", { "Ballerina.toml": "[package" }, ["Ballerina.toml UNREADABLE"]],
    ["a huge file is refused", { "a.bal": " ".repeat(MAX_FILE_MEGABYTES * 2 ** 20 + 1) }, ["a.bal LIMIT"]],
  ]) {
    it(what, async () => assert.deepEqual(await faultsWith(files), expected));
  }

  it("a pasted character has a fix", async () => {
    const { project } = await workspaceOf({ "a.bal": `${returning("int")}\nconst A =\u00a0“a”;` });
    const [{ fixes }] = problemsOfText(project.packageOf(pathOf("a.bal")));
    const [{ title, edits }] = fixes();
    assert.deepEqual(
      [title, ...edits.map(({ file, span, text }) => file.textOf(span) + text)],
      ["Write the plain characters", "\u00a0 ", '“"', '”"'],
    );
  });
});
