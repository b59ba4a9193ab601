import assert from "node:assert/strict";
import { once } from "node:events";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { isApproved } from "../../../server/src/lsp/run/consent";
import { TRUST_GRANTED } from "../../../server/src/lsp/protocol";
import { startLibrary, startServer } from "../../support/libraryServer";
import { ARRIVALS, editorOn, filesIn, isolateRuns, textAt, TITLES } from "./support";

const FILES = { "a.graphql": TITLES, "s.graphql": ARRIVALS };
const WITH_SECRET = { ...FILES, "balgql.toml": '[run.headers]\nAuthorization = "Bearer ${env:LIBRARY_TOKEN}"' };
const agree = (editor) => (editor.answers["window/showMessageRequest"] = () => ({ title: "Send" }));

describe("what a run may send, and where", () => {
  isolateRuns();

  it("is nothing until the workspace is trusted", async () => {
    const { port, url, requests } = await startLibrary();
    const editor = await editorOn(port, FILES, { initializationOptions: { untrustedWorkspace: true } });
    await assert.rejects(editor.run("a.graphql", { url }), /not trusted/);
    assert.equal(requests.length, 0);
    await editor.notify(TRUST_GRANTED);
    assert.equal((await editor.run("a.graphql")).status, 200);
  });

  const AWAY = "https://api.example.invalid/library";
  const client = `import ballerina/graphql;
    function main() returns error? { graphql:Client c = check new ("${AWAY}"); json _ = check c->execute("{ a }"); }`;
  for (const [source, name, listener, files, settings] of [
    ["balgql.toml", "a.graphql", "0", { "balgql.toml": `run.url = "${AWAY}?key=hidden"` }],
    ["the editor's settings", "s.graphql", "0", {}, { run: { url: AWAY } }],
    ["a client's code", "main.bal", "0", { "main.bal": client }],
    ["a listener's host", "a.graphql", '443, {host: "api.example.invalid", secureSocket: {}}', {}],
  ]) {
    it(`is not another machine that ${source} names, if the user declines`, async () => {
      const editor = await editorOn(listener, { ...FILES, ...files }, { initializationOptions: { settings } });
      await assert.rejects(editor.run(name), /Nothing was sent/);
      assert.deepEqual(editor.questions(), [`Send this operation to ${AWAY}? That is not on this machine.`]);
    });
  }

  it("is confirmed once for each address and its headers, unless the caller gave it", async () => {
    let count = 0;
    const session = { messages: { ask: () => (count++, 0) } };
    const countAfter = async (url, rest) => {
      assert.ok(await isApproved(session, { url: new URL(url), isUrlGiven: false, headers: {}, ...rest }));
      return count;
    };
    for (const host of ["localhost", "127.1", "[0::1]"]) assert.equal(await countAfter(`http://${host}`), 0);
    assert.equal(await countAfter(AWAY, { isUrlGiven: true }), 0);
    assert.deepEqual([await countAfter(AWAY), await countAfter(AWAY)], [1, 1]);
    assert.equal(await countAfter(AWAY, { headers: { a: "${env:A}" } }), 2);
    assert.equal(await countAfter("http://127.0.0.1.example.invalid"), 3);
    assert.equal(await countAfter("http://localhost.example.invalid"), 4);
  });

  it("is a secret of the environment only once the user agrees, even on this machine", async () => {
    const { port, url, requests } = await startLibrary();
    const editor = await editorOn(port, WITH_SECRET);
    await editor.run("a.graphql", { url, headers: { "X-Card": "7" } });
    assert.deepEqual([requests.pop().headers.authorization, editor.questions()], [undefined, []]);
    await assert.rejects(editor.run("a.graphql"), /not confirmed/);
    assert.match(editor.questions()[0], /add `LIBRARY_TOKEN` from your environment/);
    assert.equal(requests.length, 0);
    agree(editor);
    await editor.run("a.graphql");
    await editor.run("a.graphql");
    assert.deepEqual([requests[1].headers.authorization, editor.questions().length], ["Bearer s3cret/t0ken", 2]);
  });

  it("keeps the headers of a configured address from any other", async () => {
    const [staging, other] = [await startLibrary(), await startLibrary()];
    const editor = await editorOn(other.port, {
      ...FILES,
      "balgql.toml": `run = { url = "${staging.url}", headers.X-Key = "k" }`,
    });
    await editor.run("a.graphql", { url: other.url });
    assert.equal(other.requests[0].headers["x-key"], undefined);
  });

  it("hides a secret that the server repeats, in whatever way", async () => {
    const replies = [
      (token) => JSON.stringify({ errors: [{ message: `Bad ${token}` }] }).replace("/", "\\/"),
      (token) => `${"x".repeat(185)} ${token}`,
    ];
    const { port } = await startServer(({ headers: { authorization } }, response) => {
      const reply = replies.shift();
      if (reply) response.writeHead(401).end(reply(authorization));
      else response.writeHead(302, { location: `/login/${encodeURIComponent(authorization)}` }).end();
    });
    const editor = await editorOn(port, WITH_SECRET);
    agree(editor);
    await editor.click("a.graphql", "Run");
    const uri = await editor.shown();
    assert.match(textAt(uri), /"Bad Bearer \$\{env:LIBRARY_TOKEN\}"/);
    const failures = [await editor.run("a.graphql").catch(String), await editor.run("a.graphql").catch(String)];
    assert.match(failures.join("\n"), /not JSON.*\n.*redirects/);
    const written = [editor.folder, process.env.XDG_STATE_HOME, dirname(fileURLToPath(uri))].map(filesIn);
    assert.doesNotMatch(JSON.stringify([failures, editor.received, written]), /s3cr/);
  });

  it("is no header that could frame another, and quotes none", async () => {
    const { port, requests } = await startLibrary();
    const editor = await editorOn(port, FILES);
    process.env.LIBRARY_TOKEN = "s3cret\r\nX-Admin: yes";
    for (const [headers, expected] of [
      [{ "X-A": "s3cret\r\nX-Admin: yes" }, /`X-A` has a line break/],
      [{ "X-A": "${env:LIBRARY_TOKEN}" }, /`X-A` has a line break/],
      [{ "X-A: s3cret\r\nX-Admin": "yes" }, /name of a header/],
      [{ "content-length": "0" }, /cannot be set/],
      [{ "X-A": "s3cret", "X-B": 1 }, /`X-B` must be a string/],
      [{ "X-A": "${env:LIBRARY_UNSET}" }, /`LIBRARY_UNSET`, which is not set/],
      ["X-A: s3cret", /must be an object/],
    ]) {
      await assert.rejects(
        editor.run("a.graphql", { headers }),
        ({ message }) => expected.test(message) && !message.includes("s3cret"),
      );
    }
    await assert.rejects(editor.run("a.graphql", { url: `http://me:s3cret@127.0.0.1:${port}` }), /a password in it/);
    await assert.rejects(editor.run("a.graphql", { url: editor.uri("a.graphql") }), /not an HTTP URL/);
    assert.equal(requests.length, 0);
  });

  it("follows a redirect within its server, and none to another", async () => {
    const other = await startLibrary();
    const { port, url, server, requests } = await startServer((request, response) => {
      const location = { "/library": other.url, "/old": "/new", "/loop": "/loop" }[request.url];
      response.writeHead(location ? 307 : 200, location && { location }).end("{}");
    });
    server.on("upgrade", (_, socket) => socket.end(`HTTP/1.1 307 Moved\r\nLocation: ${other.url}\r\n\r\n`));
    const editor = await editorOn(port, FILES);
    const headers = { "X-Key": "k" };
    for (const name of Object.keys(FILES))
      await assert.rejects(editor.run(name, { headers }), /redirects to .*not followed/);
    assert.equal(other.requests.length, 0);
    assert.equal((await editor.run("a.graphql", { url: new URL("/old", url).href, headers })).status, 200);
    assert.equal(requests.at(-1).headers["x-key"], "k");
    await assert.rejects(editor.run("a.graphql", { url: new URL("/loop", url).href }), /redirects over 5 times/);
  });
});

describe("a run that goes wrong", () => {
  isolateRuns();

  it("says that nothing listens", async () => {
    const { port, close } = await startLibrary();
    const editor = await editorOn(port, FILES);
    await close();
    const message = `Nothing answers on port ${port}. Start the service with \`bal run\`.`;
    for (const name of Object.keys(FILES)) await assert.rejects(editor.run(name), { message });
  });

  const endless = (response) => {
    const write = () => response.destroyed || response.write(" ".repeat(2 ** 20), write);
    write();
  };
  for (const [what, reply, expected] of [
    [
      "is not JSON",
      (response) => response.writeHead(502).end("<h1>\nDown</h1>"),
      /\(502 Bad Gateway\) is not JSON.*<h1> Down/,
    ],
    ["is empty", (response) => response.writeHead(404).end(), /404 Not Found.*It is empty/],
    ["wants credentials", (response) => response.writeHead(401).end(), /401 Unauthorized.*Check the credentials/],
    ["never ends", endless, /too large.*8 MiB/],
    ["is too deep", (response) => response.end("[".repeat(9000) + "]".repeat(9000)), /nested over 500/],
    ["breaks off", (response) => response.write("{", () => response.destroy()), /closed the connection/],
    ["is not HTTP", (response) => response.socket.end("hello\r\n"), /does not speak HTTP/],
  ]) {
    it(`says that the answer ${what}`, async () => {
      const { port } = await startServer((_, response) => reply(response));
      await assert.rejects((await editorOn(port, FILES)).run("a.graphql"), expected);
    });
  }

  it("gives an answer of errors, whatever its status", async () => {
    const { port } = await startServer((_, response) => response.writeHead(400).end('{"errors":[{"path":7}]}'));
    assert.deepEqual(await (await editorOn(port, FILES)).run("a.graphql"), {
      status: 400,
      body: { errors: [{ path: 7 }] },
    });
  });

  it("gives up after the timeout, even in the middle of an answer", async () => {
    const { port, server } = await startServer((_, response) => response.write("{"));
    server.on("upgrade", () => undefined);
    const editor = await editorOn(port, { ...FILES, "balgql.toml": "run.timeout = 0.1" });
    for (const name of Object.keys(FILES))
      await assert.rejects(editor.run(name), /did not answer within 0\.1 s.*`run\.timeout`/);
  });

  it("lets typing go on while it waits, and hangs up when it is cancelled", async () => {
    const { port, server } = await startServer(() => undefined);
    const editor = await editorOn(port, FILES);
    const source = new CancellationTokenSource();
    const params = { command: "balgql.runOperation", arguments: [{ uri: editor.uri("a.graphql") }] };
    const running = editor.request("workspace/executeCommand", params, source.token);
    const [, response] = await once(server, "request");
    await editor.open("a.graphql");
    assert.equal((await editor.replace("a.graphql", "title", "titel")).length, 1);
    source.cancel();
    await Promise.all([assert.rejects(running, /Cancelled\. If the service/), once(response, "close")]);
  });

  it("does not keep a lens waiting, and tells of a later failure in a message", async () => {
    const { port, server } = await startServer(() => undefined);
    const editor = await editorOn(port, FILES);
    const [result, [, response]] = await Promise.all([editor.click("a.graphql", "Run"), once(server, "request")]);
    assert.equal(result, null);
    response.end("late");
    await editor.told(/not JSON.*late/);
  });
});
