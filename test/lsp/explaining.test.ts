import assert from "node:assert/strict";
import { CLIENT_COMMANDS, GET_PREVIEW } from "../../server/src/lsp/protocol";
import { CAPABLE, closeEditors, SHOP, startEditor, textAt } from "./support/editor";

const REUSED = SHOP.replace("add(NewBook", "add(Book");
const WITH_COMMANDS = {
  initializationOptions: { clientCommands: Object.values(CLIENT_COMMANDS), virtualDocuments: true },
};

describe("the way to an explanation", () => {
  afterEach(closeEditors);

  it("is a link on the code, for a client that takes one", async () => {
    const textDocument = { ...CAPABLE.textDocument, publishDiagnostics: { codeDescriptionSupport: true } };
    const [linked] = await (await startEditor(REUSED, { capabilities: { textDocument } })).open("service.bal");
    assert.match(linked.codeDescription.href, /^file:.*\/rules\/GRAPHQL_115\.md$/);
    const [plain] = await (await startEditor(REUSED)).open("service.bal");
    assert.equal(plain.codeDescription, undefined);
  });

  it("is a code action that shows the page", async () => {
    const editor = await startEditor(REUSED);
    const [{ range }] = await editor.open("service.bal");
    const actions = await editor.request(
      "textDocument/codeAction",
      editor.about("service.bal", { range, context: { diagnostics: [] } }),
    );
    const { command } = actions.find(({ title }) => title === "Explain GRAPHQL_115");
    await editor.request("workspace/executeCommand", command);
    assert.match((await editor.until(() => editor.all("window/showDocument")[0])).uri, /\/GRAPHQL_115\.md$/);
    await assert.rejects(editor.execute("balgql.explain", { code: "GRAPHQL_999" }), /There is no code/);
  });
});

describe("a hover that is cut short", () => {
  afterEach(closeEditors);

  it("links to the rest, for a client with the command", async () => {
    const fields = Array.from({ length: 30 }, (_, n) => `int f${n};`).join(" ");
    const editor = await startEditor(SHOP.replace("Genre genre;", `$& ${fields}`), WITH_COMMANDS);
    const { value } = (await editor.ask("hover", "service.bal", "returns Bo‸ok?")).contents;
    assert.ok(value.split("\n").length < 25);
    const [, query] = /^.*\[Show Schema\]\(command:ballerinaGraphql\.showSchema\?([^()]*)\)\n/.exec(value);
    const { uri, range } = await editor.execute("balgql.showSchema", JSON.parse(decodeURIComponent(query))[0]);
    assert.equal(textAt((await editor.request(GET_PREVIEW, { uri })).text, range), "Book");
    assert.doesNotMatch((await editor.ask("hover", "service.bal", "New‸Book")).contents.value, /Show Schema/);
  });
});
