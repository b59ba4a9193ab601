import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { EXAMPLE, ROOT } from "../../e2e/support/workspace";
import { temporaryFolder, writeFiles } from "../../support/folders";
import { serviceOn, startLibrary } from "../../support/libraryServer";
import { Editor } from "../support/editor";
import { ARRIVALS, filesIn, isolateRuns, TITLES } from "./support";

/** Notes each module of Node's that the bundle asks for. */
const PROBE = `
const Module = require("node:module");
const { require: load } = Module.prototype;
Module.prototype.require = function (name) {
  load.call(this, "node:fs").appendFileSync(__dirname + "/loaded", name + "\\n");
  return load.call(this, name);
};`;

describe("the built server's network code", () => {
  isolateRuns();
  let server;
  afterEach(() => server.kill());

  it("is loaded only by running an operation, and works", async () => {
    const { port, events } = await startLibrary();
    const folder = temporaryFolder();
    writeFiles(folder, { "probe.cjs": PROBE });
    const loaded = () => readFileSync(join(folder, "loaded"), "utf8").match(/^(node:)?(https?|tls|dns)$/gm) ?? [];
    const words = ["--require", join(folder, "probe.cjs"), join(ROOT, "dist/cli.js"), "lsp", "--stdio"];
    server = spawn(process.execPath, words, { stdio: ["pipe", "pipe", "inherit"] });
    const files = { ...filesIn(EXAMPLE), "service.bal": serviceOn(port), "a.graphql": `${TITLES}\n${ARRIVALS}` };
    const editor = new Editor(server.stdout, server.stdin, files);
    await editor.initialize();
    await editor.open("a.graphql");
    await editor.request("textDocument/codeLens", editor.about("a.graphql"));
    const lenses = await editor.request("textDocument/codeLens", editor.about("service.bal"));
    await editor.request("workspace/executeCommand", lenses.at(-1).command);
    assert.deepEqual(loaded(), []);

    const run = (operationName) =>
      editor.execute("balgql.runOperation", { uri: editor.uri("a.graphql"), operationName });
    events.on("subscribed", () => events.emit("end"));
    assert.deepEqual([(await run("Titles")).status, (await run("Arrivals")).status], [200, 101]);
    assert.notDeepEqual(loaded(), []);
  });
});
