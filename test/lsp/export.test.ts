import assert from "node:assert/strict";
import { existsSync, mkdirSync, statSync } from "node:fs";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { TRUST_GRANTED } from "../../server/src/lsp/protocol";
import { eventually } from "../e2e/support/eventually";
import { MANIFEST } from "../support/workspace";
import { closeEditors, SHOP, startEditor, textAt } from "./support/editor";

const serviceAt = (path, type = "int") =>
  `service ${path} on new graphql:Listener(1) { resource function get a() returns ${type} => 1; }\n`;
const file = (...services) => `import ballerina/graphql;\n${services.join("")}`;

describe("export through the server", () => {
  afterEach(closeEditors);
  const exportOf = (editor, name, options) =>
    editor.execute("balgql.exportSchema", { uri: editor.uri(name), ...options });

  it("writes unsaved text to the package's folder, from any of its files", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("types.bal");
    await editor.startReplacing("types.bal", "Genre genre", "Genre kind");
    assert.deepEqual(await exportOf(editor, "types.bal"), { files: [editor.uri("schema_shop.graphql")] });
    assert.match(editor.read("schema_shop.graphql"), /kind: Genre!/);
  });

  it("takes the folder from the argument, or else from the settings", async () => {
    const editor = await startEditor(SHOP, { initializationOptions: { settings: { schemaFolder: "api" } } });
    const folderOf = async (outputDir) =>
      (await exportOf(editor, "service.bal", { outputDir })).files[0].replace("/schema_shop.graphql", "");
    assert.equal(await folderOf(null), editor.uri("api"));
    for (const outputDir of ["o ut", editor.path("o ut"), editor.uri("o ut")])
      assert.equal(await folderOf(outputDir), editor.uri("o ut"));
  });

  it("picks by base path or id, and lists the base paths when there is no such one", async () => {
    const editor = await startEditor(file(serviceAt("/a"), serviceAt("/b")));
    const [, second] = await editor.execute("balgql.listServices", { uri: editor.uri("service.bal") });
    assert.equal(textAt(editor.read("service.bal"), second.selectionRange), "service");
    for (const choice of [{ basePath: "b" }, { service: second.id }]) {
      assert.deepEqual((await exportOf(editor, "service.bal", choice)).files, [editor.uri("schema_b.graphql")]);
    }
    await assert.rejects(exportOf(editor, "service.bal", { basePath: "/c" }), /Those here are: \/a, \/b/);
  });

  it("never gives one service the file of another in its package", async () => {
    const editor = await startEditor({
      "Ballerina.toml": MANIFEST,
      "a.bal": file(serviceAt("/x")),
      "b.bal": file(serviceAt("/x")),
    });
    assert.deepEqual((await exportOf(editor, "b.bal")).files, [editor.uri("schema_x_1.graphql")]);
  });

  it("plans, overwrites, keeps both, or asks", async () => {
    const editor = await startEditor(SHOP);
    const plan = async () => {
      const [{ file, exists, isUnchanged }] = await editor.execute("balgql.planExport", {
        uri: editor.uri("service.bal"),
      });
      assert.equal(file, editor.uri("schema_shop.graphql"));
      return [exists, isUnchanged];
    };
    assert.deepEqual(await plan(), [false, false]);
    editor.write({ "schema_shop.graphql": "old" });
    assert.deepEqual(await plan(), [true, false]);
    assert.deepEqual((await exportOf(editor, "service.bal", { overwrite: false })).files, [
      editor.uri("schema_shop.1.graphql"),
    ]);
    assert.deepEqual(await exportOf(editor, "service.bal", { ifExists: "ask" }), { files: [] });
    assert.equal(editor.read("schema_shop.graphql"), "old");
    editor.answers["window/showMessageRequest"] = ({ actions }) => actions[0];
    await exportOf(editor, "service.bal", { ifExists: "ask" });
    assert.deepEqual(await plan(), [true, true]);
  });

  it("refuses a service with an error, says where and why, and exports the others", async () => {
    const editor = await startEditor(file(serviceAt("/a", "json"), serviceAt("/b")));
    const { files, refusals } = await exportOf(editor, "service.bal");
    assert.deepEqual(files, [editor.uri("schema_b.graphql")]);
    assert.equal(textAt(editor.read("service.bal"), refusals[0].location.range), "json");
    await assert.rejects(
      exportOf(editor, "service.bal", { basePath: "/a" }),
      /\/a was not exported: service\.bal:2: .*json/,
    );
    assert.ok(!existsSync(editor.path("schema_a.graphql")));
  });

  it("says why a file cannot be written, and that a buffer needs a folder", async () => {
    const editor = await startEditor(SHOP);
    mkdirSync(editor.path("schema_shop.graphql"));
    await assert.rejects(exportOf(editor, "service.bal"), /cannot be written: it is not a regular file/);
    await editor.open("untitled:Untitled-1", file(serviceAt("/a")));
    await assert.rejects(exportOf(editor, "untitled:Untitled-1"), /Save it, or name an output folder/);
    assert.equal((await exportOf(editor, "untitled:Untitled-1", { outputDir: editor.folder })).files.length, 1);
  });

  it("names a bad argument", async () => {
    const editor = await startEditor(SHOP);
    await assert.rejects(editor.execute("balgql.exportSchema", null), /needs an argument with `uri`/);
    await assert.rejects(exportOf(editor, "service.bal", { overwrite: "no" }), /cannot take "no" as `overwrite`/);
    await assert.rejects(exportOf(editor, "missing.bal"), /no GraphQL service/);
    await assert.rejects(editor.execute("constructor", {}), /no command/);
  });

  describe("of a whole workspace", () => {
    const names = Array.from({ length: 30 }, (_, n) => `p${n}`);
    const FILES = Object.fromEntries(
      names.flatMap((name) => [
        [`${name}/Ballerina.toml`, MANIFEST],
        [`${name}/a.bal`, file(serviceAt("/x"))],
      ]),
    );
    const exportAll = (editor, ...token) =>
      editor.request(
        "workspace/executeCommand",
        { command: "balgql.exportAllSchemas", arguments: [{ outputDir: editor.path("out") }], workDoneToken: "all" },
        ...token,
      );

    it("reports progress, and gives each service its own file", async () => {
      const editor = await startEditor(FILES);
      assert.equal(new Set((await exportAll(editor)).files).size, names.length);
      assert.deepEqual(
        [...new Set(editor.all("$/progress").map(({ value }) => value.kind))],
        ["begin", "report", "end"],
      );
    });

    it("writes nothing when it is cancelled", async () => {
      const editor = await startEditor(FILES);
      const source = new CancellationTokenSource();
      const exporting = exportAll(editor, source.token);
      await editor.until(() => editor.all("$/progress")[0]);
      source.cancel();
      await assert.rejects(exporting, { code: -32800 });
      assert.ok(!existsSync(editor.path("out")));
    });
  });

  describe("on save", () => {
    const settings = { exportOnSave: true, schemaFolder: "api" };
    /** A command is answered after the work of the saves before it. */
    const afterSave = async (editor) => {
      await editor.save("service.bal");
      await editor.execute("balgql.listServices");
    };

    it("writes only when the schema has changed", async () => {
      const editor = await startEditor(SHOP, { settings });
      await editor.open("service.bal");
      await editor.save("service.bal");
      const { ino } = await eventually(() => statSync(editor.path("api/schema_shop.graphql")));
      await editor.replace("service.bal", "return ();", "return null;");
      await afterSave(editor);
      assert.equal(statSync(editor.path("api/schema_shop.graphql")).ino, ino);
      await editor.replace("service.bal", "int id", "int number");
      await editor.save("service.bal");
      await eventually(() => assert.match(editor.read("api/schema_shop.graphql"), /number: Int!/));
    });

    it("leaves the file of another package in a shared folder, and keeps the line ends of its own", async () => {
      const orders = "type Query {\n  orders: Int!\n}\n";
      const editor = await startEditor({
        "balgql.toml": 'schemaFolder = "sdl"\nexportOnSave = true',
        "orders/Ballerina.toml": MANIFEST,
        "orders/a.bal": file(serviceAt("/graphql").replace("get a", "get orders")),
        "users/Ballerina.toml": MANIFEST,
        "users/a.bal": file(serviceAt("/graphql")),
        "sdl/schema_graphql.graphql": orders,
        "sdl/schema_graphql_1.graphql": "type Query {\r\n\ta: String!\r\n}\r\n",
      });
      await editor.open("users/a.bal");
      await editor.save("users/a.bal");
      await eventually(() =>
        assert.equal(editor.read("sdl/schema_graphql_1.graphql"), "type Query {\r\n\ta: Int!\r\n}\r\n"),
      );
      assert.equal(editor.read("sdl/schema_graphql.graphql"), orders);
    });

    it("waits until the workspace is trusted", async () => {
      const editor = await startEditor(SHOP, { settings, initializationOptions: { untrustedWorkspace: true } });
      await editor.open("service.bal");
      await afterSave(editor);
      assert.ok(!existsSync(editor.path("api")));
      await editor.notify(TRUST_GRANTED, {});
      await editor.save("service.bal");
      await eventually(() => editor.read("api/schema_shop.graphql"));
    });
  });
});
