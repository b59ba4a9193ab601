import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { validations } from "../../server/src/operations/validationCache";
import { service } from "../support/expect";
import { MANIFEST } from "../support/workspace";
import { closeEditors, startEditor, textAt } from "./support/editor";

const WARNED = ["INVALID_OPERATION"];
const CONFIG = "schema: api/main.bal\ndocuments: web/*.graphql\n";
const FILES = {
  ".graphqlrc.yml": CONFIG,
  "api/Ballerina.toml": MANIFEST,
  "api/main.bal": `${service(`
    resource function get greeting() returns string { return ""; }
    resource function get book() returns Book? => ();
    resource function subscribe ticks() returns stream<int> => [1].toStream();`)}
    type Book record {| string title; int pages; |};`,
  "api/tests/q.graphql": "{ greeting book { pages } }",
  "web/a.graphql": "query Greet { greeting }",
  "web/b.graphql": "query Read { book { ...Cover } }",
  "web/cover.graphql": "fragment Cover on Book { title }",
  "web/z.graphql": "{ greeting }",
  "other/x.graphql": "{ greeting nope }",
};

describe("files of operations in an editor", () => {
  afterEach(closeEditors);
  let editor;
  beforeEach(async () => (editor = await startEditor(FILES)));

  it("follow the unsaved service, the open one first, and only if the edit concerns them", async () => {
    await editor.open("web/z.graphql");
    await editor.open("api/main.bal");
    await editor.replace("api/main.bal", "title", "name");
    await editor.expectCodes("web/cover.graphql", WARNED);
    editor.received = [];
    const { count } = validations;
    await editor.replace("api/main.bal", "greeting", "salute");
    await editor.expectCodes("web/a.graphql", WARNED);
    const order = ["api/main.bal", "web/z.graphql", "api/tests/q.graphql", "web/a.graphql"];
    assert.deepEqual(
      editor.all("textDocument/publishDiagnostics").map(({ uri }) => uri),
      order.map(editor.uri),
    );
    assert.equal(validations.count - count, 3);
  });

  it("lose their warnings when the edit is given up", async () => {
    await editor.open("api/main.bal");
    await editor.replace("api/main.bal", "greeting", "salute");
    await editor.expectCodes("web/a.graphql", WARNED);
    await editor.close("api/main.bal");
    await editor.expectCodes("web/a.graphql", []);
  });

  it("are checked again once a syntax error in the service is mended", async () => {
    await editor.open("api/main.bal");
    await editor.replace("api/main.bal", 'return "";', 'return "" +;');
    assert.deepEqual(await editor.open("web/a.graphql", "{ nope }"), []);
    await editor.replace("api/main.bal", " +;", ";");
    await editor.expectCodes("web/a.graphql", WARNED);
  });

  it("follow an unsaved fragment, and one in a file that is not yet on disk", async () => {
    await editor.open("web/cover.graphql");
    await editor.replace("web/cover.graphql", "Cover", "Jacket");
    await editor.expectCodes("web/b.graphql", WARNED);
    await editor.open("web/new.graphql", "fragment Cover on Book { pages }");
    await editor.expectCodes("web/b.graphql", []);
  });

  it("follow the disk: a new file, a deleted one, and the configuration", async () => {
    await editor.open("api/main.bal");
    const write = (files) => {
      editor.write(files);
      return editor.reportChanges(...Object.keys(files));
    };
    await write({ "web/new.graphql": "{ nope }" });
    await editor.expectCodes("web/new.graphql", WARNED);
    await write({ ".graphqlrc.yml": "schema: [" });
    await editor.expectCodes(".graphqlrc.yml", ["INVALID_SETTING"]);
    assert.deepEqual(editor.codes("web/new.graphql"), []);
    await write({ ".graphqlrc.yml": CONFIG });
    await editor.expectCodes(".graphqlrc.yml", []);
    assert.deepEqual(editor.codes("web/new.graphql"), WARNED);
    rmSync(editor.path("web/new.graphql"));
    await editor.reportChanges("web/new.graphql");
    await editor.expectCodes("web/new.graphql", []);
  });

  it("have hover, and definition at the resolver and at a fragment", async () => {
    await editor.open("web/b.graphql");
    assert.match((await editor.ask("hover", "web/b.graphql", "bo‸ok")).contents.value, /Query.book: Book/);
    const expectDefinition = async (marked, name, text) => {
      const [{ uri, range }] = await editor.ask("definition", "web/b.graphql", marked);
      assert.deepEqual([uri, textAt(editor.read(name), range)], [editor.uri(name), text]);
    };
    await expectDefinition("bo‸ok", "api/main.bal", "book");
    await expectDefinition("Co‸ver", "web/cover.graphql", "Cover");
    await editor.replace("web/b.graphql", " } }", "");
    await expectDefinition("Co‸ver", "web/cover.graphql", "Cover");
  });

  for (const [name, marked, labels] of [
    ["web/new.graphql", "‸", "query subscription fragment"],
    ["web/new.graphql", "{ book { ...‸ } }", "Cover on"],
    ["web/new.graphql", "fragment F on Book { ‸", "title pages __typename"],
    ["api/new.graphql", "subscription { ti‸ }", "ticks __typename"],
    ["api/new.graphql", "{ viewer ‸ }", ""],
    ["other/new.graphql", "{ ‸ }", ""],
  ]) {
    it(`offer "${labels}" in ${name} at "${marked}"`, async () => {
      await editor.open(name, marked.replace("‸", ""));
      const offered = await editor.ask("completion", name, marked);
      assert.equal(offered.map(({ label }) => label).join(" "), labels);
    });
  }

  it("have an outline", async () => {
    await editor.open(
      "web/a.graphql",
      "query Greet { hi: greeting book { title } }\n{ book {\nfragment F on Book { pages }",
    );
    const outline = await editor.request("textDocument/documentSymbol", editor.about("web/a.graphql"));
    assert.deepEqual(
      outline.map(({ name, detail, children }) => [name, detail, children.map((child) => child.name).join()]),
      [
        ["Greet", "query", "greeting,book"],
        ["query", undefined, "book"],
        ["F", "fragment on Book", "pages"],
      ],
    );
  });

  it("have quick fixes", async () => {
    const [{ range }] = await editor.open("web/a.graphql", "{ greting }");
    const [fix] = await editor.request(
      "textDocument/codeAction",
      editor.about("web/a.graphql", { range, context: {} }),
    );
    await editor.apply("web/a.graphql", fix.edit.documentChanges[0].edits);
    assert.deepEqual([editor.text("web/a.graphql"), await editor.diagnostics("web/a.graphql")], ["{ greeting }", []]);
  });

  for (const [name, text] of [
    ["other/x.graphql", "query A { greeting nope }"],
    ["web/types.graphql", "type Query { greeting: Int"],
  ]) {
    it(`get nothing as ${name}`, async () => {
      assert.deepEqual(await editor.open(name, text), []);
      assert.equal(await editor.ask("hover", name, "gree‸ting"), null);
      assert.deepEqual(await editor.request("textDocument/documentSymbol", editor.about(name)), []);
      assert.deepEqual((await editor.request("textDocument/codeLens", editor.about(name))) ?? [], []);
    });
  }
});
