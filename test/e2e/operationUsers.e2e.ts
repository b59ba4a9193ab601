import assert from "node:assert/strict";
import { join } from "node:path";
import { eventually } from "./support/eventually";
import { VsCode } from "./support/vscode";
import { ROOT } from "./support/workspace";

const [SHELF, CLIENT] = ["web/shelf.graphql", "library-client/shelf.bal"];
const FILES = {
  "web/.graphqlrc.yml": "schema: ../library/service.bal\n",
  [SHELF]: "query Shelf {\n  items {\n    ... on Film {\n      length: minutes\n    }\n  }\n}\n",
  [CLIENT]: `function shelf() returns error? {
    json answer = check library->execute("query Shelf { items { id ... on Film { minutes } } }");
}
`,
};

describe("from a resolver to its users, in VS Code", () => {
  let vscode;
  before(async () => (vscode = await VsCode.launch({ folder: join(ROOT, "examples"), files: FILES })));
  afterEach(async function () {
    if (this.currentTest.state === "failed") await vscode.screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => vscode?.close());

  for (const [from, path, within] of [
    ["resolver", "library/items.bal", "get minutes("],
    ["operation", SHELF, "length: minutes"],
  ]) {
    it(`lists the operations that use a field, from its ${from}`, async () => {
      await vscode.reset();
      await vscode.openFile(path);
      await vscode.goToText(path, "minutes", within);
      // The command is offered only once the server has started.
      await vscode.runCommand("References: Find All References");
      await eventually(async () => {
        const sidebar = await vscode.page.locator(".part.sidebar").innerText();
        assert.match(sidebar, /4 results in 4 files/);
        assert.ok(sidebar.includes(within), sidebar);
      });
      await vscode.screenshot(`references-from-${from}`);
    });
  }

  it("writes the records for an answer", async () => {
    await vscode.reset();
    await vscode.openFile(CLIENT);
    await vscode.goToText(CLIENT, "execute");
    await vscode.quickFix("Write records for this answer");
    await vscode.screenshot("answer-records-offered");
    await vscode.press("Enter");
    await vscode.waitForText(/ShelfResponse answer[^]*"Film" __typename;/);
    await vscode.waitForProblems({});
    await vscode.screenshot("answer-records-written");
  });
});
