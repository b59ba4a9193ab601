import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ROOT } from "../e2e/support/workspace";
import { Editor, SHOP } from "./support/editor";

describe("the built server, over standard input and output", () => {
  let server, editor;
  beforeEach(async () => {
    server = spawn(process.execPath, [join(ROOT, "dist/cli.js"), "lsp", "--stdio"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    editor = new Editor(server.stdout, server.stdin, SHOP);
    await editor.initialize();
  });
  afterEach(() => server.kill());

  it("checks, hovers and exports, and ends cleanly", async () => {
    assert.deepEqual(await editor.open("service.bal"), []);
    assert.match((await editor.ask("hover", "service.bal", "get bo‸ok")).contents.value, /book\(id: Int!\): Book/);
    await editor.execute("balgql.exportSchema", { uri: editor.uri("service.bal") });
    assert.match(editor.read("schema_shop.graphql"), /^type Query/);
    await editor.connection.sendRequest("shutdown");
    await editor.connection.sendNotification("exit");
    assert.deepEqual(await once(server, "exit"), [0, null]);
  });

  it("sees the disk with no word from a watcher", async () => {
    await editor.open("service.bal");
    const types = editor.read("types.bal");
    editor.write({ "types.bal": types.replace("title", "label"), "../balgql.toml": 'schemaFolder = "sdl"' });
    await editor.execute("balgql.exportSchema", { uri: editor.uri("service.bal") });
    assert.match(editor.read("../sdl/schema_shop.graphql"), /label: String!/);
    editor.write({ "types.bal": types.replace("Genre genre", "json genre") });
    await editor.expectCodes("types.bal", ["GRAPHQL_102"]);
  });

  it("outlives messages that make no sense", async () => {
    await editor.open("service.bal");
    await editor.notify("textDocument/didOpen", {});
    await editor.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: "file://", type: 1 }, { uri: "no uri" }],
    });
    await assert.rejects(editor.request("textDocument/hover", {}), { code: -32602 });
    await assert.rejects(editor.request("no/such", {}), { code: -32601 });
    assert.equal((await editor.replace("service.bal", "int id", "json id")).length, 1);
  });

  it("leaves no generated file behind when the editor goes without a word", async () => {
    const { uri } = await editor.execute("balgql.showSchema", { uri: editor.uri("service.bal") });
    assert.ok(existsSync(fileURLToPath(uri)));
    server.stdin.end();
    await once(server, "exit");
    assert.ok(!existsSync(fileURLToPath(uri)));
  });
});
