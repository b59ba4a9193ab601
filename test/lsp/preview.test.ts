import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { GET_PREVIEW, PREVIEW_CHANGED, PREVIEW_CLOSED } from "../../server/src/lsp/protocol";
import { eventually } from "../e2e/support/eventually";
import { closeEditors, positionIn, SHOP, startEditor, textAt } from "./support/editor";

async function previewing() {
  const editor = await startEditor(SHOP, { initializationOptions: { virtualDocuments: true } });
  await editor.open("service.bal");
  const { uri } = await editor.execute("balgql.showSchema", { uri: editor.uri("service.bal") });
  const preview = () => editor.request(GET_PREVIEW, { uri });
  const after = async (old, text) => {
    const count = editor.all(PREVIEW_CHANGED).length;
    await editor.replace("service.bal", old, text);
    assert.deepEqual(await editor.until(() => editor.all(PREVIEW_CHANGED)[count]), { uri });
    return preview();
  };
  return { editor, uri, preview, after, first: await preview() };
}

describe("previews", () => {
  afterEach(closeEditors);

  it("follow unsaved edits, through broken code and a new base path", async () => {
    const { after, first } = await previewing();
    assert.match(first.text, /book\(id: Int!\)/);
    assert.match((await after("int id", "int n")).text, /book\(n: Int!\)/);
    const stale = await after("int n", "int n, (");
    assert.ok(stale.isStale && stale.text.includes("book(n: Int!)"));
    assert.equal((await after("int n, (", "int n")).isStale, false);
    assert.match((await after("/shop", "/store")).text, /^# Live schema of \/store/);
  });

  it("say nothing of an edit in a body, or once they are closed", async () => {
    const { editor, uri, preview } = await previewing();
    await editor.replace("service.bal", "return ();", "return null;");
    await preview();
    await editor.notify(PREVIEW_CLOSED, { uri });
    await editor.replace("service.bal", "int id", "int n");
    await editor.execute("balgql.listServices");
    assert.deepEqual(editor.all(PREVIEW_CHANGED), []);
  });

  it("are followed again when they are reopened at once", async () => {
    const { editor, uri, preview, after } = await previewing();
    await Promise.all([editor.notify(PREVIEW_CLOSED, { uri }), preview()]);
    assert.match((await after("int id", "int n")).text, /book\(n: Int!\)/);
  });

  it("lead to the source of a type, a field, an argument and an enum value", async () => {
    const { editor, uri, first } = await previewing();
    const definition = (marked) =>
      editor.request("textDocument/definition", { textDocument: { uri }, position: positionIn(first.text, marked) });
    for (const [marked, name, source] of [
      ["): Bo‸ok", "types.bal", "type ‸Book"],
      ["gen‸re:", "types.bal", "Genre ‸genre"],
      ["(i‸d", "service.bal", "int ‸id"],
      ["PRO‸SE", "types.bal", "‸PROSE"],
      ["Muta‸tion", "service.bal", "‸service /"],
    ]) {
      const [found] = await definition(marked);
      assert.deepEqual([found.uri, found.range.start], [editor.uri(name), positionIn(editor.text(name), source)]);
    }
    assert.deepEqual(await definition("In‸t!"), []);
  });

  it("are where code is revealed", async () => {
    const { editor, uri, first } = await previewing();
    const position = positionIn(editor.text("types.bal"), "NewBook record {|\n    string ti‸tle");
    const [found] = await editor.execute("balgql.revealInSchema", { uri: editor.uri("types.bal"), position });
    assert.deepEqual([found.uri, found.range.start], [uri, positionIn(first.text, "input NewBook {\n  ‸title")]);
    assert.deepEqual(editor.all("window/showDocument"), []);
  });

  it("are files outside the project for a client with no virtual documents, and are removed at the end", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("service.bal");
    const { uri } = await editor.execute("balgql.showSchema", { uri: editor.uri("service.bal") });
    assert.equal((await editor.until(() => editor.all("window/showDocument")[0])).uri, uri);
    const path = fileURLToPath(uri);
    assert.ok(!path.startsWith(editor.folder));
    await editor.replace("service.bal", "int id", "int number");
    await eventually(() => assert.match(readFileSync(path, "utf8"), /number: Int!/));
    const position = positionIn(readFileSync(path, "utf8"), "num‸ber");
    const [found] = await editor.request("textDocument/definition", { textDocument: { uri }, position });
    assert.equal(textAt(editor.text("service.bal"), found.range), "number");
    await closeEditors();
    assert.ok(!existsSync(path));
  });

  it("come with a diagram, whose coordinates lead to the source", async () => {
    const editor = await startEditor(SHOP);
    const [{ id: service }] = await editor.execute("balgql.listServices");
    const { diagram, hasErrors } = await editor.execute("balgql.diagram", { service, options: { focus: "Book" } });
    assert.deepEqual([diagram.focus, hasErrors], ["Book", false]);
    assert.ok(diagram.svg.includes('data-coordinate="Book.genre"'));
    const { range } = await editor.execute("balgql.findSource", { service, coordinate: "Book.genre" });
    assert.equal(textAt(editor.read("types.bal"), range), "genre");
  });
});
