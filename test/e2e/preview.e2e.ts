import assert from "node:assert/strict";
import { eventually } from "./support/eventually";
import { sharedVsCode } from "./support/shared";

const SERVICE = "library/service.bal";
const TYPES = "library/types.bal";

describe("the schema preview in VS Code", () => {
  let vscode;

  beforeEach(async () => (vscode = await sharedVsCode()));

  async function revealInSchema(path, word, within) {
    await vscode.openFile(path);
    await vscode.goToText(path, word, within);
    await vscode.runCommand("Ballerina GraphQL: Reveal in Schema");
    await vscode.waitForFile("schema_library.preview.graphql");
  }

  it("opens beside the code from the lens, coloured and read-only", async () => {
    await vscode.openFile(SERVICE);
    await vscode.clickCodeLens(/^Show\sSchema$/);
    await vscode.waitForText(/type Query \{/, vscode.preview);
    await vscode.waitForFile("service.bal");
    await vscode.screenshot("preview");

    await vscode.press("Control+2");
    await vscode.waitForFile("schema_library.preview.graphql");
    await eventually(async () =>
      assert.notEqual(await vscode.colourOf("type", "type Query"), await vscode.colourOf("Query", "type Query")),
    );
    await vscode.type("x");
    await vscode.page.getByText("Cannot edit in read-only editor").first().waitFor();
  });

  it("follows unsaved edits where it is scrolled to, and keeps the last good schema", async () => {
    const topLine = async () => (await vscode.visibleText(vscode.preview)).split("\n").slice(0, 3).join("\n");
    const notice = vscode.page.locator(".statusbar").getByText("Schema preview is out of date");
    await revealInSchema(TYPES, "fine", "decimal fine");
    await vscode.waitForText(/fine: Decimal!/, vscode.preview);
    const top = await topLine();
    assert.doesNotMatch(top, /^#/);

    await vscode.press("Control+1");
    await vscode.replace(TYPES, "decimal", "float", "decimal fine");
    await vscode.waitForText(/fine: Float!/, vscode.preview);
    await eventually(async () => assert.equal(await topLine(), top));

    await vscode.type("y");
    await notice.waitFor();
    await vscode.page.locator('.tab [aria-label*="Out of date"]').waitFor();
    assert.match(await vscode.visibleText(vscode.preview), /fine: Float!/);
    await eventually(async () => assert.equal(await topLine(), top));
    await vscode.screenshot("preview-stale");

    await vscode.press("Backspace");
    await notice.waitFor({ state: "hidden" });
  });

  it("reveals a field, and goes back to its definition", async () => {
    await revealInSchema(TYPES, "days", "int days");
    await vscode.waitForText(/days: Int! = 21/, vscode.preview);
    await vscode.screenshot("reveal");
    await vscode.runCommand("Go to Definition");
    await vscode.waitForCursorAt(TYPES, "days", "int days");
  });

  it("reveals an argument's source and stays in sight", async () => {
    await revealInSchema(SERVICE, "first", "int first");
    await vscode.runCommand("Ballerina GraphQL: Reveal in Source");
    await vscode.waitForCursorAt(SERVICE, "first", "int first");
    assert.ok(await vscode.preview.isVisible());
  });
});
