import assert from "node:assert/strict";
import { eventually } from "./support/eventually";
import { sharedVsCode } from "./support/shared";

const SERVICE = "library/service.bal";

describe("checking a service in VS Code", () => {
  let vscode;

  beforeEach(async () => (vscode = await sharedVsCode()));

  it("shows a mistake as it is typed, and drops it once it is undone", async () => {
    await vscode.replace(SERVICE, "get", "p", "get item(");
    await vscode.type("ost");
    await vscode.waitForProblems({ errors: 1 });
    const [{ code, line, column }] = await vscode.problems();
    assert.match(code, /GRAPHQL_126/);
    assert.deepEqual({ line, column }, vscode.positionOf(SERVICE, "get", "get item("));
    await vscode.screenshot("mistake");
    await vscode.runCommand("File: Revert File");
    await vscode.waitForProblems({});
  });

  it("shows a resolver's field as coloured GraphQL", async () => {
    await vscode.openFile(SERVICE);
    await vscode.goToText(SERVICE, "items", "get items(");
    await vscode.hover("items", "get items(", /first: Int! = 20[^]*\[Item!\]!/);
    const tokens = vscode.page.locator(".monaco-hover:visible .monaco-tokenized-source span");
    await eventually(async () => {
      const colours = await tokens.evaluateAll((all) => all.map((token) => getComputedStyle(token).color));
      assert.ok(new Set(colours).size >= 4);
    });
    await vscode.screenshot("hover");
  });

  it("fixes a record that is both an input and an output", async () => {
    await vscode.replace("library/types.bal", "string", "ItemFilter foundBy; string", "string due;");
    await vscode.waitForProblems({ errors: 1 });
    await eventually(async () => {
      await vscode.press("Escape");
      await vscode.press("F8");
      await vscode.page
        .locator(".marker-widget")
        .getByText(/GRAPHQL_11[45]/)
        .waitFor({ timeout: 5000 });
    });
    await vscode.screenshot("reuse");
    await vscode.quickFix(/ItemFilterInput/);
    await vscode.screenshot("quick-fix");
    await vscode.press("Enter");
    await vscode.waitForProblems({});
    await vscode.openFile(SERVICE);
    await vscode.waitForText(/get items\(ItemFilterInput\? filter/);
  });

  it("checks and previews a buffer that has no file", async () => {
    await vscode.openUntitled(`import ballerina/graphql;
service on new graphql:Listener(80) {
    resource function get hello() returns string => "";
    resource function get nothing() {}
}`);
    await vscode.waitForProblems({ errors: 1 });
    await vscode.runCommand("Ballerina GraphQL: Show Schema");
    await vscode.waitForText(/hello: String!/, vscode.preview);
  });

  it("offers each command only where it applies", async () => {
    const offered = async () => (await vscode.commandsOffered("Ballerina GraphQL: ")).join("\n");
    await eventually(async () => assert.match(await offered(), /Export All Schemas/));
    assert.doesNotMatch(await offered(), /Reveal in|Save Diagram/);

    const button = vscode.page.locator(".editor-actions").getByRole("button", { name: "Show Schema Diagram" });
    await vscode.openFile(SERVICE);
    await button.waitFor();
    assert.match(await offered(), /Reveal in Schema/);
    await vscode.openFile("library-client/main.bal");
    await button.waitFor({ state: "hidden" });
  });

  it("goes on checking, and following the preview, after a restart", async () => {
    await vscode.openFile(SERVICE);
    await vscode.runCommand("Ballerina GraphQL: Show Schema");
    await vscode.waitForText(/type Query/, vscode.preview);
    await vscode.runCommand("Ballerina GraphQL: Show Log");
    // Told apart by their times, as requests that a restart cuts short can push the first out of sight.
    const log = vscode.page.locator(".part.panel .monaco-editor").last();
    const lastStart = async () => (await vscode.visibleText(log)).match(/^.*has started/gm).at(-1);
    const first = await eventually(lastStart);
    await vscode.runCommand("Ballerina GraphQL: Restart Language Server");
    await eventually(async () => assert.notEqual(await lastStart(), first));

    await vscode.replace(SERVICE, "items", "catalogue", "get items(");
    await vscode.waitForText(/catalogue\(/, vscode.preview);
    await vscode.type("/[int page]");
    await vscode.waitForProblems({ errors: 1 });
  });
});
