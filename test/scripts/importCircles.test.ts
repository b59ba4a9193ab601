import assert from "node:assert/strict";
import { join } from "node:path";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import { noImportCircles } from "../../scripts/no-import-circles.mjs";
import { temporaryFolder, writeFiles } from "../support/folders";

function complaintsAbout(files, ...groups) {
  const cwd = temporaryFolder();
  writeFiles(cwd, files);
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser },
    plugins: { local: { rules: { circles: noImportCircles } } },
    rules: { "local/circles": ["error", ...groups] },
  };
  return new Linter({ cwd }).verify(files["a.ts"], config, join(cwd, "a.ts")).map(({ message }) => message);
}

describe("the rule against import circles", () => {
  const FILES = {
    "a.ts": 'import "./leaf";\nimport type { B } from "./b";',
    "b/index.ts": 'export { c } from "../c";',
    "c.ts": 'import "./leaf";\nexport const c = () => import("./a");',
    "leaf.ts": "",
  };

  it("names a circle through types, re-exports and late imports", () => {
    assert.deepEqual(complaintsAbout(FILES), ["This import closes a circle: a.ts → b/index.ts → c.ts → a.ts."]);
    assert.deepEqual(complaintsAbout({ ...FILES, "c.ts": 'import "./leaf";' }), []);
  });

  it("excuses only imports within a named group", () => {
    assert.deepEqual(complaintsAbout(FILES, ["a.ts", "b/index.ts", "c.ts"]), []);
    assert.equal(complaintsAbout(FILES, ["a.ts", "c.ts"]).length, 1);
  });
});
