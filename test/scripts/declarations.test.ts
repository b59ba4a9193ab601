import assert from "node:assert/strict";
import { declarationsOf } from "../../scripts/build/declarations.mjs";
import { projectOf } from "../cli/support/project";

describe("the published declarations", () => {
  const of = (text) => declarationsOf(projectOf({ "a.ts": text }).root, ["a.ts"]);

  it("leave out what only the code imports", async () => {
    const [{ contents }] = await of('import { b } from "./b"; export function a(): number { return b; }');
    assert.equal(contents, "export declare function a(): number;\n");
  });

  it("cannot name a type that is not published, or leave one to be inferred", async () => {
    await assert.rejects(of('import type { B } from "./b"; export declare const a: B;'), /would import ".\/b"/);
    await assert.rejects(of('import { b } from "./b"; export const a = b();'), /explicit type annotation/);
  });
});
