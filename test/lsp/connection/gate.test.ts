import assert from "node:assert/strict";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { openWorkspace } from "../../../server/src/host/openWorkspace";
import { COMMANDS } from "../../../server/src/lsp/commands";
import { serve } from "../../../server/src/lsp/connection/lifecycle";
import { ROUTES } from "../../../server/src/lsp/routes";
import { connect } from "../../../server/src/lsp/connection/transport";
import { closeEditors, SHOP, startEditor } from "../support/editor";

const METHODS = Object.keys(ROUTES);
const [NOT_INITIALIZED, INVALID_REQUEST, INVALID_PARAMS] = [-32002, -32600, -32602];

describe("the gate", () => {
  afterEach(closeEditors);

  it("refuses every request before initialize and after shutdown, and drops notifications", async () => {
    const editor = await startEditor(SHOP, { isInitialized: false });
    const refusesAll = async (code) => {
      await editor.startOpening("service.bal");
      for (const method of [...METHODS, "shutdown", "no/such"]) {
        await assert.rejects(editor.request(method, editor.about("service.bal")), { code }, method);
      }
      assert.equal(editor.workspace.project.openPaths.size, 0);
    };
    await refusesAll(NOT_INITIALIZED);
    await assert.rejects(editor.connection.sendRequest("initialize"), { code: INVALID_PARAMS });
    await assert.rejects(editor.request("initialize", { capabilities: 1 }), { code: INVALID_PARAMS });
    await editor.initialize();
    await assert.rejects(editor.initialize(), { code: INVALID_REQUEST });
    await editor.connection.sendRequest("shutdown");
    await refusesAll(INVALID_REQUEST);
    assert.deepEqual(editor.published("service.bal"), []);
  });

  it("refuses every request without its parameters", async () => {
    const editor = await startEditor(SHOP);
    for (const method of METHODS) {
      for (const params of [[], [{}], [1, 2], [{ textDocument: { uri: 1 } }]]) {
        await assert.rejects(editor.connection.sendRequest(method, ...params), { code: INVALID_PARAMS }, method);
      }
    }
    await assert.rejects(editor.request("textDocument/hover", editor.about("service.bal", { position: { line: 1 } })), {
      message: "textDocument/hover needs an argument with `position.character`.",
    });
  });

  it("lets no wrong field through to become a fault", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("service.bal");
    const [{ id: service, uri }] = await editor.execute("balgql.listServices");
    const position = { line: 3, character: 27 };
    const context = { only: ["quickfix"], includeDeclaration: true };
    const params = {
      textDocument: { uri },
      uri,
      position,
      range: { start: position, end: position },
      context,
      query: "",
    };
    const argument = {
      uri,
      service,
      position,
      coordinate: "Book",
      options: { focus: "Book", depth: 1, title: "Shop" },
    };
    const noFault = (asked) => asked.catch((error) => assert.notEqual(error.code, -32603, error.message));
    for (const method of METHODS) for (const spoilt of spoilings(params)) await noFault(editor.request(method, spoilt));
    for (const command of Object.keys(COMMANDS)) {
      for (const spoilt of spoilings(argument)) await noFault(editor.execute(command, spoilt));
    }
  }).timeout(60_000);

  it("logs a notification that makes no sense, and keeps the text that it had", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("service.bal");
    await editor.notify("textDocument/didChange", editor.about("service.bal", { contentChanges: [{ text: 1 }] }));
    await editor.connection.sendNotification("workspace/didChangeConfiguration");
    assert.deepEqual(await editor.replace("service.bal", "int id", "int n"), []);
    assert.match(editor.all("window/logMessage")[0].message, /didChange cannot take .* as `contentChanges`/);
  });

  it("answers a message that is not JSON", async () => {
    const [input, output] = [new PassThrough(), new PassThrough()];
    serve(input, output, await openWorkspace());
    input.write("Content-Length: 2\r\n\r\n{,");
    let answer = "";
    output.on("data", (data) => (answer += data));
    while (!answer.endsWith("}}")) await once(output, "data");
    assert.match(answer, /"id":null,"error":\{"code":-32700/);
  });
});

describe("users' text", () => {
  afterEach(closeEditors);

  it("is no link in a notification or an error", async () => {
    const link = "[a](command:b)";
    const editor = await startEditor(SHOP.replace("/shop", `"/${link}"`), {
      settings: { [link]: 1 },
    });
    await editor.open("service.bal");
    const { message } = await editor.execute(link).catch((error) => error);
    await assert.rejects(
      editor.execute("balgql.showSchema", { uri: editor.uri("service.bal"), basePath: "/no" }),
      /\[a\] \(command/,
    );
    const told = await editor.until(() => editor.all("window/showMessage")[0]);
    for (const text of [message, told.message]) assert.match(text, /\[a\] \(command:b\)/);
  });

  it("is no link in a question or in the report of progress", async () => {
    const [input, output] = [new PassThrough(), new PassThrough()];
    const connection = connect(input, output, () => undefined);
    connection.listen();
    let sent = "";
    output.on("data", (data) => (sent += data));
    void connection.window.showWarningMessage("[a](command:b)");
    connection.window.attachWorkDoneProgress("token").begin("[a](command:b)", 0, "[a](command:b)");
    while (!sent.includes("begin")) await once(output, "data");
    assert.deepEqual(sent.match(/\[a\] ?\(/g), ["[a] (", "[a] (", "[a] ("]);
  });
});

/** Copies of a value in which one part, at any depth, is missing or of another type. */
function spoilings(value) {
  return Object.entries(value).flatMap(([key, inner]) =>
    [undefined, -1, "file:////", {}, ...(typeof inner === "object" ? spoilings(inner) : [])].map((other) => ({
      ...value,
      [key]: other,
    })),
  );
}
