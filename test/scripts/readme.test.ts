import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { selfContainedReadme } from "../../scripts/build/readme.mjs";

const root = resolve(__dirname, "../..");

describe("the README inside the extension", () => {
  it("embeds relative images", () => {
    const icon = `data:image/png;base64,${readFileSync(resolve(root, "images/icon.png"), "base64")}`;
    assert.equal(
      selfContainedReadme('![Icon](images/icon.png) <img width="9" src="images/icon.png">', root),
      `![Icon](${icon}) <img width="9" src="${icon}">`,
    );
  });

  it("refuses a link to a file", () => {
    assert.throws(() => selfContainedReadme("See [`rules`](docs/rules.md#top).", root), /links to docs\/rules\.md/);
  });

  it("leaves other links, and code, alone", () => {
    const markdown = "[a](https://ballerina.io) [b](#limits) `c[0](d)`\n```\ne[0](f)\n```\n";
    assert.equal(selfContainedReadme(markdown, root), markdown);
  });
});
