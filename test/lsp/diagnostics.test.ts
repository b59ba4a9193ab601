import assert from "node:assert/strict";
import { MANIFEST } from "../support/workspace";
import { service } from "../support/expect";
import { closeEditors, SHOP, startEditor, textAt } from "./support/editor";

const REUSE = service(
  "resource function get a() returns B => {};\nremote function b(B b) returns int => 1;",
  "type B record {int n = 0;};",
);

describe("the server's diagnostics", () => {
  afterEach(closeEditors);

  it("follows unsaved edits, with versions and related places", async () => {
    const editor = await startEditor(SHOP);
    assert.deepEqual(await editor.open("service.bal"), []);
    const [found, ...rest] = await editor.replace("service.bal", "add(NewBook", "add(Book");
    assert.deepEqual([found.code, found.severity, rest], ["GRAPHQL_115", 1, []]);
    assert.equal(textAt(editor.text("service.bal"), found.range), "Book");
    assert.equal(found.relatedInformation[0].location.uri, editor.uri("service.bal"));
    assert.deepEqual(await editor.replace("service.bal", "add(Book", "add(NewBook"), []);
  });

  it("reports and clears them in files that are not open", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("types.bal");
    await editor.replace("types.bal", "type NewBook", "type Draft");
    await editor.expectCodes("service.bal", ["UNKNOWN_TYPE"]);
    assert.equal(editor.published("service.bal")[0].version, undefined);
    await editor.replace("types.bal", "type Draft", "type NewBook");
    await editor.expectCodes("service.bal", []);
  });

  it("sends nothing for a file whose diagnostics an edit leaves alone", async () => {
    const editor = await startEditor(SHOP.replace("Genre genre;", "json genre;"));
    await editor.open("service.bal");
    await editor.expectCodes("types.bal", ["GRAPHQL_102"]);
    await editor.replace("service.bal", "return ();", "return null;");
    await editor.replace("service.bal", "return null;", "return ();");
    assert.equal(editor.published("types.bal").length, 1);
  });

  it("moves related places with the text that they are in", async () => {
    const editor = await startEditor(SHOP.replace("Genre genre;", "json genre;"));
    await editor.open("service.bal");
    const line = () =>
      editor.published("types.bal").at(-1)?.diagnostics[0].relatedInformation[0].location.range.start.line;
    const before = await editor.until(line);
    await editor.replace("service.bal", "service /", "\n\nservice /");
    assert.equal(await editor.until(() => line() !== before && line()), before + 2);
  });

  it("checks a burst of edits less often than once for each", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("service.bal");
    for (let count = 0; count < 50; count++) void editor.startReplacing("service.bal", "return ", "return  ");
    assert.deepEqual(await editor.diagnostics("service.bal"), []);
    assert.ok(editor.published("service.bal").length < 25);
  });

  it("goes back to the disk when a file is closed, and clears a package with no open file", async () => {
    const editor = await startEditor(SHOP);
    await editor.open("service.bal");
    await editor.open("types.bal", "");
    await editor.until(() => editor.codes("service.bal").includes("UNKNOWN_TYPE"));
    await editor.close("types.bal");
    await editor.expectCodes("service.bal", []);
    await editor.replace("service.bal", "int id", "json id");
    await editor.close("service.bal");
    await editor.expectCodes("service.bal", []);
  });

  it("checks the packages that import an edited one", async () => {
    const editor = await startEditor({
      "Ballerina.toml": '[workspace]\npackages = ["api", "model"]',
      "api/Ballerina.toml": MANIFEST,
      "api/main.bal": `import acme/model;\n${service("resource function get a() returns model:A => {};")}`,
      "model/Ballerina.toml": MANIFEST.replace("shop", "model"),
      "model/a.bal": "public type A record { int n = 0; };",
    });
    assert.deepEqual(await editor.open("api/main.bal"), []);
    await editor.open("model/a.bal");
    await editor.replace("model/a.bal", "int n", "json n");
    await editor.expectCodes("api/main.bal", ["GRAPHQL_102"]);
  });

  it("reads no other package before the open file has its diagnostics", async () => {
    const packages = Array.from({ length: 20 }, (_, n) => [
      [`p${n}/Ballerina.toml`, MANIFEST],
      [`p${n}/a.bal`, REUSE],
    ]);
    const editor = await startEditor(Object.fromEntries(packages.flat()));
    const { environment } = editor.workspace.project;
    const [{ readFile }, reads] = [environment.fileSystem, []];
    environment.fileSystem.readFile = (path) => (reads.push(path), readFile(path));
    assert.equal((await editor.open("p7/a.bal")).length, 1);
    assert.deepEqual([...new Set(reads)], [editor.path("p7/Ballerina.toml")]);
  });

  it("counts columns as the editor does, after a BOM, CRLF and emoji", async () => {
    const text =
      `\uFEFF${service('resource function get a(string s = "😀😀", json j = 1) returns int => 1;')}`.replaceAll(
        "\n",
        "\r\n",
      );
    const editor = await startEditor({ "a.bal": text });
    const [found, ...rest] = await editor.open("a.bal");
    assert.deepEqual([textAt(text, found.range), rest], ["json", []]);
    assert.deepEqual(await editor.replace("a.bal", "json", "int"), []);
  });

  it("checks an untitled buffer, and keeps a copy from git apart from its file", async () => {
    const editor = await startEditor(SHOP);
    assert.deepEqual(
      (await editor.open("untitled:Untitled-1", REUSE)).map(({ code }) => code),
      ["GRAPHQL_115"],
    );
    await editor.open("service.bal");
    const copy = (name) => `${editor.uri(name).replace("file:", "git:")}?ref=HEAD`;
    await editor.open(copy("types.bal"), "");
    assert.deepEqual(await editor.open(copy("service.bal"), editor.read("service.bal")), []);
    assert.deepEqual(await editor.replace("service.bal", "int id", "int number"), []);
  });

  it("puts related places in the message for a client that cannot show them", async () => {
    const editor = await startEditor(REUSE, { capabilities: {} });
    const [found] = await editor.open("service.bal");
    assert.equal(found.relatedInformation, undefined);
    assert.match(found.message, /\nservice\.bal:3: /);
  });
});
