import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { temporaryFolder } from "../../support/folders";
import { serviceOn, startLibrary, startServer } from "../../support/libraryServer";
import { MANIFEST } from "../../support/workspace";
import { positionIn } from "../support/editor";
import { editorOn, filesIn, isolateRuns, textAt, TITLES } from "./support";

const BOTH = { status: 200, body: { data: { items: [{ title: "Dune" }, { title: "Alien" }] } } };
const ONE = "query One($id: ID!, $brief: Boolean = false) { item(id: $id) { title id @skip(if: $brief) } }";

function clientOf(url, document) {
  return `import ballerina/graphql;
function main() returns error? {
    graphql:Client library = check new ("${url}");
    json answer = check library->execute(${document});
}`;
}

describe("running an operation", () => {
  isolateRuns();

  it("goes to the service's own port and base path, and asks and shows nothing", async () => {
    const { port } = await startLibrary();
    const editor = await editorOn(port, { "a.graphql": TITLES });
    assert.deepEqual(await editor.run("a.graphql"), BOTH);
    assert.deepEqual(
      editor.received.filter(({ method }) => method.startsWith("window/show")),
      [],
    );
  });

  it("finds a service that listens only on IPv6", async function () {
    const { port } = (await startLibrary({ host: "::1" }).catch(() => undefined)) ?? this.skip();
    assert.deepEqual(await (await editorOn(port, { "a.graphql": TITLES })).run("a.graphql"), BOTH);
  });

  it("uses https if the listener has it, and trusts the listener's certificate and no other", async () => {
    const folder = temporaryFolder();
    const words =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert";
    execFileSync("openssl", words.split(" "), { cwd: folder, stdio: "ignore" });
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(folder, name), "utf8"));
    const { port } = await startLibrary({ tls: { key, cert } });
    const listener = `${port}, secureSocket = {key: {certFile: "public.crt", keyFile: "private.key"}}`;
    const editor = await editorOn(listener, { "a.graphql": TITLES });
    await assert.rejects(editor.run("a.graphql"), /certificate of localhost:\d+ is not trusted.*NODE_EXTRA_CA_CERTS/);
    editor.write({ "public.crt": cert });
    assert.deepEqual(await editor.run("a.graphql"), BOTH);
  });

  it("still reaches a service whose code has errors", async () => {
    const { port } = await startLibrary();
    const broken = serviceOn(port).replace("returns Item?", "returns json");
    assert.deepEqual(
      await (await editorOn(port, { "a.graphql": TITLES, "service.bal": broken })).run("a.graphql"),
      BOTH,
    );
  });

  it("takes the address from the settings, and adds the base path if it has none", async () => {
    const [own, other] = [await startLibrary(), await startLibrary()];
    const settings = `[run]\nurl = "http://127.0.0.1:${other.port}"\nheaders = { X-Card = "7" }`;
    const editor = await editorOn(own.port, { "a.graphql": TITLES, "balgql.toml": settings });
    assert.deepEqual(await editor.run("a.graphql"), BOTH);
    assert.deepEqual([own.requests.length, other.requests[0].headers["x-card"], editor.questions()], [0, "7", []]);
  });

  for (const [variable, listener, config] of [
    ["int port = 0", "port", "port = PORT"],
    ["record {| int port; |} server = ?", "server.port", "[acme.shop.server]\nport = PORT"],
    ["int port = PORT", "port", "[other]\nport = 0"],
  ]) {
    it(`takes the port of \`configurable ${variable}\` as \`bal run\` would`, async () => {
      const { port } = await startLibrary();
      const files = { "Ballerina.toml": MANIFEST, "a.graphql": TITLES, "Config.toml": config.replace("PORT", port) };
      const editor = await editorOn(listener, {
        ...files,
        "port.bal": `configurable ${variable.replace("PORT", port)};`,
      });
      assert.deepEqual(await editor.run("a.graphql"), BOTH);
    });
  }

  it("says when the port is known only at run time", async () => {
    const editor = await editorOn("choosePort()", { "a.graphql": TITLES });
    await assert.rejects(editor.run("a.graphql"), /port cannot be read from the code.*`run\.url`/);
  });

  it("sends the unsaved operation with only the fragments that it needs, from any file", async () => {
    let sent = "";
    const { port, requests } = await startServer((request, response) =>
      request.on("data", (chunk) => (sent += chunk)).on("end", () => response.end("{}")),
    );
    const editor = await editorOn(port, {
      "a.graphql": "",
      "b.graphql": "fragment B on Item { id }\nfragment C on Item { id }",
    });
    await editor.open("a.graphql", `${TITLES}\nquery Deep { items { ...A } }\nfragment A on Item { ...B }`);
    await editor.run("a.graphql", { operationName: "Deep" });
    assert.deepEqual(JSON.parse(sent), {
      query: "query Deep { items { ...A } }\n\nfragment A on Item { ...B }\n\nfragment B on Item { id }",
      operationName: "Deep",
      variables: {},
    });
    assert.equal(requests[0].headers["content-type"], "application/json");
  });

  it("leaves out what a front end's library would, and what only that uses", async () => {
    const { port } = await startLibrary();
    const text = `query Cached($size: Int # of the cover
      ) { items @connection(key: "all") { title cover(size: $size) @client { ...Cover } } }
      query Mixed($size: Int, $brief: Boolean! = true) { items { title @nonreactive id @skip(if: $brief) cover(size: $size) @client } }
      fragment Cover on Image { url }`;
    const editor = await editorOn(port, { "a.graphql": text });
    for (const operationName of ["Cached", "Mixed"]) {
      const { body } = await editor.run("a.graphql", { operationName });
      assert.equal(body.errors, undefined);
      assert.deepEqual(
        body.data.items.map(({ title }) => title),
        ["Dune", "Alien"],
      );
    }
  });

  it("takes an empty name for none, and headers that were copied from a browser", async () => {
    const { port, requests } = await startLibrary();
    const editor = await editorOn(port, { "a.graphql": TITLES });
    const headers = { "Content-Type": "application/json; charset=utf-8", "Accept-Encoding": "gzip" };
    assert.deepEqual(await editor.run("a.graphql", { operationName: "", headers }), BOTH);
    assert.equal(requests[0].headers["content-type"], "application/json");
    assert.equal(requests[0].headers["accept-encoding"], "identity");
  });

  it("picks an operation by position, and says when none or several are meant", async () => {
    const { port } = await startLibrary();
    const text = `${ONE}\n\n${TITLES}`;
    const editor = await editorOn(port, { "a.graphql": text, "b.graphql": "{ items { title }" });
    assert.deepEqual(await editor.run("a.graphql", { position: positionIn(text, "{ it‸ems") }), BOTH);
    await assert.rejects(editor.run("a.graphql"), /several operations/);
    await assert.rejects(editor.run("a.graphql", { operationName: "Two" }), /no operation `Two`/);
    await assert.rejects(editor.run("b.graphql"), /Nothing was sent\. This is not valid GraphQL/);
    await assert.rejects(editor.run("Ballerina.toml"), /has no operations/);
    await assert.rejects(editor.run("gone.graphql"), /There is no file .*gone\.graphql/);
  });

  it("sends a file of an unknown API only to an address that it is given", async () => {
    const { port, url } = await startLibrary();
    const editor = await editorOn(port, { "a.graphql": "{ __typename }" });
    await assert.rejects(editor.run("a.graphql"), /not known which service/);
    assert.deepEqual((await editor.run("a.graphql", { url })).body, { data: { __typename: "Query" } });
  });

  it("sends a client's document to the client's address, but not one that is computed", async () => {
    const { port, url } = await startLibrary();
    const editor = await editorOn(port, {
      "main.bal": clientOf(url, '"{ items " + "{ title } }"'),
      "tests/computed.bal": clientOf(url, "string `{ items(first: ${count()}) { title } }`").replace("main", "other"),
    });
    assert.deepEqual(await editor.run("main.bal", { position: positionIn(editor.read("main.bal"), "exe‸cute") }), BOTH);
    await editor.click("main.bal", "Run");
    assert.match(textAt(await editor.shown()), /"title": "Alien"/);
    assert.deepEqual(await editor.lenses("tests/computed.bal"), []);
    await assert.rejects(editor.run("tests/computed.bal"), /put together while the program runs/);
  });

  it("asks which service is meant where two could answer", async () => {
    const [first, second] = [await startLibrary(), await startLibrary()];
    const editor = await editorOn(first.port, { "a.graphql": TITLES, "twin.bal": serviceOn(second.port) });
    editor.answers["window/showMessageRequest"] = ({ actions }) =>
      actions.find(({ title }) => title.includes(second.port));
    assert.deepEqual(await editor.run("a.graphql"), BOTH);
    assert.deepEqual([first.requests.length, second.requests.length], [0, 1]);
  });

  it("remembers the variables that a program gives", async () => {
    const editor = await editorOn((await startLibrary()).port, { "a.graphql": ONE });
    const answer = await editor.run("a.graphql", { variables: { id: "2", brief: true } });
    assert.deepEqual(answer.body, { data: { item: { title: "Alien" } } });
    assert.deepEqual(await editor.run("a.graphql"), answer);
  });

  it("asks the user for variables once, and keeps them out of the project and beyond the session", async () => {
    const { port, requests } = await startLibrary();
    const editor = await editorOn(port, { "a.graphql": ONE });
    const project = filesIn(editor.folder);
    assert.equal(await editor.click("a.graphql", "Run"), null);
    const uri = await editor.shown();
    assert.match(textAt(uri), /^ {2}"id": "1", \/\/ ID!\n {2}\/\/ "brief": false, \/\/ Boolean$/m);
    assert.equal(requests.length, 0);

    writeFileSync(fileURLToPath(uri), '{\n"id": 2 2}');
    await assert.rejects(editor.click("a.graphql", "Run"), /Line 2 is not JSON: comma expected/);
    writeFileSync(fileURLToPath(uri), '{"id": "2", /* mine */}');
    await editor.click("a.graphql", "Run");
    assert.match(textAt(await editor.shown(1)), /"title": "Alien"/);
    assert.deepEqual(filesIn(editor.folder), project);

    const later = await editorOn(port);
    assert.equal((await later.run(editor.uri("a.graphql"))).body.data.item.title, "Alien");
  });

  it("shows the answer as text, with its status and time, and leads from an error to its resolver", async () => {
    const text = "query Due { mine: loans { what: item { title } } }";
    const editor = await editorOn((await startLibrary()).port, { "a.graphql": text });
    await editor.click("a.graphql", "Run");
    const [heading, outcome, failure] = textAt(await editor.shown()).split("\n");
    assert.match(heading, /^\/\/ query Due → http:\/\/localhost:\d+\/library$/);
    assert.match(outcome, /^\/\/ 200 OK in [\d.]+ m?s$/);
    assert.ok(failure.startsWith(`// mine[1].what failed in Loan.item, at ${editor.path("types.bal")}:`), failure);

    await editor.open("types.bal", `\n\n${editor.read("types.bal")}`);
    const start = { line: 0, character: 3 };
    const params = editor.about("a.graphql", { range: { start, end: start }, context: { diagnostics: [] } });
    const actions = await editor.request("textDocument/codeAction", params);
    assert.deepEqual(
      actions.map(({ title }) => title),
      ["Run Due", "Go to Loan.item, which failed at mine[1].what"],
    );
    const { range } = await editor.request("workspace/executeCommand", actions[1].command);
    assert.match(editor.text("types.bal").split("\n")[range.start.line].slice(range.start.character), /^item\b/);
    assert.equal(await editor.shown(1), editor.uri("types.bal"));
  });

  it("tells a client that cannot open files where the answer is", async () => {
    const editor = await editorOn((await startLibrary()).port, { "a.graphql": TITLES }, { capabilities: {} });
    await editor.click("a.graphql", "Run");
    const { message } = await editor.told(/^The answer is in /);
    assert.match(readFileSync(message.replace("The answer is in ", ""), "utf8"), /Dune/);
  });
});

describe("trying a resolver", () => {
  isolateRuns();

  it("opens an operation outside the project that is checked, completed and run against the service", async () => {
    const editor = await editorOn((await startLibrary()).port);
    const project = filesIn(editor.folder);
    const { uri } = await editor.click("service.bal", "Try", 3);
    assert.equal(await editor.shown(), uri);
    assert.match(textAt(uri), /^mutation Borrow\(\$request: LoanRequest!\) \{\n {2}borrow\(request: \$request\)/);
    assert.deepEqual(await editor.open(uri, textAt(uri)), []);
    const items = await editor.ask("completion", uri, "‸reason");
    assert.ok(items.some(({ label }) => label === "reason"));

    await editor.click(uri, "Run");
    await editor.click(uri, "Run");
    assert.match(textAt(await editor.shown(2)), /"reason": "Item 1 is on loan\."/);
    assert.match((await editor.replace(uri, "reason", "raisin"))[0].message, /raisin/);
    assert.deepEqual(filesIn(editor.folder), project);
  });

  it("follows the service until the user edits the operation, and then never overwrites it", async () => {
    const { port } = await startLibrary();
    const editor = await editorOn(port);
    const tryItem = async () => (await editor.click("service.bal", "Try", 1)).uri;
    const uri = await tryItem();
    editor.write({ "service.bal": serviceOn(port).replace("int id)", "int id, boolean brief = true)") });
    assert.equal(await tryItem(), uri);
    assert.match(textAt(uri), /\$brief: Boolean! = true/);

    writeFileSync(fileURLToPath(uri), "{ item(id: 1, brief: true) { id } }");
    assert.equal(await tryItem(), uri);
    editor.write({ "service.bal": serviceOn(port) });
    assert.match(await tryItem(), /Query\.item\.1\.graphql$/);
    assert.equal(textAt(uri), "{ item(id: 1, brief: true) { id } }");
  });

  it("is for its own service among the like ones of a file", async () => {
    const [first, second] = [await startLibrary(), await startLibrary()];
    const twin = `service /other on new graphql:Listener(${first.port}) { resource function get items() returns Item[] => []; }`;
    const editor = await editorOn(0, { "service.bal": `${serviceOn(second.port)}\n${twin}` });
    assert.equal((await editor.run((await editor.click("service.bal", "Try")).uri)).status, 200);
    assert.deepEqual([first.requests.length, second.requests.length, editor.questions()], [0, 1, []]);
  });

  it("refuses while the schema is not known", async () => {
    const editor = await editorOn(0, { "service.bal": serviceOn(0).replace("returns Item?", "returns json") });
    await assert.rejects(editor.click("service.bal", "Try"), /\/library has errors/);
  });
});
