import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { eventually } from "../e2e/support/eventually";
import { CAPABLE, closeEditors, SHOP, startEditor } from "./support/editor";

const BROKEN = SHOP.replace("int id", "json id");
const severity = (level) => ({ rules: { GRAPHQL_103: level } });

describe("the editor's settings", () => {
  afterEach(closeEditors);

  it("are asked for before the first diagnostics, and again when they change", async () => {
    const editor = await startEditor(BROKEN, { settings: severity("off") });
    assert.deepEqual(await editor.open("service.bal"), []);
    assert.equal(editor.published("service.bal").length, 1);
    editor.settings = {};
    await editor.notify("workspace/didChangeConfiguration", { settings: null });
    await editor.expectCodes("service.bal", ["GRAPHQL_103"]);
  });

  for (const [what, act] of Object.entries({
    "a save": (editor) => editor.save("service.bal"),
    "a command": (editor) => editor.execute("balgql.exportAllSchemas", {}),
  })) {
    it(`hold for ${what} that follows their change, though the editor is slow to tell them`, async () => {
      const editor = await startEditor(SHOP, { settings: { exportOnSave: true, schemaFolder: "first" } });
      await editor.open("service.bal");
      // The first export loads its code, which would give the answer time to come.
      await act(editor);
      await eventually(() => editor.read("first/schema_shop.graphql"));
      editor.answers["workspace/configuration"] = () => sleep(100, [{ exportOnSave: true, schemaFolder: "second" }]);
      await editor.notify("workspace/didChangeConfiguration", { settings: null });
      await act(editor);
      await eventually(() => assert.match(editor.read("second/schema_shop.graphql"), /type Query/));
    });
  }

  it("may be pushed, or given at the start in any of the usual shapes", async () => {
    const hint = severity("hint");
    for (const initializationOptions of [{ settings: hint }, { ballerinaGraphql: hint }, hint]) {
      const editor = await startEditor(BROKEN, { capabilities: {}, initializationOptions });
      assert.equal((await editor.open("service.bal"))[0].severity, 4);
      await editor.notify("workspace/didChangeConfiguration", { settings: { ballerinaGraphql: severity("off") } });
      await editor.expectCodes("service.bal", []);
    }
  });

  it("are not waited for without end", async () => {
    const editor = await startEditor(BROKEN);
    editor.answers["workspace/configuration"] = () => new Promise(() => {});
    assert.equal((await editor.open("service.bal")).length, 1);
  });

  it("are named once when they are wrong, while the client's own keys and unset ones pass", async () => {
    const settings = { inlayHint: true, trace: { server: "off" }, schemaFolder: null, rules: [] };
    const editor = await startEditor(SHOP, { capabilities: CAPABLE, settings, initializationOptions: { settings } });
    await editor.open("service.bal");
    assert.deepEqual(
      editor.all("window/showMessage").map(({ message }) => message),
      ["Check your ballerinaGraphql settings. There is no setting `inlayHint`. Did you mean `inlayHints`?"],
    );
  });

  it("yield to balgql.toml, whose own faults are shown in it", async () => {
    const editor = await startEditor(`${BROKEN}//- balgql.toml\ncolour = 1\n[rules]\nGRAPHQL_103 = "warning"`, {
      settings: severity("off"),
    });
    assert.equal((await editor.open("service.bal"))[0].severity, 2);
    await editor.expectCodes("balgql.toml", ["INVALID_SETTING"]);
    editor.write({ "balgql.toml": "" });
    await editor.reportChanges("balgql.toml");
    await editor.expectCodes("balgql.toml", []);
    await editor.expectCodes("service.bal", []);
  });
});
