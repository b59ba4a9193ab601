import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder, writeFiles } from "../support/folders";
import { eventually } from "./support/eventually";
import { untilStarted } from "./support/idle";
import { VsCode } from "./support/vscode";

const times = (count, spell) => Array.from({ length: count }, (_, n) => spell(n)).join("\n");

const MANIFEST = '[package]\norg = "acme"\nname = "wide"\nversion = "0.1.0"\n';
const serviceWith = (resolvers) => `import ballerina/graphql;

service /wide on new graphql:Listener(9090) {
${resolvers}
}

type Report record {|
${times(30, (n) => `    int figure${n};`)}
|};
`;
const QUERY = "    resource function get report() returns Report? => ();";

describe("a newcomer in VS Code", () => {
  let vscode;

  const hoverBox = () => vscode.page.locator(".monaco-editor .monaco-hover:visible").first();
  const titleButton = (name) => vscode.page.locator(".editor-actions").getByRole("button", { name }).first();
  const write = (files) => writeFiles(vscode.folder, files);

  async function expectQuickFixInSight() {
    const link = await hoverBox().getByText("Quick Fix...").boundingBox();
    const box = await hoverBox().boundingBox();
    assert.ok(link.y + link.height <= box.y + box.height, JSON.stringify({ link, box }));
  }

  async function expectImagesToLoad(frame) {
    await eventually(async () => {
      const widths = await frame.locator("img").evaluateAll((images) => images.map((image) => image.naturalWidth));
      assert.ok(widths.length > 0 && !widths.includes(0), String(widths));
    });
  }

  async function chooseFolder(folder, entry) {
    await vscode.page.getByText("Choose Where the New Service Goes").waitFor();
    // Once it has listed its first folder, the dialog writes over whatever has been typed.
    await vscode.quickPickRows.getByText("..", { exact: true }).waitFor();
    await eventually(async () => {
      await vscode.page.locator(".quick-input-box input").fill(`${folder}/`);
      await vscode.quickPickRows.getByText(entry, { exact: true }).waitFor({ timeout: 5000 });
    });
    await vscode.page.locator(".quick-input-widget").getByRole("button", { name: "Choose" }).click();
  }

  before(async () => {
    vscode = await VsCode.launch({ folder: temporaryFolder() });
  });
  beforeEach(() => vscode.reset());
  afterEach(async function () {
    if (this.currentTest.state === "failed") await vscode.screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => vscode?.close());

  it("gets the title buttons as soon as a service is typed in an empty folder", async () => {
    await vscode.createFile("main.bal");
    await vscode.type("import ballerina/graphql;\n\n");
    assert.equal(await titleButton("Show Schema Diagram").count(), 0);
    await vscode.type("service /typed on new graphql:Listener(9090) {\n");
    await titleButton("Show Schema Diagram").waitFor();
    await vscode.screenshot("title-buttons");
  });

  it("makes a service in an empty folder, from the walkthrough", async () => {
    rmSync(join(vscode.folder, "main.bal"), { force: true });
    await vscode.runCommand("Ballerina GraphQL: Get Started");
    await vscode.webview.getByText("Its schema follows").waitFor();
    await vscode.screenshot("walkthrough");
    await vscode.page.locator(".getting-started-step").getByText("New Service").click();
    await vscode.waitForFile("service.bal");
    assert.deepEqual(readdirSync(vscode.folder).sort(), ["Ballerina.toml", "service.bal"]);
    await vscode.page.locator(".getting-started-step").getByText("See its schema").click();
    await expectImagesToLoad(vscode.page.locator(".getting-started-media"));
    await vscode.page.locator(".getting-started-step").getByText("Show Schema", { exact: true }).click();
    await vscode.waitForText(/books: \[Book!\]!/, vscode.preview);
    await vscode.waitForProblems({});
    await vscode.screenshot("new-service");
  });

  it("makes the next one elsewhere, under a name that is free", async () => {
    write({ "Ballerina.toml": MANIFEST });
    const elsewhere = temporaryFolder();
    writeFiles(elsewhere, { "bookshelf/service.bal": "// Mine\n" });
    const input = vscode.page.locator(".quick-input-box input");
    await vscode.runCommand("Ballerina GraphQL: New Service");
    await chooseFolder(elsewhere, "bookshelf");
    await vscode.page.getByText("The name of the service's folder").first().waitFor();
    await input.fill("bookshelf");
    await vscode.page.getByText("bookshelf is already there").first().waitFor();
    await input.fill("My Shop");
    await vscode.press("Enter");
    await vscode.notification(/The new service is in .*My Shop/);
    assert.deepEqual(readdirSync(join(elsewhere, "My Shop")).sort(), ["Ballerina.toml", "service.bal"]);
    assert.deepEqual(readdirSync(join(elsewhere, "bookshelf")), ["service.bal"]);
  });

  it("sees Quick Fix under an error, and follows its code to the explanation", async () => {
    const mutation = "    remote function file(Report draft) returns int => 1;";
    write({ "reuse/Ballerina.toml": MANIFEST, "reuse/main.bal": serviceWith(`${QUERY}\n${mutation}`) });
    await vscode.openFile("reuse/main.bal");
    await vscode.waitForProblems({ errors: 1 });
    await vscode.waitForLenses();
    await vscode.hover("Report", "(Report draft", /GRAPHQL_115/);
    await expectQuickFixInSight();
    await vscode.screenshot("hover-115");
    await hoverBox().getByText("GRAPHQL_115").click();
    await vscode.webview.getByText("compares records by shape").waitFor();
    await vscode.screenshot("explain");
  });

  it("sees Quick Fix under a stale schema with many differences", async () => {
    const resolvers = times(12, (n) => `    resource function get figure${n}() returns int => 1;`);
    write({
      "stale/Ballerina.toml": MANIFEST,
      "stale/main.bal": serviceWith(`${QUERY}\n${resolvers}`),
      "stale/schema_wide.graphql": "type Query { old: Int }\n",
    });
    await vscode.openFile("stale/main.bal");
    await vscode.waitForProblems({ warnings: 1 });
    await vscode.waitForLenses();
    await vscode.hover("service", "service /wide", /\(and more\)/);
    await expectQuickFixInSight();
    await vscode.screenshot("hover-stale");
  });

  it("goes from a long hover to the preview, and from that or the export to the source", async () => {
    const source = "wide/main.bal";
    write({ "wide/Ballerina.toml": MANIFEST, [source]: serviceWith(QUERY) });
    await vscode.openFile(source);
    await vscode.waitForLenses();
    await vscode.hover("Report", "returns Report", /Show Schema/);
    await vscode.screenshot("hover-long");
    await hoverBox().getByRole("link", { name: "Show Schema" }).click();
    const followOutlineOf = async (name) => {
      await vscode.waitForFile(name);
      await eventually(async () => {
        await vscode.runCommand("Go to Symbol in Editor...");
        await vscode.quickPickRows.filter({ hasText: "figure3" }).first().waitFor({ timeout: 5000 });
      });
      await vscode.screenshot(`outline-${name}`);
      await vscode.pick("figure3");
      await vscode.runCommand("Ballerina GraphQL: Reveal in Source");
      await vscode.waitForCursorAt(source, "figure3");
    };
    await followOutlineOf("schema_wide.preview.graphql");
    await vscode.runCommand("Ballerina GraphQL: Export Schema");
    await followOutlineOf("schema_wide.graphql");
  });

  it("reads the extension's page, which has its pictures and no link that is dead", async () => {
    await vscode.runCommand("View: Show Extensions");
    await vscode.page.locator(".extension-list-item").filter({ hasText: "Ballerina GraphQL" }).first().click();
    await vscode.webview.getByRole("heading", { name: "Get started" }).waitFor();
    await expectImagesToLoad(vscode.webview);
    assert.equal(await vscode.webview.locator('a[href]:not([href^="https:"], [href^="#"])').count(), 0);
    await vscode.screenshot("page");
  });

  it("reads the manual", async () => {
    await vscode.runCommand("Ballerina GraphQL: Open Manual");
    await expectImagesToLoad(vscode.webview);
    await vscode.screenshot("manual");
  });

  it("makes a service with no folder open", async () => {
    const folder = join(temporaryFolder(), "shelf");
    writeFiles(folder, { ".git/HEAD": "" });
    await vscode.page.goto(new URL("/?ew=true", vscode.page.url()).href);
    await untilStarted(vscode.page);
    await vscode.runCommand("Ballerina GraphQL: New Service");
    await chooseFolder(folder, ".git");
    await vscode.waitForFile("service.bal");
    await titleButton("Show Schema Diagram").waitFor();
    await vscode.screenshot("no-folder");
    assert.deepEqual(readdirSync(folder).sort(), [".git", "Ballerina.toml", "service.bal"]);
  });
});
