import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { SCALAR_TYPES as KNOWN_TYPES } from "../../server/src/generate/adapt/adaptation";
import { CLIENT_COMMANDS, SCALAR_TYPES } from "../../server/src/lsp/protocol";
import { MANIFEST } from "../support/workspace";
import { closeEditors, startEditor, textAt } from "./support/editor";

const SERVICE = `import ballerina/graphql;

service /shop on new graphql:Listener(9090) {
    resource function get a() returns int => 1;
}
`;
const SCHEMA = "schema_shop.graphql";
const filesWith = (sdl) => ({ "Ballerina.toml": MANIFEST, "service.bal": SERVICE, [SCHEMA]: sdl });

function acceptEdits(editor) {
  editor.answers["workspace/applyEdit"] = async ({ edit }) => {
    for (const { textDocument, edits } of edit.documentChanges)
      await editor.apply(textDocument.uri.split("/").at(-1), edits);
    return { applied: true };
  };
}

async function fixesOfStale(editor) {
  const [{ range }] = await editor.open("service.bal");
  const context = { diagnostics: [], only: ["quickfix"] };
  return editor.request("textDocument/codeAction", editor.about("service.bal", { range, context }));
}

describe("generating through the server", () => {
  afterEach(closeEditors);
  const generate = (editor, options) =>
    editor.execute("balgql.generate", { schemas: [editor.uri(SCHEMA)], output: editor.uri("."), ...options });

  it("writes a new package from the schema's unsaved text, and places the warnings in it", async () => {
    const editor = await startEditor({ [SCHEMA]: "type Query { old: Int }" });
    const text = "type Query { price: Money }\nscalar Money";
    await editor.notify("textDocument/didOpen", {
      textDocument: { uri: editor.uri(SCHEMA), languageId: "graphql", version: 1, text },
    });
    const options = { output: editor.uri("api"), scalars: { Money: "decimal" } };
    assert.deepEqual((await generate(editor, { ...options, dryRun: true })).customScalars, ["Money"]);
    assert.ok(!existsSync(editor.path("api")));

    const { summary, service, warnings } = await generate(editor, options);
    assert.deepEqual([summary, service], ["Generated Ballerina.toml, service.bal.", editor.uri("api/service.bal")]);
    assert.match(editor.read("api/service.bal"), /price\(\) returns decimal/);
    assert.equal(textAt(text, warnings[0].location.range), "Money");
    assert.deepEqual(await editor.open("api/service.bal"), []);
  });

  it("edits a service in the editor, so that its unsaved text is kept", async () => {
    const editor = await startEditor(filesWith("type Query { a: Int! b: Int }"));
    acceptEdits(editor);
    await editor.open("service.bal");
    await editor.replace("service.bal", "=> 1;", "=> 2;\n    resource function get mine() returns int => 3;");
    const { added, differences } = await generate(editor);
    assert.deepEqual(added, ["Query.b"]);
    assert.match(editor.text("service.bal"), /=> 2;.*get b\(\).*get mine/s);
    assert.equal(textAt(editor.text("service.bal"), differences[0].location.range), "mine");
    assert.equal(editor.all("workspace/applyEdit")[0].edit.documentChanges[0].textDocument.version, 2);
    assert.equal(editor.read("service.bal"), SERVICE);
  });

  it("takes its new files back if the editor refuses the edits", async () => {
    const editor = await startEditor({
      "Ballerina.toml": MANIFEST,
      "types.bal": "",
      [SCHEMA]: "type Query { a: E } enum E { A }",
    });
    editor.answers["workspace/applyEdit"] = () => ({ applied: false });
    await assert.rejects(generate(editor), /nothing has changed/);
    assert.ok(!existsSync(editor.path("service.bal")));
  });

  it("fails with the cause and its place", async () => {
    const editor = await startEditor(filesWith("type Query {\n a: Nope }"));
    await assert.rejects(generate(editor), /Nothing is generated.*schema_shop.graphql:2: There is no type `Nope`/);
    await assert.rejects(generate(editor, { scalars: { A: "json" } }), /cannot take .* as `scalars`/);
  });

  it("is the second fix of a stale schema", async () => {
    const editor = await startEditor(filesWith("type Query { a: Int! b: Int }"));
    acceptEdits(editor);
    const [first, second] = await fixesOfStale(editor);
    assert.match(first.title, /^Export/);
    assert.equal(second.title, "Add to the code what schema_shop.graphql has gained");
    await editor.request("workspace/executeCommand", second.command);
    assert.deepEqual(await editor.diagnostics("service.bal"), []);
    assert.equal(editor.all("window/showMessage")[0].message, "Added Query.b to service.bal.");
  });

  it("names the client's own command for that, if it has one", async () => {
    const initializationOptions = { clientCommands: [CLIENT_COMMANDS.generate] };
    const editor = await startEditor(filesWith("type Query { a: Int! b: Int }"), { initializationOptions });
    assert.equal((await fixesOfStale(editor))[1].command.command, CLIENT_COMMANDS.generate);
  });

  it("is no fix where the schema has gained nothing", async () => {
    const editor = await startEditor(filesWith("type Query { a: String! }"));
    assert.ok((await fixesOfStale(editor)).every(({ title }) => !title.startsWith("Add to")));
  });

  it("offers clients the scalar types that there are", () => {
    assert.deepEqual(SCALAR_TYPES, Object.keys(KNOWN_TYPES));
  });
});
