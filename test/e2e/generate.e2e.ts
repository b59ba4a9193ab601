import assert from "node:assert/strict";
import { temporaryFolder, writeFiles } from "../support/folders";
import { VsCode } from "./support/vscode";

const TITLE = "Generate Service from Schema";
const SDL = `type Query {
  "Finds a book."
  book(id: ID!): Book
}

type Book {
  title: String!
  price: Money
}

scalar Money
`;

describe("generating in VS Code", () => {
  let vscode;

  before(async () => {
    vscode = await VsCode.launch({ folder: temporaryFolder(), files: { "shop.graphql": SDL } });
  });
  afterEach(async function () {
    if (this.currentTest.state === "failed") await vscode.screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => vscode?.close());

  it("makes a package from the explorer's menu, in a folder that has only a schema", async () => {
    const { page } = vscode;
    await vscode.openFile("shop.graphql");
    await page.getByRole("treeitem", { name: "shop.graphql" }).first().click({ button: "right" });
    await page.getByRole("menuitem", { name: TITLE }).hover();
    await vscode.screenshot("generate-menu");
    await vscode.press("Enter");
    await page.getByText("The folder of the package").waitFor();
    await vscode.type("shop");
    await vscode.press("Enter");
    await vscode.pick("Money");
    await vscode.pick("decimal");
    await vscode.quickPickRows.filter({ hasText: /Money.*decimal/ }).waitFor();
    await vscode.screenshot("generate-choices");
    await vscode.pick("Generate with records");

    await vscode.waitForFile("service.bal");
    assert.match(vscode.read("shop/types.bal"), /type Book record.*decimal\? price/s);
    await vscode.clickButton("Show Problems");
    await vscode.waitForProblems({ warnings: 1 });
    await vscode.screenshot("generate-result");
    assert.deepEqual(
      (await vscode.problems()).map(({ line }) => line),
      [11],
    );
  });

  it("adds to that service from the palette, and keeps unsaved text", async () => {
    await vscode.reset();
    writeFiles(vscode.folder, { "shop.graphql": SDL.replace("Book\n", "Book\n  count: Int!\n") });
    await vscode.openFile("shop/service.bal");
    await vscode.replace("shop/service.bal", "9090", "8080");
    await vscode.runCommand(`Ballerina GraphQL: ${TITLE}`);
    await vscode.pick("shop.graphql");
    await vscode.quickPickRows.filter({ hasText: "Add to /" }).waitFor();
    await vscode.screenshot("generate-where");
    await vscode.pick("Add to /");
    await vscode.notification("Added Query.count to service.bal.");
    await vscode.waitForText(/8080.*get count\(\)/s);
  });

  it("is the second fix of a stale schema", async () => {
    await vscode.reset();
    const sdl = SDL.replace("Book\n", "Book\n  latest: Book\n").replaceAll("Money", "Decimal");
    writeFiles(vscode.folder, { "shop/schema_service.graphql": sdl });
    await vscode.openFile("shop/service.bal");
    await vscode.goToText("shop/service.bal", "service", "service on");
    await vscode.quickFix("Add to the code what schema_service.graphql has gained");
    await vscode.screenshot("generate-fix");

    await vscode.press("ArrowDown");
    await vscode.press("Enter");
    await vscode.waitForText(/get latest\(\)/);
    await vscode.waitForProblems({});
    await vscode.screenshot("generate-fixed");
  });
});
