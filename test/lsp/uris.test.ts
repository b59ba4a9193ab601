import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { pathOf, Uris } from "../../server/src/lsp/uris";

describe("URIs", () => {
  const base = process.platform === "win32" ? "file:///C:" : "file://";

  it("names one path however it is escaped", () => {
    assert.equal(pathOf(`${base}/a%20b/%C3%A9%23.bal`), pathOf(`${base}/a b/é%23.bal`));
    assert.equal(pathOf(`${base}/a/`), pathOf(`${base}/a`));
  });

  it("answers in the client's own spelling, also for the files around one that it named", () => {
    const uris = new Uris();
    const path = uris.learn(`${base}/a@b/é/x.bal`);
    assert.equal(uris.of(path), `${base}/a@b/é/x.bal`);
    assert.equal(uris.of(join(dirname(path), "..", "c d", "#.bal")), `${base}/a@b/c%20d/%23.bal`);
  });

  it("keeps the spelling of a drive letter", () => {
    for (const uri of ["file:///C:/x.bal", "file:///c%3A/x.bal"]) {
      const uris = new Uris();
      assert.equal(uris.of(uris.learn(uri)), uri);
    }
  });

  it("takes any other scheme for a buffer of its own", () => {
    assert.equal(pathOf("git:/a/x.bal?ref"), "git:/a/x.bal?ref");
  });
});
