import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { TITLES } from "../../server/src/rules/codes";

const CODES = Object.keys(TITLES);
const explain = (...words) =>
  spawnSync(process.execPath, ["dist/cli.js", "explain", ...words], {
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });

describe("balgql explain", () => {
  it("prints a code's section of the manual, with no markup", () => {
    const { stdout, status } = explain("GRAPHQL_114");
    assert.equal(status, 0);
    assert.match(stdout, /^GRAPHQL_114 \(error\): .+\n\nA record that is already an input/);
    assert.match(stdout, /^ {4}\+type BookInput record/m);
    assert.match(stdout, /^Fix: as for GRAPHQL_115\.$/m);
    assert.doesNotMatch(stdout, /```|\]\(|already an output/);
  });

  it("forgives case, dashes and a bare number", () => {
    const headings = explain("115", "graphql115", "Graphql-115", "stale-schema").stdout.match(/^[A-Z_\d]+(?= \()/gm);
    assert.deepEqual(headings, ["GRAPHQL_115", "GRAPHQL_115", "GRAPHQL_115", "STALE_SCHEMA"]);
  });

  it("lists the codes, and can explain each", () => {
    assert.deepEqual(explain().stdout.match(/^[A-Z_\d]+/gm), CODES.toSorted());
    const { stdout } = explain(...CODES);
    assert.deepEqual(stdout.match(/^[A-Z_\d]+(?= \((?:error|warning|information)\): )/gm), CODES);
  });

  it("refuses what is no code, and names a similar one", () => {
    const { stderr, status } = explain("STALE_SHEMA");
    assert.equal(status, 2);
    assert.match(stderr, /no code `STALE_SHEMA`\. Did you mean `STALE_SCHEMA`/);
    assert.match(explain("999").stderr, /`balgql explain` lists the codes/);
  });

  it("has pages whose links lead to files, and to headings in them", () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, "")
        .replaceAll(" ", "-");
    for (const code of CODES) {
      const prose = readFileSync(`dist/rules/${code}.md`, "utf8").replace(/^```[^]*?^```|`[^`\n]*`/gm, "");
      for (const [link, file, anchor] of prose.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
        const path = resolve("dist/rules", file);
        assert.ok(file && existsSync(path), `${code}: ${link}`);
        const anchors = readFileSync(path, "utf8")
          .match(/^#+ .*/gm)
          .map(anchorOf);
        assert.ok(!anchor || anchors.includes(anchor), `${code}: ${link}`);
      }
    }
  });
});
