import assert from "node:assert/strict";
import { closeEditors, positionIn, SHOP, startEditor } from "./support/editor";

const EXPORTED = "schema_shop.graphql";

const outlineOf = async (editor, name) =>
  (await editor.request("textDocument/documentSymbol", editor.about(name))).map(
    (type) => `${type.detail} ${type.name}: ${type.children.map((member) => member.name).join(" ")}`,
  );

async function exported(source = SHOP) {
  const editor = await startEditor(source);
  await editor.execute("balgql.exportAllSchemas");
  return editor;
}

describe("a schema in the editor", () => {
  afterEach(closeEditors);

  it("has one outline as a preview and as an exported file, under two names", async () => {
    const editor = await exported();
    const [{ previewUri }] = await editor.execute("balgql.listServices");
    const { uri: previewFile } = await editor.execute("balgql.showSchema", { uri: editor.uri("service.bal") });
    assert.match(previewUri, /\/schema_shop\.preview\.graphql\?/);
    for (const name of [EXPORTED, previewUri, previewFile]) {
      assert.deepEqual((await outlineOf(editor, name)).sort(), [
        "enum Genre: PROSE POETRY",
        "input NewBook: title",
        "type Book: title genre",
        "type Mutation: add",
        "type Query: book",
      ]);
    }
  });

  it("leads from an exported file to the source, through unsaved edits", async () => {
    const editor = await exported();
    await editor.startOpening(EXPORTED, `# Mine\n\n${editor.read(EXPORTED)}\ntype Gone { id: ID }\n`);
    const [found] = await editor.ask("definition", EXPORTED, "gen‸re:");
    assert.deepEqual(
      [found.uri, found.range.start],
      [editor.uri("types.bal"), positionIn(editor.text("types.bal"), "Genre ‸genre")],
    );
    assert.deepEqual(await editor.ask("definition", EXPORTED, "Go‸ne"), []);
  });

  it("leads to the service that wrote it, or from a copy to each that may have", async () => {
    const service = `import ballerina/graphql;
      service /shop on new graphql:Listener(1) { resource function get ping() returns int => 1; }`;
    const manifest = (name) => `[package]\norg = "acme"\nname = "${name}"\n`;
    const editor = await exported({
      "a/Ballerina.toml": manifest("a"),
      "a/service.bal": service,
      "b/Ballerina.toml": manifest("b"),
      "b/service.bal": service,
    });
    editor.write({ "web/schema_shop.1.graphql": editor.read(`b/${EXPORTED}`) });
    const sources = async (name) => (await editor.ask("definition", name, "pi‸ng")).map(({ uri }) => uri);
    assert.deepEqual(await sources(`b/${EXPORTED}`), [editor.uri("b/service.bal")]);
    assert.deepEqual(await sources("web/schema_shop.1.graphql"), ["a/service.bal", "b/service.bal"].map(editor.uri));
  });

  it("is left alone if it is broken, or is no export", async () => {
    const editor = await startEditor(SHOP);
    editor.write({ [EXPORTED]: "type Query { book: ", "github.graphql": "type Query { book: Int }" });
    for (const name of [EXPORTED, "github.graphql"]) {
      assert.deepEqual(await outlineOf(editor, name), []);
      assert.deepEqual((await editor.ask("definition", name, "bo‸ok")) ?? [], []);
    }
  });
});
