import assert from "node:assert/strict";
import { mock } from "node:test";
import { Document } from "../../server/src/syntax/document";
import { CLIENT_COMMANDS } from "../../server/src/lsp/protocol";
import { service } from "../support/expect";
import { closeEditors, positionIn, SHOP, startEditor, textAt } from "./support/editor";

const MISORDERED = service("resource function get a(int n, graphql:Context context) returns int => n;");
const EVERYWHERE = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };

const actions = (editor, context, range = EVERYWHERE) =>
  editor.request(
    "textDocument/codeAction",
    editor.about("service.bal", { range, context: { diagnostics: [], ...context } }),
  );
const lenses = (editor) => editor.request("textDocument/codeLens", editor.about("service.bal"));

describe("the server's answers", () => {
  afterEach(closeEditors);

  it("hovers on the text as it was just edited, in the client's format", async () => {
    for (const kind of ["markdown", "plaintext"]) {
      const editor = await startEditor(SHOP, { capabilities: { textDocument: { hover: { contentFormat: [kind] } } } });
      await editor.open("service.bal");
      await editor.startReplacing("service.bal", "int id", "float size");
      const { contents, range } = await editor.ask("hover", "service.bal", "si‸ze");
      assert.deepEqual([contents.kind, contents.value.includes("```graphql")], [kind, kind === "markdown"]);
      assert.match(contents.value, /size: Float!/);
      assert.equal(textAt(editor.text("service.bal"), range), "float size");
    }
  });

  it("finds definitions and references, in a folder with an awkward name", async () => {
    const editor = await startEditor(SHOP, { folderName: "é #1 %20" });
    await editor.open("service.bal");
    const [found] = await editor.ask("definition", "service.bal", "returns Bo‸ok?");
    assert.deepEqual([found.uri, textAt(editor.read("types.bal"), found.range)], [editor.uri("types.bal"), "Book"]);
    const references = (includeDeclaration) =>
      editor.ask("references", "service.bal", "returns Bo‸ok?", { context: { includeDeclaration } });
    assert.deepEqual([(await references(true)).length, (await references(false)).length], [3, 2]);
  });

  it("leads nowhere for a library that is not installed", async () => {
    const editor = await startEditor(MISORDERED);
    editor.workspace.project.environment.repositories = () => [];
    assert.deepEqual(await editor.ask("definition", "service.bal", "graphql:Con‸text"), []);
  });

  it("gives symbols as a tree or as a list, and finds them in files that are not open", async () => {
    const outline = async (editor) => editor.request("textDocument/documentSymbol", editor.about("types.bal"));
    assert.equal((await outline(await startEditor(SHOP)))[0].children[1].name, "genre");
    const editor = await startEditor(SHOP, { capabilities: {} });
    assert.equal((await outline(editor))[2].containerName, "Book");
    const [found] = await editor.request("workspace/symbol", { query: "Query.book" });
    assert.deepEqual(
      [found.name, found.containerName, found.location.uri],
      ["Query.book", "/shop", editor.uri("service.bal")],
    );
  });

  it("has lenses that run the server's commands, or the client's own", async () => {
    const editor = await startEditor(SHOP);
    const commands = (await lenses(editor)).map(({ command }) => command);
    assert.deepEqual(
      commands.map(({ title }) => title),
      ["1 query, 1 mutation, 3 types · graphql 1.17.0 (assumed)", "Show Schema", "Export Schema", "Try", "Try"],
    );
    await editor.request("workspace/executeCommand", commands[2]);
    assert.equal(editor.all("window/showMessage")[0].message, `Exported ${editor.path("schema_shop.graphql")}`);

    const clientCommands = Object.values(CLIENT_COMMANDS);
    const rich = await startEditor(SHOP, { initializationOptions: { clientCommands } });
    assert.deepEqual(
      (await lenses(rich)).slice(1, 4).map(({ command }) => command.command),
      [CLIENT_COMMANDS.showSchema, CLIENT_COMMANDS.exportSchema, CLIENT_COMMANDS.showDiagram],
    );
  });

  it("has a lens on a service whose first resolver is being typed", async () => {
    const editor = await startEditor("import ballerina/graphql;\nservice on new graphql:Listener(1) {\n    res");
    assert.match((await lenses(editor))[0].command.title, /^no fields yet · /);
  });

  it("shows lenses and hints as the settings say, and has the client ask again", async () => {
    const editor = await startEditor(SHOP);
    const hints = () => editor.request("textDocument/inlayHint", editor.about("service.bal", { range: EVERYWHERE }));
    assert.deepEqual(await hints(), []);
    editor.received = [];
    await editor.notify("workspace/didChangeConfiguration", {
      settings: { ballerinaGraphql: { inlayHints: true, codeLens: false } },
    });
    await editor.until(() => editor.all("workspace/codeLens/refresh").length);
    assert.deepEqual(
      (await hints()).map(({ label }) => label),
      ["→ Book", "→ Book!"],
    );
    assert.deepEqual(await lenses(editor), []);
  });

  it("completes with snippets, or with indented plain text", async () => {
    const query = async (options) => {
      const editor = await startEditor(SHOP.replace("    remote", "    qu\n    remote"), options);
      return (await editor.ask("completion", "service.bal", "    qu‸")).find(({ label }) => label === "query").textEdit
        .newText;
    };
    assert.match(await query(), /get \$\{1:name\}/);
    assert.equal(
      await query({ capabilities: {} }),
      'resource function get name() returns string {\n        return "";\n    }',
    );
  });

  it("offers a fix on a diagnostic, for the version that it saw", async () => {
    const editor = await startEditor(MISORDERED);
    const [{ range }] = await editor.open("service.bal");
    const [fix] = await actions(editor, { only: ["quickfix"] }, range);
    const [{ textDocument, edits }] = fix.edit.documentChanges;
    assert.deepEqual([fix.diagnostics[0].code, textDocument.version], ["PARAMETER_ORDER", 1]);
    await editor.apply("service.bal", edits);
    assert.deepEqual(await editor.diagnostics("service.bal"), []);
  });

  it("offers all safe fixes as one, and source actions only when they are asked for", async () => {
    const editor = await startEditor(MISORDERED);
    await editor.open("service.bal");
    assert.deepEqual([...new Set((await actions(editor, { triggerKind: 2 })).map(({ kind }) => kind))], ["quickfix"]);
    const [all, ...rest] = await actions(editor, { only: ["source.fixAll"] });
    await editor.apply("service.bal", all.edit.documentChanges[0].edits);
    assert.deepEqual([await editor.diagnostics("service.bal"), rest], [[], []]);
    const start = positionIn(editor.text("service.bal"), "get ‸a");
    assert.deepEqual(
      (await actions(editor, {}, { start, end: start })).map(({ title }) => title),
      ["Export Schema of /", "Show Schema of /", "Reveal in Schema", "Try the query a"],
    );
  });

  it("offers fixes as commands to a client that takes nothing else", async () => {
    const editor = await startEditor(MISORDERED, { capabilities: {} });
    await editor.open("service.bal");
    await editor.request("workspace/executeCommand", (await actions(editor))[0]);
    await editor.apply("service.bal", editor.all("workspace/applyEdit")[0].edit.changes[editor.uri("service.bal")]);
    assert.deepEqual(await editor.diagnostics("service.bal"), []);
  });

  it("mends a stale schema file by exporting it", async () => {
    const editor = await startEditor(`${SHOP}//- schema_shop.graphql\ntype Query { book: Int }`);
    const [{ code, range }] = await editor.open("service.bal");
    assert.equal(code, "STALE_SCHEMA");
    await editor.request("workspace/executeCommand", (await actions(editor, { only: ["quickfix"] }, range))[0].command);
    await editor.expectCodes("service.bal", []);
  });

  it("has nothing to say of files that are not Ballerina, or not there", async () => {
    const editor = await startEditor(SHOP);
    for (const name of ["Ballerina.toml", "missing.bal", "untitled:never-opened"]) {
      assert.equal(
        await editor.request("textDocument/hover", editor.about(name, { position: EVERYWHERE.start })),
        null,
      );
    }
  });

  it("logs a fault, answers it as an error, and goes on", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("service.bal");
    const broken = mock.method(Document.prototype, "nameUses", () => assert.fail("out of order"));
    await assert.rejects(editor.ask("hover", "service.bal", "returns Bo‸ok"), {
      code: -32603,
      message: /out of order/,
    });
    assert.match(editor.all("window/logMessage")[0].message, /^textDocument\/hover failed/);
    editor.received = [];
    broken.mock.restore();
    assert.match((await editor.ask("hover", "service.bal", "returns Bo‸ok")).contents.value, /type Book/);
  });
});
