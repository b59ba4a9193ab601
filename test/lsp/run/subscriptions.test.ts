import assert from "node:assert/strict";
import { once } from "node:events";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { WebSocketServer } from "ws";
import { ANSWER_CHANGED, CLIENT_COMMANDS } from "../../../server/src/lsp/protocol";
import { ALIEN, DUNE, startLibrary, startServer } from "../../support/libraryServer";
import { ARRIVALS, editorOn, isolateRuns, textAt } from "./support";

const FILES = { "s.graphql": ARRIVALS };
const eventOf = ({ title }) => ({ data: { arrivals: { title } } });

/** It accepts the connection, and leaves the subscription to `reply`. */
async function scripted(reply) {
  const { server, port } = await startServer(() => undefined);
  new WebSocketServer({ server }).on("connection", (socket) => {
    const send = (message) => socket.send(JSON.stringify(message));
    socket.on("message", (text) => {
      const { type, id } = JSON.parse(text);
      if (type === "connection_init") send({ type: "connection_ack" });
      if (type === "subscribe") reply({ socket, send, id });
    });
  });
  return editorOn(port, FILES);
}

describe("a subscription", () => {
  isolateRuns();

  it("gives its events when the service ends it, and has its headers on the upgrade", async () => {
    const { port, events, requests } = await startLibrary();
    const running = (await editorOn(port, FILES)).run("s.graphql", { headers: { "X-Card": "7" } });
    await once(events, "subscribed");
    for (const item of [DUNE, ALIEN]) events.emit("arrival", item);
    events.emit("end");
    assert.deepEqual(await running, { status: 101, body: [DUNE, ALIEN].map(eventOf) });
    const { headers } = requests[0];
    assert.deepEqual([headers["x-card"], headers["sec-websocket-protocol"]], ["7", "graphql-transport-ws"]);
  });

  it("ends when its request is cancelled", async () => {
    const { port, events } = await startLibrary();
    const editor = await editorOn(port, FILES);
    const source = new CancellationTokenSource();
    const params = { command: "balgql.runOperation", arguments: [{ uri: editor.uri("s.graphql") }] };
    const running = editor.request("workspace/executeCommand", params, source.token);
    await once(events, "subscribed");
    source.cancel();
    assert.deepEqual((await Promise.all([running, once(events, "unsubscribed")]))[0], { status: 101, body: [] });
  });

  it("streams to a file until its lens stops it", async () => {
    const { port, events } = await startLibrary();
    const editor = await editorOn(port, FILES);
    await Promise.all([editor.click("s.graphql", "Run"), once(events, "subscribed")]);
    const uri = await editor.shown();
    assert.match(textAt(uri), /Listening: 0 events/);
    await Promise.all([
      editor.click("s.graphql", "Stop"),
      once(events, "unsubscribed"),
      editor.told(/^Arrivals: Stopped/),
    ]);
    assert.match(textAt(uri), /Stopped after/);
    assert.deepEqual(
      (await editor.lenses("s.graphql")).map(({ title }) => title),
      ["Run"],
    );
  });

  it("streams to a client's own view, newest first, keeps only the last, and gives way to the next run", async () => {
    const { port, events } = await startLibrary();
    const editor = await editorOn(port, FILES, {
      initializationOptions: { clientCommands: Object.values(CLIENT_COMMANDS) },
    });
    const run = () =>
      editor.request("workspace/executeCommand", {
        command: "balgql.runOperation",
        arguments: [{ uri: editor.uri("s.graphql") }, { announce: true }],
      });
    await Promise.all([run(), once(events, "subscribed")]);
    for (let number = 1; number <= 250; number++) events.emit("arrival", { ...DUNE, title: `Part ${number}` });
    const { text } = await editor.until(() => editor.all(ANSWER_CHANGED).find((one) => one.text.includes("Part 250")));
    assert.match(text, /250 events, of which the last 200 are kept\n\[\n {2}\/\/ Event 250/);
    assert.equal(text.match(/Part \d+/g).at(-1), "Part 51");

    await Promise.all([run(), once(events, "unsubscribed"), once(events, "subscribed")]);
    assert.match(editor.all(ANSWER_CHANGED).at(-1).text, /Listening: 0 events/);
  });

  it("reads the refusal that Ballerina sends, which departs from the protocol", async () => {
    const payload = { errors: [{ message: "No such field." }] };
    const editor = await scripted(({ send, id }) => send({ type: "error", id, payload }));
    assert.deepEqual((await editor.run("s.graphql")).body, [payload]);
  });

  it("answers a ping, without which Ballerina hangs up", async () => {
    const editor = await scripted(({ socket, send, id }) => {
      socket.once("message", (text) => JSON.parse(text).type === "pong" && send({ type: "complete", id }));
      send({ type: "ping" });
    });
    assert.deepEqual((await editor.run("s.graphql")).body, []);
  });

  for (const [what, reply, expected] of [
    ["hangs up", ({ socket }) => socket.close(4401, "Unauthorized"), /closed the connection \(4401: Unauthorized\)/],
    ["sends what is not JSON", ({ socket }) => socket.send("hello"), /not a message of/],
    ["sends too much", ({ socket }) => socket.send("x".repeat(9 * 2 ** 20)), /too large/],
  ]) {
    it(`says that the service ${what}`, async () => assert.rejects((await scripted(reply)).run("s.graphql"), expected));
  }

  it("says that the service has none", async () => {
    const { port } = await startServer((_, response) => response.writeHead(404).end());
    await assert.rejects((await editorOn(port, FILES)).run("s.graphql"), /refused the subscription with status 404/);
  });
});
