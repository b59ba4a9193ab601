import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { eventually } from "./support/eventually";
import { sharedVsCode } from "./support/shared";
import { balgql } from "./support/workspace";

const SERVICE = "library/service.bal";
const TYPES = "library/types.bal";

describe("the schema diagram in VS Code", () => {
  let vscode;

  const part = (coordinate) => vscode.webview.locator(`[data-coordinate="${coordinate}"]`).first();
  const waitForCards = (names) =>
    eventually(async () =>
      assert.deepEqual((await vscode.webview.locator(".card .name").allTextContents()).sort(), names),
    );

  async function focusOn(search) {
    await vscode.webview.getByRole("combobox", { name: "Find a type or a field" }).fill(search);
    await vscode.screenshot("diagram-search");
    await vscode.press("Enter");
    await vscode.webview.locator(".halo").waitFor();
  }

  beforeEach(async () => {
    vscode = await sharedVsCode();
    await vscode.openFile(SERVICE);
    await vscode.runCommand("Ballerina GraphQL: Show Schema Diagram");
    await part("Query").waitFor();
  });

  it("opens the source of what is clicked, beside itself", async () => {
    await vscode.screenshot("diagram");
    await part("Query.items(first:)").click();
    await vscode.waitForCursorAt(SERVICE, "first", "int first");
    await part("LoanRequest").click();
    await vscode.waitForCursorAt(TYPES, "LoanRequest");
  });

  it("focuses on a type, to a depth, and goes back", async () => {
    await focusOn("genr");
    await waitForCards(["Genre", "ItemFilter", "Subscription"]);
    await vscode.webview.locator('.stub[data-focus="Item"]').click();
    await waitForCards(["Book", "Film", "Item", "Loan", "Query", "Subscription"]);
    await part("Query.items").hover();
    await vscode.screenshot("diagram-focus");
    await vscode.webview.getByLabel("Depth").selectOption("2");
    await part("Receipt").waitFor();
    await vscode.webview.getByTitle("Back to the overview").click();
    await part("Mutation").waitFor();
  });

  it("finds a field, and draws a query with only what it leads to", async () => {
    await focusOn("loans");
    await vscode.webview.locator('.chosen[data-coordinate="Query.loans"]').waitFor();
    await waitForCards(["Loan", "Query"]);
  });

  it("pans and zooms, by mouse and by keyboard", async () => {
    const box = () => part("Query").boundingBox();
    const expectBox = (check) => eventually(async () => assert.ok(check(await box())));
    const start = await box();
    await vscode.page.mouse.move(start.x + 20, start.y + 10);
    await vscode.page.mouse.down();
    await vscode.page.mouse.move(start.x + 80, start.y + 10, { steps: 3 });
    await vscode.page.mouse.up();
    await expectBox(({ x }) => Math.abs(x - start.x - 60) < 1);

    await vscode.webview.locator("#canvas").press("ArrowDown");
    await expectBox(({ y }) => y < start.y - 20);
    await vscode.press("+");
    await expectBox(({ width }) => width > start.width * 1.2);
    await vscode.page.keyboard.down("Control");
    await vscode.page.mouse.wheel(0, 100);
    await vscode.page.keyboard.up("Control");
    await expectBox(({ width }) => width < start.width * 1.2);

    await part("Loan").focus();
    await vscode.press("ArrowDown");
    await vscode.press("Enter");
    await vscode.waitForCursorAt(TYPES, "item", "Item item;");
  });

  it("follows unsaved edits, and keeps the last good picture", async () => {
    await vscode.press("Control+1");
    await vscode.replace(SERVICE, "loans", "borrowed", "get loans");
    await part("Query.borrowed").waitFor();
    await vscode.type("(");
    await vscode.webview.getByText("last good diagram").waitFor();
    assert.ok(await part("Query.borrowed").isVisible());
    await vscode.screenshot("diagram-stale");
  });

  it("has the editor's background, and a policy that allows only its own script and styles", async () => {
    const background = (element) => getComputedStyle(element).backgroundColor;
    assert.equal(
      await vscode.webview.locator("body").evaluate(background),
      await vscode.page.locator(".editor-instance .monaco-editor").first().evaluate(background),
    );
    const policy = await vscode.webview.locator('[http-equiv="Content-Security-Policy"]').getAttribute("content");
    assert.match(policy, /^default-src 'none'(; [a-z-]+ '(none|nonce-[\w-]+)')+$/);
  });

  it("saves the picture that the command line draws", async () => {
    await vscode.page.locator(".editor-actions").getByRole("button", { name: "Save Diagram as SVG" }).click();
    await eventually(async () =>
      assert.match(await vscode.page.locator(".quick-input-box input").inputValue(), /\.svg$/),
    );
    await vscode.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
    const drawn = balgql(vscode.folder, "diagram", "library", "--stdout");
    await eventually(() => assert.equal(vscode.read("library/schema_library.svg"), drawn));
    rmSync(join(vscode.folder, "library/schema_library.svg"));
  });

  it("leads to the schema as text", async () => {
    await vscode.page
      .locator(".editor-group-container.active")
      .getByRole("button", { name: "Show Schema", exact: true })
      .click();
    await vscode.waitForText(/type Query/, vscode.preview);
    await vscode.page
      .locator(".editor-group-container.active")
      .getByRole("button", { name: "Show Schema Diagram" })
      .click();
    await vscode.page.getByRole("tab", { name: "Diagram of /library", selected: true }).waitFor();
  });

  it("comes back with its focus when the window is reloaded", async () => {
    await focusOn("Genre");
    await Promise.all([vscode.page.waitForEvent("load"), vscode.runCommand("Developer: Reload Window")]);
    await waitForCards(["Genre", "ItemFilter", "Subscription"]);
  });
});
