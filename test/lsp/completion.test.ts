import assert from "node:assert/strict";
import { closeEditors, startEditor } from "./support/editor";

const SOURCE = `import ballerina/graphql;

service on new graphql:Listener(9090) {
    resource function get book(int id, int edition) returns Book => {title: ""};
}

type Book record {|
    string title;
|};

final graphql:Client books = check new ("http://localhost:9090");

function fetch() returns json|error => books->execute("{ book(id: 1, ed) { title } }");
`;

describe("completion over LSP", () => {
  let editor;
  const ask = (marked, triggerCharacter) =>
    editor.ask("completion", "service.bal", marked, {
      context: { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter },
    });
  const item = async (marked, wanted) => (await ask(marked)).find(({ label }) => label === wanted);

  beforeEach(async () => {
    editor = await startEditor(SOURCE);
    await editor.open("service.bal");
  });
  afterEach(closeEditors);

  it("gives a type's SDL when it is asked for, and none once the type is gone", async () => {
    const book = await item("returns ‸Book", "Book");
    assert.deepEqual([book.detail, book.documentation], ["type Book", undefined]);
    const { documentation } = await editor.request("completionItem/resolve", book);
    assert.equal(documentation.value, "```graphql\ntype Book {\n  title: String!\n}\n```");
    await editor.replace("service.bal", "type Book", "type Novel");
    assert.deepEqual(await editor.request("completionItem/resolve", book), book);
  });

  it("opens the list on a `<` only in a stream", async () => {
    await editor.replace(
      "service.bal",
      "get book(",
      "subscribe a() returns stream<Book> => s;\nresource function get book(",
    );
    await editor.replace("service.bal", "string title;", "map<string> title;");
    assert.ok((await ask("stream<‸", "<")).length > 0);
    assert.deepEqual(await ask("map<‸", "<"), []);
    assert.ok((await ask("map<‸")).length > 0);
  });

  it("sends a word as plain text, so that Enter after the whole word is a new line", async () => {
    assert.equal((await item("returns Book‸", "Book")).insertTextFormat, 1);
    assert.equal((await item("function ‸get", "get")).insertTextFormat, 1);
  });

  it("gives an argument its colon, unless it has one", async () => {
    assert.equal((await item("1, ed‸", "edition")).textEdit.newText, "edition: ");
    assert.equal((await item("book(i‸d: 1", "id")).textEdit.newText, "id");
    assert.equal((await item("{ ti‸tle }", "title")).textEdit.newText, "title");
  });

  it("removes a closer that has been typed a second time", async () => {
    await editor.replace("service.bal", "|};", "|};\n|};");
    const options = { tabSize: 4, insertSpaces: true };
    await editor.apply(
      "service.bal",
      await editor.ask("onTypeFormatting", "service.bal", "|};‸", { ch: ";", options }),
    );
    assert.equal(editor.text("service.bal"), SOURCE);
  });
});
