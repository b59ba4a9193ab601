import assert from "node:assert/strict";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { applySafeFixes, fixesFor, safeEditsOf } from "../../server/src/features/quickFixes";
import { applyEdits } from "../../server/src/rules/kit/fixing/edits";
import { expectFix } from "../support/fixes";
import { returning, withQuery } from "../rules/support";
import { nameOf, service } from "../support/expect";
import { packageOf } from "../support/workspace";

const MISORDERED = "resource function get book(int id, graphql:Context context) returns int => id;";
const ORDERED = "resource function get book(graphql:Context context, int id) returns int => id;";
const TWO_FILES = `//- a.bal\n${service(MISORDERED)}\n//- b.bal\n${service(MISORDERED + MISORDERED.replace("book", "copy")).replace("9090", "9091")}`;

async function fixed(source, mayEdit?) {
  const { workspace, subject } = await packageOf(source);
  const files = await applySafeFixes(workspace, subject, mayEdit);
  return { files, left: (await diagnosticsOf(workspace, subject)).map(({ code }) => code) };
}

describe("applySafeFixes", () => {
  it("gives each changed file with its text and its count", async () => {
    const { files, left } = await fixed(TWO_FILES);
    assert.deepEqual(
      files.map(({ file, count }) => [nameOf(file), count]),
      [
        ["a.bal", 1],
        ["b.bal", 2],
      ],
    );
    assert.equal(files[0].text.trim(), service(ORDERED).trim());
    assert.deepEqual(left, []);
  });

  it("goes on while fixes overlap or uncover faults", async () => {
    const resolver =
      "resource function get book(Id id, graphql:Context c) returns record { record { Id n; } a; } => x;";
    const { files, left } = await fixed(service(resolver, "type Id int;"));
    assert.match(files[0].text, /book\(graphql:Context c, int id\) returns Book =>/);
    assert.match(files[0].text, /type Book record \{ A a; \};\n\ntype A record \{ int n; \};/);
    assert.deepEqual(left, []);
  });

  it("gives two records that want one name a name each", async () => {
    const members = ["a", "b"].map(
      (name) => `resource function get ${name}(record { int ${name}; } 'by) returns int => 1;`,
    );
    const { files, left } = await fixed(service(members.join("\n"), "service class S {}"));
    assert.match(files[0].text, /a\(ByInput 'by\)[^]*b\(ByInput2 'by\)/);
    assert.deepEqual(left, []);
  });

  it("does so across files too", async () => {
    const resolver = (name) => `resource function get find(record { int ${name}; } 'by) returns int => 1;`;
    const { files } = await fixed(`//- a.bal\n${service(resolver("a"))}\n//- b.bal\n${service(resolver("b"))}`);
    assert.deepEqual(
      files.map(({ text }) => /type (\w+)/.exec(text)[1]),
      ["ByInput", "ByInput2"],
    );
  });

  it("removes an import only by a fix that is not safe, however many fixes share its uses", async () => {
    const resolver = (name) => `resource function get ${name}() returns units:${name} => 1;`;
    const { files } = await fixed(`//- a.bal
import shop.units;
${service(resolver("Metres") + resolver("Grams"))}
//- modules/units/units.bal
public type Metres int;
public type Grams int;`);
    assert.match(files[0].text, /import shop.units;[^]*units:/);
  });

  it("leaves what is not safe", async () => {
    const source = withQuery("remote function add(Book book) returns Book => book;", "type Book record { int id; };");
    assert.deepEqual(await fixed(source), { files: [], left: ["GRAPHQL_115"] });
  });

  it("leaves files that it may not edit", async () => {
    const { files, left } = await fixed(TWO_FILES, (file) => nameOf(file) === "b.bal");
    assert.deepEqual(
      files.map(({ file }) => nameOf(file)),
      ["b.bal"],
    );
    assert.deepEqual(left, ["PARAMETER_ORDER"]);
  });

  it("leaves a file with a syntax error, whose meaning is in doubt", async () => {
    assert.deepEqual((await fixed(service(MISORDERED, "type Book record { int"))).files, []);
  });

  it("leaves a rule that is off, and a line that is silenced", async () => {
    assert.deepEqual((await fixed(`${TWO_FILES}\n//- balgql.toml\n[rules]\nPARAMETER_ORDER = "off"\n`)).files, []);
    assert.deepEqual((await fixed(service(`${MISORDERED} // balgql-ignore PARAMETER_ORDER`))).files, []);
  });
});

describe("safeEditsOf", () => {
  it("takes the first of two fixes that touch", async () => {
    const resolver = "resource function get book(Id id, graphql:Context context) returns int => id;";
    const { workspace, subject } = await packageOf(service(resolver, "type Id int;"));
    const [text] = applyEdits(safeEditsOf(await diagnosticsOf(workspace, subject))).values();
    assert.match(text, /book\(graphql:Context context, Id id\)/);
  });
});

describe("fixesFor", () => {
  const IGNORE = "Ignore PARAMETER_ORDER on this line";
  const titlesIn = async (source) => {
    const { workspace, subject } = await packageOf(source);
    return (await diagnosticsOf(workspace, subject)).flatMap(fixesFor).map(({ title }) => title);
  };

  it("offers the rule's fixes first", async () => {
    assert.deepEqual(await titlesIn(service(MISORDERED)), ["Move `context` to the front", IGNORE]);
  });

  it("does not offer to silence what the compiler reports, or a settings file", async () => {
    assert.deepEqual(await titlesIn(returning("json")), []);
    assert.deepEqual(await titlesIn(`//- a.bal\n${returning("int")}\n//- balgql.toml\ncolour = 1\n`), []);
  });

  it("silences with a comment on the line above", () =>
    expectFix(
      "PARAMETER_ORDER",
      IGNORE,
      service(`
+    // balgql-ignore PARAMETER_ORDER
    ${MISORDERED}`),
    ));

  it("joins a comment that is there", () =>
    expectFix(
      "PARAMETER_ORDER",
      IGNORE,
      service(`
-    // balgql-ignore NAME_COLLISION as agreed
+    // balgql-ignore PARAMETER_ORDER, NAME_COLLISION as agreed
    ${MISORDERED}`),
    ));

  it("silences a template of several lines from above it", () =>
    expectFix(
      "INVALID_OPERATION",
      "Ignore INVALID_OPERATION in this template",
      `import ballerina/graphql;
function ask(graphql:Client api) returns error? {
+    // balgql-ignore INVALID_OPERATION
    json _ = check api->execute(string \`{
        book(id: ) { title }
    }\`);
}`,
    ));

  it("silences any code on a line that a template runs into", () =>
    expectFix(
      "PARAMETER_ORDER",
      "Ignore PARAMETER_ORDER in this template",
      service(`
    resource function get ping() returns int => 1;
+    // balgql-ignore PARAMETER_ORDER
    resource function get a() returns string => string \`one
    two\`; resource function get b(int n, graphql:Context context) returns int => n;`),
    ));

  it("silences a line of documentation", () =>
    expectFix(
      "LOST_DOCUMENTATION",
      "Ignore LOST_DOCUMENTATION on this line",
      withQuery(
        "\n    remote function add(Book book) returns int => 1;",
        `
# A book.
+// balgql-ignore LOST_DOCUMENTATION
# + id - Its number
type Book record { int id; };
`,
      ),
    ));
});
