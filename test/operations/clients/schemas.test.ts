import assert from "node:assert/strict";
import { mock } from "node:test";
import { Engine } from "../../../server/src/syntax/tree/engine";
import { diagnosticsOf } from "../../../server/src/features/diagnostics/diagnostics";
import { MANIFEST, pathOf, workspaceOf } from "../../support/workspace";

const IMPORTS = "import ballerina/graphql; import ballerina/http;\n";
const body = (field) => `{ resource function get ${field}() returns int => 1; }`;
const serving = (field, path = "/api", port = 9090) =>
  `${IMPORTS}service ${path} on new graphql:Listener(${port}) ${body(field)}`;
const asking = (document, url = '"localhost:9090/api"', declarations = "") =>
  `${IMPORTS}${declarations}
   function ask() returns error? { graphql:Client c = check new (${url}); json a = check c->execute("${document}"); }`;

async function open(files, path = "client.bal") {
  const opened = await workspaceOf(files);
  const check = async () => {
    const diagnostics = await diagnosticsOf(opened.workspace, opened.project.packageOf(pathOf(path)));
    return diagnostics.map(({ code, place }) => `${code} ${place.file.textOf(place.span)}`);
  };
  return { ...opened, check };
}

const found = async (files, path) => (await open(files, path)).check();
const WRONG = ["INVALID_OPERATION wrong"];

describe("operations: which schema", () => {
  const LISTENERS = {
    "a constant": `const PORT = 9000 + 90; service /api on new graphql:Listener(PORT) BODY`,
    "a configurable default": `configurable int port = 9090; listener graphql:Listener l = new (port); service /api on l BODY`,
    "an http:Listener": `listener http:Listener h = new (port = 9090); service "/api/" on new graphql:Listener(h) BODY`,
    "the default listener": `listener http:Listener h = http:getDefaultListener(); service /api on new graphql:Listener(h) BODY`,
    "attach, in a function": `function main() returns error? { graphql:Service s = service object BODY; graphql:Listener l = check new (9090); check l.attach(s, ["api"]); }`,
    "attach, of a module variable": `graphql:Service s = service object BODY; listener graphql:Listener l = new (9090); function init() returns error? { check l.attach(s, name = "/api"); }`,
  };
  for (const [name, source] of Object.entries(LISTENERS)) {
    it(`finds a port through ${name}`, async () => {
      const service = IMPORTS + source.replace("BODY", body("right"));
      assert.deepEqual(await found({ "client.bal": asking("{ right wrong }"), "service.bal": service }), WRONG);
    });
  }

  const URLS = [
    ['"https://127.0.0.1:9090/api/?a=1"', WRONG],
    ["string `http://${HOST}:${port}/api`", WRONG],
    ['"http://" + HOST + ":9090/api"', WRONG],
    ['"localhost:9091/api"', []],
    ['"localhost:9090/other"', []],
    ['"localhost/api"', []],
    ['"example.com:9090/api"', []],
    ['"not a url"', []],
  ];
  for (const [url, expected] of URLS) {
    it(`${expected.length > 0 ? "matches" : "does not match"} ${url}`, async () => {
      const client = asking("{ wrong }", url, 'const HOST = "localhost"; configurable int port = 9090;');
      assert.deepEqual(await found({ "client.bal": client, "service.bal": serving("right") }), expected);
    });
  }

  it("warns only if the document fits none of several, and as the nearest would", async () => {
    const services = { "a.bal": serving("one"), "b.bal": serving("two") };
    assert.deepEqual(await found({ ...services, "client.bal": asking("{ two }") }), []);
    assert.deepEqual(await found({ ...services, "client.bal": asking("{ two wrong }") }), WRONG);
  });

  it("is silent if one of them cannot be exported, or may be on that port", async () => {
    const files = { "client.bal": asking("{ wrong }"), "a.bal": serving("one") };
    assert.deepEqual(await found({ ...files, "b.bal": serving("two").replace("int", "Missing") }), []);
    assert.deepEqual(
      await found({ ...files, "b.bal": `${serving("wrong", "/api", "p")} configurable int p = ?;` }),
      [],
    );
  });

  it("takes the client's own package first, and its tests' services only for its tests", async () => {
    const files = {
      "app/Ballerina.toml": MANIFEST,
      "app/client.bal": asking("{ wrong }"),
      "other.bal": serving("wrong"),
    };
    assert.deepEqual(await found({ ...files, "app/service.bal": serving("right") }, "app/client.bal"), WRONG);
    assert.deepEqual(await found({ ...files, "app/tests/mock.bal": serving("right") }, "app/client.bal"), []);
  });

  it("looks beside the client in a Ballerina workspace, and under balgql.toml", async () => {
    const files = {
      "app/Ballerina.toml": MANIFEST,
      "app/client.bal": asking("{ wrong }"),
      "api/Ballerina.toml": MANIFEST.replace("shop", "api"),
      "api/service.bal": serving("right"),
    };
    const cases = [
      [{}, []],
      [{ "balgql.toml": "" }, WRONG],
      [{ "Ballerina.toml": '[workspace]\npackages = ["app", "api"]' }, WRONG],
    ];
    for (const [extra, expected] of cases) {
      const { workspace, check } = await open({ ...files, ...extra }, "app/client.bal");
      workspace.folders = [pathOf("app")];
      assert.deepEqual(await check(), expected);
    }
  });

  it("knows what a subgraph adds", async () => {
    const service = `import ballerina/graphql; import ballerina/graphql.subgraph;
      @subgraph:Entity {key: "id", resolveReference: find} type Star record {| int id; |};
      @subgraph:Subgraph service /api on new graphql:Listener(9090) { resource function get star() returns Star => {id: 1}; }`;
    const document = String.raw`{ _service { sdl } _entities(representations: [{__typename: \"Star\", id: 1}]) { ... on Star { id wrong } } }`;
    assert.deepEqual(await found({ "service.bal": service, "client.bal": asking(document) }), WRONG);
    const nameless = asking("{ _entities(representations: [{id: 1}]) { __typename } }");
    assert.deepEqual(await found({ "service.bal": service, "client.bal": nameless }), ["INVALID_OPERATION {id: 1}"]);
  });
});

describe("operations: `clients` in balgql.toml", () => {
  const REMOTE = '"https://example.com/graphql"';
  const naming = (target) => ({ "balgql.toml": `[[clients]]\nurl = "https://example.com:443/graphql/"\n${target}` });

  it("names an SDL file, and follows its changes", async () => {
    const { check, disk } = await open({
      ...naming('schema = "remote.graphql"'),
      "remote.graphql": "scalar Decimal type Query { right(all: [Int], price: Decimal): Int }",
      "client.bal": asking(String.raw`{ right(all: 1, price: \"1\") @cached wrong }`, REMOTE),
    });
    assert.deepEqual(await check(), WRONG);
    disk.set(pathOf("remote.graphql"), `${disk.get(pathOf("remote.graphql"))} extend type Query { wrong: Int }`);
    assert.deepEqual(await check(), []);
  });

  it("names a service, by its file and base path", async () => {
    const services = `${serving("right", "/a")} service /b on new graphql:Listener(1) ${body("wrong")}`;
    const files = { "api/service.bal": services, "client.bal": asking("{ wrong }", REMOTE) };
    assert.deepEqual(await found({ ...files, ...naming('service = "api/service.bal"\nbasePath = "/a"') }), WRONG);
    assert.deepEqual(await found({ ...files, ...naming('service = "api"') }), []);
  });

  const UNUSABLE = [
    'schema = "missing.graphql"',
    'schema = "bad.graphql"',
    'service = "missing"',
    'service = "client.bal"',
  ];
  for (const target of UNUSABLE) {
    it(`says once that ${target} gives no schema`, async () => {
      const client = asking("{ a }", REMOTE).replace("json a", 'json b = check c->execute("{ b }"); json a');
      assert.deepEqual(
        await found({ ...naming(target), "bad.graphql": "type Query { a: Missing }", "client.bal": client }),
        ["INVALID_SETTING https://example.com:443/graphql/"],
      );
    });
  }
});

describe("operations: as files change", () => {
  it("follows edits of the service and of the client, and new files", async () => {
    const { workspace, project, disk, check } = await open({ "client.bal": asking("{ wrong }") });
    assert.deepEqual(await check(), []);
    disk.set(pathOf("service.bal"), serving("right"));
    workspace.project.disk.refresh();
    assert.deepEqual(await check(), WRONG);
    project.setText(pathOf("client.bal"), `\n\n${asking("{ right   wrong }")}`);
    assert.deepEqual(await check(), WRONG);
    project.setText(pathOf("service.bal"), serving("wrong"));
    assert.deepEqual(await check(), ["INVALID_OPERATION right"]);
    project.setText(pathOf("service.bal"), serving("wrong", "/api", 9091));
    assert.deepEqual(await check(), []);
  });

  it("reads again only the file that changed, and parses none that lacks GraphQL", async () => {
    const files = {
      "client.bal": asking("{ wrong }"),
      "service.bal": serving("right"),
      "plain.bal": "function main() {}",
    };
    const { project, reads, check } = await open(files);
    await check();
    assert.equal(project.file(pathOf("plain.bal")).isParsed, false);

    const [parse, list] = [mock.method(Engine.prototype, "parse"), counting(project.fileSystem, "list")];
    reads.length = 0;
    project.setText(pathOf("client.bal"), asking("{ right wrong }"));
    assert.deepEqual(await check(), WRONG);
    parse.mock.restore();
    assert.deepEqual([parse.mock.callCount(), list.stop(), reads], [1, 0, []]);
  });

  it("does nothing for code with no client calls", async () => {
    const { project, reads, check } = await open({ "a.bal": serving("one"), "b.bal": serving("two") }, "a.bal");
    const codeWith = counting(project.file(pathOf("a.bal")).bodies, "codeWith");
    await check();
    assert.deepEqual([codeWith.stop(), reads], [0, [pathOf("a.bal")]]);
  });
});

function counting(object, method) {
  const original = object[method];
  let count = 0;
  object[method] = (...given) => (count++, original(...given));
  return { stop: () => ((object[method] = original), count) };
}
