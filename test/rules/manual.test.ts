// Runs the examples of docs/rules.md, and holds its words about fixes and limits to the code.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { MAX_FILE_MEGABYTES } from "../../server/src/project/textFile";
import { TITLES } from "../../server/src/rules/codes";
import { MAX_ALIAS_DEPTH, MAX_LIST_DEPTH } from "../../server/src/schema/mapType";
import { LIMITS } from "../../server/src/syntax/limits";
import { packageOf } from "../support/workspace";
import { withQuery } from "./support";

const [, ...parts] = readFileSync("docs/rules.md", "utf8").replaceAll("\r", "").split(/^### /m);
const SECTIONS = new Map(parts.map((part) => [part.slice(0, part.indexOf("\n")), part.split(/^## /m)[0]]));

/** One side of a `diff` block, inside the code that "Reading the examples" says is around it. */
function programOf(diff, otherSide) {
  const lines = diff.split("\n").filter((line) => !line.startsWith(otherSide));
  const [main, ...files] = lines
    .map((line) => line.slice(1))
    .join("\n")
    .split(/^\/\/ file: /m);
  const imports = main.match(/^import .*\n/gm)?.join("") ?? "";
  const rest = main.slice(imports.length).trim();
  const members = /^(?:resource|remote|@graphql:ResourceConfig)(?:.+\n?)+/.exec(rest)?.[0] ?? "";
  const source = /^service on /m.test(rest)
    ? `import ballerina/graphql;\n${rest}`
    : withQuery(`\n${members}`, rest.slice(members.length));
  return [`service.bal\n${imports}${source}\n`, ...files].map((file) => `//- ${file}`).join("");
}

async function check(source) {
  const { workspace, subject } = await packageOf(source);
  return diagnosticsOf(workspace, subject);
}

describe("docs/rules.md", () => {
  it("has a section for each code, and no other", () => {
    assert.deepEqual([...SECTIONS.keys()].sort(), Object.keys(TITLES).sort());
  });

  for (const [code, text] of [...SECTIONS].filter(([code]) => code !== "LIMIT")) {
    it(`is right about ${code}`, async () => {
      const examples = [...text.matchAll(/^```diff\n([^]*?)^```/gm)].map(([, diff]) => diff);
      assert.notEqual(examples.length, 0);
      const fixes = [];
      for (const diff of examples) {
        const wrong = await check(programOf(diff, "+"));
        assert.deepEqual(
          wrong.map((one) => one.code),
          [code],
        );
        fixes.push(...(wrong[0].fixes?.() ?? []));
        assert.deepEqual(
          (await check(programOf(diff, "-"))).map(({ message }) => message),
          [],
        );
      }
      const offered = fixes.some(({ isSafe }) => isSafe) ? "Safe fix" : fixes.length > 0 ? "Fix" : undefined;
      assert.equal(/^(Safe fix|Fix):/m.exec(text)?.[1], offered);
    });
  }

  it("states each limit", () => {
    const stated = [...SECTIONS.get("LIMIT").matchAll(/\| ([\d,]+) /g)].map(([, n]) => Number(n.replaceAll(",", "")));
    const { brokenLength, brackets, nesting, parseSeconds, parseSteps } = LIMITS;
    const ofSyntax = [brokenLength, brackets, nesting, parseSeconds, parseSteps];
    assert.deepEqual(stated, [MAX_FILE_MEGABYTES, ...ofSyntax, MAX_ALIAS_DEPTH, MAX_LIST_DEPTH]);
  });

  it("is right about the limit on lists", async () => {
    const lists = (count) => check(withQuery(`resource function get deep() returns int${"[]".repeat(count)} => [];`));
    assert.deepEqual(await lists(MAX_LIST_DEPTH), []);
    assert.deepEqual(
      (await lists(MAX_LIST_DEPTH + 1)).map(({ code }) => code),
      ["LIMIT"],
    );
  });
});
