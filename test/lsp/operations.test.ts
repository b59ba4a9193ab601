import assert from "node:assert/strict";
import { DOCUMENT_TOKEN_TYPES } from "../../server/src/operations/editing/tokenTypes";
import { service } from "../support/expect";
import { MANIFEST } from "../support/workspace";
import { closeEditors, positionIn, startEditor, textAt } from "./support/editor";

const FILES = {
  "api/Ballerina.toml": MANIFEST,
  "api/main.bal": service('resource function get greeting() returns string => "";'),
  "app/Ballerina.toml": MANIFEST.replace("shop", "app"),
  "app/main.bal": `import ballerina/graphql;
    function main() returns error? {
      graphql:Client api = check new ("http://localhost:9090");
      json answer = check api->execute("query { greeting }");
    }`,
};

describe("GraphQL documents in client code", () => {
  afterEach(closeEditors);

  it("get the records for their answers, as a rewrite of the call and as a fix of its warning", async () => {
    const editor = await startEditor(FILES);
    const actionsAt = (marked) => {
      const start = positionIn(editor.text("app/main.bal"), marked);
      const params = { range: { start, end: start }, context: { diagnostics: [], triggerKind: 2 } };
      return editor.request("textDocument/codeAction", editor.about("app/main.bal", params));
    };
    await editor.open("app/main.bal");
    assert.deepEqual(
      (await actionsAt("exe‸cute")).map(({ kind }) => kind),
      ["refactor.rewrite"],
    );
    await editor.replace("app/main.bal", "json answer", "int answer");
    const [fix, last] = await actionsAt("i‸nt answer");
    assert.deepEqual([fix.kind, fix.diagnostics[0].code], ["quickfix", "RESPONSE_TYPE"]);
    assert.match(last.title, /^Ignore/);
    await editor.apply("app/main.bal", fix.edit.documentChanges[0].edits);
    assert.deepEqual(await editor.diagnostics("app/main.bal"), []);
    assert.match(editor.text("app/main.bal"), /GreetingResponse answer[^]*string greeting;/);
  });

  it("are checked again after an edit of the service, and after the service itself", async () => {
    const editor = await startEditor(FILES);
    assert.deepEqual(await editor.open("app/main.bal"), []);
    await editor.open("api/main.bal");
    editor.received = [];
    await editor.replace("api/main.bal", "greeting", "salute");
    await editor.expectCodes("app/main.bal", ["INVALID_OPERATION"]);
    assert.equal(editor.all("textDocument/publishDiagnostics")[0].uri, editor.uri("api/main.bal"));
  });

  it("have hover, completion, definition and colour", async () => {
    const editor = await startEditor(FILES);
    await editor.open("app/main.bal");
    assert.match((await editor.ask("hover", "app/main.bal", "gre‸eting")).contents.value, /greeting: String!/);
    const offered = await editor.ask("completion", "app/main.bal", "gre‸eting");
    assert.equal(offered.toSorted((a, b) => (a.sortText < b.sortText ? -1 : 1))[0].label, "greeting");
    const [{ uri, range }] = await editor.ask("definition", "app/main.bal", "gre‸eting");
    assert.deepEqual([uri, textAt(editor.read("api/main.bal"), range)], [editor.uri("api/main.bal"), "greeting"]);
    const tokens = (name) => editor.request("textDocument/semanticTokens/full", editor.about(name));
    const [line, , length, type] = (await tokens("app/main.bal")).data;
    assert.deepEqual([line, length, DOCUMENT_TOKEN_TYPES[type]], [3, "query".length, "keyword"]);
    assert.equal(await tokens("api/main.bal"), null);
  });
});
