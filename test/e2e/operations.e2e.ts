import assert from "node:assert/strict";
import { eventually } from "./support/eventually";
import { sharedVsCode } from "./support/shared";

const CLIENT = "library-client/main.bal";

describe("a client's operations in VS Code", () => {
  let vscode;

  beforeEach(async () => {
    vscode = await sharedVsCode();
    await vscode.openFile(CLIENT);
    await vscode.goToText(CLIENT, "minutes", "{ minutes }");
  });

  it("colours the document inside its string", async () => {
    await eventually(async () => {
      const colours = [
        await vscode.colourOf("`", "= string `"),
        await vscode.colourOf("query", "query OnShelf"),
        await vscode.colourOf("Book", "on Book"),
        await vscode.colourOf("authors", "{ authors }"),
      ];
      assert.equal(new Set(colours).size, colours.length, colours.join(" "));
    });
    await vscode.screenshot("operations-colours");
  });

  it("warns of a field that the service lacks", async () => {
    await vscode.replace(CLIENT, "minutes", "minuets", "{ minutes }");
    await vscode.waitForProblems({ warnings: 1 });
    await vscode.hover("minuets", "minuets", /minuets[^]*Did you mean\W+minutes/);
    await vscode.screenshot("operations-warning");
    const [{ code, line, column }] = await vscode.problems();
    assert.match(code, /INVALID_OPERATION/);
    assert.deepEqual({ line, column }, vscode.positionOf(CLIENT, "minutes", "{ minutes }"));
  });

  it("completes a field", async () => {
    await vscode.press("Control+Space");
    const suggestions = vscode.page.locator(".suggest-widget .monaco-list-row .label-name");
    await eventually(async () => {
      assert.deepEqual((await suggestions.allInnerTexts()).sort(), ["__typename", "id", "minutes", "title"]);
    });
    await vscode.screenshot("operations-completion");
  });

  it("describes a field, and goes to its resolver", async () => {
    await vscode.hover("items", "items(filter", /Lists the catalogue/);
    await vscode.screenshot("operations-hover");
    await vscode.goToText(CLIENT, "items", "items(filter");
    await vscode.runCommand("Go to Definition");
    await vscode.waitForCursorAt("library/service.bal", "items", "get items(");
  });
});
