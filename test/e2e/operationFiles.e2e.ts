import assert from "node:assert/strict";
import { join } from "node:path";
import { temporaryFolder } from "../support/folders";
import { packagedExtension } from "./support/code-server";
import { eventually } from "./support/eventually";
import { foundationStandIn } from "./support/foundationStandIn";
import { VsCode } from "./support/vscode";
import { balgql, EXAMPLE, ROOT } from "./support/workspace";

const [SHELF, TIMES] = ["web/shelf.graphql", "web/times.graphql"];
const FILES = {
  "web/.graphqlrc.yml": "schema: ../library/service.bal\ndocuments: '*.graphql'\n",
  [SHELF]: "query Shelf {\n  items {\n    title\n    ...Times\n  }\n}\n",
  [TIMES]: "fragment Times on Film {\n  minutes\n}\n",
};

describe("files of operations in VS Code", () => {
  let vscode;
  before(async () => {
    const extensions = [await packagedExtension(), await foundationStandIn(balgql(EXAMPLE, "export", "--stdout"))];
    vscode = await VsCode.launch({ folder: join(ROOT, "examples"), files: FILES, extensions });
  });
  afterEach(async function () {
    if (this.currentTest.state === "failed") await vscode.screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => vscode?.close());

  it("describes a field, and goes to its resolver and to a fragment", async () => {
    await vscode.openFile(SHELF);
    // The lens shows that the server has started. A hover that is asked for before that stays empty.
    await vscode.waitForLenses();
    await vscode.hover("items", "items", /Lists the catalogue/);
    await vscode.screenshot("operation-files-hover");
    await vscode.goToText(SHELF, "Times");
    await vscode.runCommand("Go to Definition");
    await vscode.waitForCursorAt(TIMES, "Times");
    await vscode.goToText(TIMES, "minutes");
    await vscode.runCommand("Go to Definition");
    await vscode.waitForCursorAt("library/items.bal", "minutes", "get minutes(");
  });

  it("completes a field", async () => {
    await vscode.reset();
    await vscode.openFile(TIMES);
    await vscode.goToText(TIMES, "minutes");
    await vscode.press("Control+Space");
    const suggestions = vscode.page.locator(".suggest-widget .monaco-list-row .label-name");
    await eventually(async () => {
      assert.deepEqual((await suggestions.allInnerTexts()).sort(), ["__typename", "id", "minutes", "title"]);
    });
  });

  it("shows what an unsaved edit of the service breaks in a file that is not open, and fixes it", async () => {
    await vscode.reset();
    await vscode.replace("library/items.bal", "minutes", "minute", "get minutes(");
    await vscode.waitForProblems({ warnings: 1 });
    assert.match((await vscode.problems())[0].message, /`Film` has no field `minutes`/);
    await vscode.screenshot("operation-files-broken");
    await vscode.openFile(TIMES);
    await vscode.goToText(TIMES, "minutes");
    await vscode.quickFix("Change to");
    await vscode.screenshot("operation-files-fix");
    await vscode.press("Enter");
    await vscode.waitForText(/minute\n/);
  });

  it("shows no problem twice beside the GraphQL Foundation's extension", async () => {
    await vscode.reset();
    await vscode.replace(TIMES, "minutes", "minuets");
    // The fix comes from our server, so by then it has reported the field too.
    await vscode.quickFix("Change to");
    await vscode.press("Escape");
    const onField = async () => (await vscode.problems()).filter(({ message }) => message.includes("minuets"));
    await eventually(async () =>
      assert.deepEqual(
        (await onField()).map(({ severity }) => severity),
        ["error"],
      ),
    );
    await vscode.screenshot("operation-files-beside");
  });
});

describe("a GraphQL project with no Ballerina, in VS Code", () => {
  it("is left alone until a Ballerina file is opened", async () => {
    const files = {
      ".graphqlrc.yml": "schema: s.graphqls\n",
      "s.graphqls": "type Query { a: Int }",
      "q.graphql": "{ b }",
    };
    const vscode = await VsCode.launch({ folder: temporaryFolder(), files });
    try {
      await vscode.openFile("q.graphql");
      await vscode.runCommand("Developer: Show Running Extensions");
      await vscode.page.locator(".runtime-extensions-editor").getByText("Ballerina GraphQL").waitFor();
      await vscode.waitForProblems({});
      await vscode.openUntitled("");
      await vscode.waitForProblems({ warnings: 1 });
    } finally {
      await vscode.close();
    }
  });
});
