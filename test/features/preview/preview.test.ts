import assert from "node:assert/strict";
import { exportTargetsOf } from "../../../server/src/workspace/exportTargets";
import { LivePreview } from "../../../server/src/features/preview/preview";
import { namesInSdl } from "../../../server/src/features/preview/sdlNames";
import { followKey } from "../../../server/src/features/kit/serviceLabels";
import { service } from "../../support/expect";
import { packageOf } from "../../support/workspace";

const targetOf = async (members) => exportTargetsOf((await packageOf(service(members))).subject)[0];
const GOOD = "resource function get a() returns int => 1;";
const BAD = "resource function get b() returns int => 1;\nresource function get c() returns json => 1;";

describe("the live preview", () => {
  it("keeps the last good schema, on the same lines, while the code is broken or gone", async () => {
    const live = new LivePreview();
    const good = live.update(await targetOf(GOOD));
    assert.deepEqual(good, {
      text: "# Live schema of / in service.bal\n\ntype Query {\n  a: Int!\n}\n",
      isStale: false,
    });
    for (const [target, reason] of [
      [await targetOf(BAD), /^service\.bal:4: /],
      [undefined, /not in its file/],
    ]) {
      const stale = live.update(target);
      assert.ok(stale.isStale && stale.text.startsWith("# OUT OF DATE"));
      assert.match(stale.reason, reason);
      assert.deepEqual(stale.text.split("\n").slice(1), good.text.split("\n").slice(1));
    }
  });

  it("shows what it can of a service that has never been good", async () => {
    assert.match(
      new LivePreview().update(await targetOf(BAD)).text,
      /^# INCOMPLETE.*\n\ntype Query \{\n {2}b: Int!\n\}/,
    );
  });

  it("follows a service that is renamed, and not one that is deleted", () => {
    assert.equal(followKey("a", ["a", "b"], ["c", "b"]), "c");
    assert.equal(followKey("a", ["a", "b"], ["b"]), undefined);
    assert.equal(followKey("a", ["a", "b"], ["b", "c"]), undefined);
  });

  it("knows what each name in SDL means", () => {
    const sdl = "type Query implements I { a(f: [F!] = [{g: X}]): U } input F { g: G } enum G { X } union U = A";
    const names = namesInSdl(sdl).sort((a, b) => a.start - b.start);
    assert.equal(
      names.map(({ coordinate, isDefinition }) => (isDefinition ? `*${coordinate}` : coordinate)).join(" "),
      "*Query I *Query.a *Query.a(f:) F F.g G.X U *F *F.g G *G *G.X *U A",
    );
    assert.deepEqual(namesInSdl("type é"), []);
  });
});
