import assert from "node:assert/strict";
import { existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../support/folders";
import { eventually } from "./support/eventually";
import { VsCode } from "./support/vscode";
import { balgql, ROOT } from "./support/workspace";

const SERVICE = "library/service.bal";
const SCHEMA = "library/schema_library.graphql";
const EXPORT = "Ballerina GraphQL: Export Schema";

const serviceOn = (path, port) => `
service ${path} on new graphql:Listener(${port}) {
    resource function get ${path.slice(1)}() returns string => "";
}
`;
const FILES = {
  // Ignored until the workspace is trusted. VS Code can take five seconds to notice a file that is made later.
  ".vscode/settings.json": '{ "ballerinaGraphql.schemaFolder": "generated-sdl" }',
  "desks/Ballerina.toml": '[package]\norg = "acme"\nname = "desks"\nversion = "0.1.0"\n',
  "desks/desks.bal": `import ballerina/graphql;\n${serviceOn("/front", 8001)}${serviceOn("/back", 8002)}`,
};

describe("exporting in VS Code", () => {
  let vscode;
  let expected;

  const exported = () =>
    readdirSync(vscode.folder, { recursive: true })
      .filter((path) => path.endsWith(".graphql"))
      .sort();

  before(async () => {
    vscode = await VsCode.launch({
      folder: join(ROOT, "examples"),
      files: FILES,
      settings: { "ballerinaGraphql.exportOnSave": true },
      isTrusted: false,
    });
    expected = balgql(vscode.folder, "export", "library", "--stdout");
  });
  beforeEach(async () => {
    await vscode.reset();
    for (const path of exported()) rmSync(join(vscode.folder, path));
  });
  afterEach(async function () {
    if (this.currentTest.state === "failed") await vscode.screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => vscode?.close());

  it("writes the bytes that the command line writes, and opens the file", async () => {
    await vscode.openFile(SERVICE);
    await vscode.runCommand(EXPORT);
    await vscode.waitForFile("schema_library.graphql");
    assert.equal(vscode.read(SCHEMA), expected);
    await vscode.notification(`Exported the schema of /library to ${SCHEMA}.`);
  });

  it("asks which of several services", async () => {
    await vscode.openFile("desks/desks.bal");
    await vscode.runCommand(EXPORT);
    await vscode.quickPickRows.filter({ hasText: "/front" }).waitFor();
    await vscode.screenshot("export-picker");
    await vscode.pick("/back");
    await vscode.waitForFile("schema_back.graphql");
    assert.deepEqual(exported(), ["desks/schema_back.graphql"]);
  });

  it("keeps both files, or overwrites, as it is told", async () => {
    const old = "type Query { old: Int }\n";
    writeFiles(vscode.folder, { [SCHEMA]: old });
    await vscode.openFile(SERVICE);
    await vscode.clickCodeLens("Export");
    await vscode.page.getByText("already exists").first().waitFor();
    await vscode.screenshot("export-exists");
    await vscode.clickButton("Keep Both");
    await vscode.waitForFile("schema_library.1.graphql");
    assert.deepEqual([vscode.read(SCHEMA), vscode.read("library/schema_library.1.graphql")], [old, expected]);

    await vscode.openFile(SERVICE);
    await vscode.runCommand(EXPORT);
    await vscode.clickButton("Overwrite");
    await vscode.waitForFile("schema_library.graphql");
    assert.equal(vscode.read(SCHEMA), expected);
  });

  it("refuses a broken service, and leads to the fault", async () => {
    await vscode.replace("library/types.bal", "decimal", "Money", "decimal fine");
    await vscode.openFile(SERVICE);
    await vscode.runCommand(EXPORT);
    await vscode.notification(/Money/);
    await vscode.screenshot("export-refused");
    await vscode.clickButton("Go to Problem");
    await vscode.waitForCursorAt("library/types.bal", "decim", "decimal fine");
    assert.deepEqual(exported(), []);
  });

  it("asks where the schema of a buffer with no file goes", async () => {
    await vscode.openUntitled(`import ballerina/graphql;${serviceOn("/draft", 8003)}`);
    await vscode.runCommand(EXPORT);
    await vscode.page.locator(".quick-input-widget").getByRole("button", { name: "Export" }).click();
    await vscode.waitForFile("schema_draft.graphql");
    assert.deepEqual(exported(), ["schema_draft.graphql"]);
  });

  it("exports every service of the workspace", async () => {
    await vscode.runCommand("Ballerina GraphQL: Export All Schemas");
    await vscode.notification(/^Exported 3 schemas: .*desks\/schema_back\.graphql/);
    await vscode.screenshot("export-all");
    assert.deepEqual(exported(), ["desks/schema_back.graphql", "desks/schema_front.graphql", SCHEMA]);
  });

  it("follows a linked source outside the folder, which VS Code does not watch", async () => {
    const link = join(vscode.folder, "library/linked.bal");
    const write = (type, name) => {
      const text = `import ballerina/graphql;${serviceOn("/linked", 8004)}`;
      writeFiles(vscode.folder, {
        "../linked.bal": text.replace("linked() returns string", `${name}() returns ${type}`),
      });
    };
    write("json", "first");
    symlinkSync("../../linked.bal", link);
    try {
      await vscode.openFile(SERVICE);
      await vscode.waitForProblems({ errors: 1 });
      write("string", "second");
      await vscode.waitForProblems({ errors: 0 });
      write("string", "third");
      await vscode.runCommand("Ballerina GraphQL: Export All Schemas");
      await vscode.notification(/^Exported 4 schemas: .* and 1 more\./);
      assert.match(vscode.read("library/schema_linked.graphql"), /third: String!/);
    } finally {
      rmSync(link);
    }
  });

  it("exports on save, once the workspace is trusted, to the folder that it names", async () => {
    const save = async () => {
      await vscode.press("Control+S");
      await vscode.page.locator(".tab.dirty").waitFor({ state: "hidden" });
    };
    await vscode.replace(SERVICE, "loans", "borrowed", "get loans");
    await save();
    // The server has dealt with the save once it answers what was asked after it.
    await vscode.hover("borrowed", "get borrowed", /borrowed: \[Loan!\]!/);
    assert.deepEqual(exported(), []);

    await vscode.runCommand("Workspaces: Manage Workspace Trust");
    await vscode.page
      .locator(".workspace-trust-editor")
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await vscode.page.locator('[id="status.workspaceTrust"]').waitFor({ state: "hidden" });
    await vscode.replace(SERVICE, "borrowed", "onLoan", "get borrowed");
    await save();
    await eventually(() =>
      assert.match(vscode.read("library/generated-sdl/schema_library.graphql"), /onLoan: \[Loan!\]!/),
    );
    assert.ok(!existsSync(join(vscode.folder, SCHEMA)));
    await vscode.openFile("library/generated-sdl/schema_library.graphql");
    await vscode.waitForText(/onLoan/);
    await vscode.screenshot("export-on-save");
  });
});
