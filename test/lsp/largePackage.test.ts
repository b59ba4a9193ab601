import assert from "node:assert/strict";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { service } from "../support/expect";
import { MANIFEST } from "../support/workspace";
import { closeEditors, startEditor } from "./support/editor";

const QUERY = service("resource function get a() returns int => 1;");
const filler = (file) =>
  Array.from(
    { length: 200 },
    (_, n) => `function f${file}_${n}(int a) returns int { return a * ${n} + f(a, [1, 2]); }`,
  ).join("\n");
const FILES = {
  "small.bal": QUERY,
  "large/Ballerina.toml": MANIFEST,
  "large/main.bal": QUERY,
  ...Object.fromEntries(Array.from({ length: 150 }, (_, file) => [`large/f${file}.bal`, filler(file)])),
};

describe("while a large package is first parsed", () => {
  afterEach(closeEditors);

  async function loading() {
    const editor = await startEditor(FILES);
    await editor.startOpening("large/main.bal");
    await editor.until(() => editor.all("$/progress")[0]);
    return editor;
  }

  it("other files are served, and progress is reported to its end", async () => {
    const editor = await loading();
    assert.deepEqual(await editor.open("small.bal"), []);
    assert.equal((await editor.request("textDocument/documentSymbol", editor.about("large/main.bal"))).length, 1);
    assert.deepEqual(editor.published("large/main.bal"), []);
    assert.deepEqual(await editor.diagnostics("large/main.bal"), []);
    await editor.until(() => editor.all("$/progress").at(-1).value.kind === "end");
    assert.ok(editor.all("$/progress").some(({ value }) => /^\d+ of 151 files$/.test(value.message)));
  });

  it("a request can be cancelled, and one for an old version is dropped", async () => {
    const editor = await loading();
    const source = new CancellationTokenSource();
    const params = editor.about("large/main.bal", { position: { line: 1, character: 1 } });
    const cancelled = assert.rejects(editor.request("textDocument/hover", params, source.token), { code: -32800 });
    const outdated = assert.rejects(editor.request("textDocument/hover", params), { code: -32801 });
    source.cancel();
    await editor.startReplacing("large/main.bal", "get a", "get b");
    await Promise.all([cancelled, outdated]);
  });

  it("the user can stop it, until the next edit", async () => {
    const editor = await loading();
    await editor.notify("window/workDoneProgress/cancel", { token: editor.all("$/progress")[0].token });
    await editor.until(() => editor.all("$/progress").at(-1).value.kind === "end");
    assert.deepEqual(editor.published("large/main.bal"), []);
    assert.deepEqual(await editor.replace("large/main.bal", "get a", "get b"), []);
  });
});
