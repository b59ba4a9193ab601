import assert from "node:assert/strict";
import { renameSync, rmSync } from "node:fs";
import { service } from "../support/expect";
import { MANIFEST } from "../support/workspace";
import { CAPABLE, closeEditors, SHOP, startEditor } from "./support/editor";

const USES_MODULE = `import shop.model;\n${service("resource function get a() returns model:A => {};")}`;
const MODEL = "public type A record { int n = 0; };";

for (const [watcher, capabilities] of [
  ["the client", CAPABLE],
  ["the server", {}],
]) {
  describe(`changes on disk that ${watcher} sees`, () => {
    afterEach(closeEditors);
    const report = (editor, ...names) => capabilities === CAPABLE && editor.reportChanges(...names);

    it("are noticed in files that are changed, deleted and created", async () => {
      const editor = await startEditor(SHOP, { capabilities });
      const types = editor.read("types.bal");
      await editor.open("service.bal");
      editor.write({ "types.bal": types.replace("Genre genre", "json genre") });
      await report(editor, "types.bal");
      await editor.expectCodes("types.bal", ["GRAPHQL_102"]);
      rmSync(editor.path("types.bal"));
      await report(editor, "types.bal");
      await editor.expectCodes("types.bal", []);
      await editor.until(() => editor.codes("service.bal").includes("UNKNOWN_TYPE"));
      editor.write({ "model.bal": types });
      await report(editor, "model.bal");
      await editor.expectCodes("service.bal", []);
    });

    it("are noticed in folders that are created, renamed and replaced", async () => {
      const editor = await startEditor({ "Ballerina.toml": MANIFEST, "main.bal": USES_MODULE }, { capabilities });
      await editor.open("main.bal");
      const step = async (change, name, codes, changed) => {
        change();
        await report(editor, ...changed);
        await editor.expectCodes(name, codes);
      };
      const write = (text) => () => editor.write({ "modules/model/a.bal": text });
      await step(write(MODEL), "main.bal", [], ["modules"]);
      const rename = () => renameSync(editor.path("modules/model"), editor.path("modules/other"));
      await step(rename, "main.bal", ["UNRESOLVED_TYPE"], ["modules/model", "modules/other"]);
      await step(write(MODEL), "main.bal", [], ["modules/model"]);
      await step(write(MODEL.replace("int", "json")), "modules/model/a.bal", ["GRAPHQL_102"], ["modules/model/a.bal"]);
    });

    it("make a package of loose files when a manifest appears", async () => {
      const editor = await startEditor(
        { "a.bal": service("resource function get a() returns A => {};"), "b.bal": MODEL },
        { capabilities },
      );
      assert.equal((await editor.open("a.bal"))[0].code, "UNKNOWN_TYPE");
      editor.write({ "Ballerina.toml": MANIFEST });
      await report(editor, "Ballerina.toml");
      await editor.expectCodes("a.bal", []);
    });
  });
}

describe("changes on disk", () => {
  afterEach(closeEditors);

  it("are asked of a client that can watch, and its reports of build output cost nothing", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("service.bal");
    const [{ registrations }] = editor.all("client/registerCapability");
    assert.equal(registrations[0].method, "workspace/didChangeWatchedFiles");
    const subject = () => editor.workspace.project.packageOf(editor.path("service.bal"));
    const before = subject();
    editor.write({ "target/cache/a.bir": "", ".git/objects/ab/c": "" });
    await editor.reportChanges("target", "target/cache", ".git/objects/ab");
    await editor.replace("service.bal", "int id", "int n");
    assert.equal(subject(), before);
  });

  it("include a dependency that has been installed", async () => {
    const editor = await startEditor({ "a.bal": USES_MODULE.replace("shop.model", "acme/model") });
    editor.workspace.project.environment.repositories = () => [editor.path("central/bala")];
    assert.equal((await editor.open("a.bal"))[0].code, "UNRESOLVED_TYPE");
    editor.write({ "central/bala/acme/model/1.0.0/any/modules/model/a.bal": MODEL });
    await editor.expectCodes("a.bal", []);
  });
});
