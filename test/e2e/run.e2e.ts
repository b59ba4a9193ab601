import assert from "node:assert/strict";
import { once } from "node:events";
import { temporaryFolder } from "../support/folders";
import { ALIEN, closeServers, DUNE, serviceOn, startLibrary } from "../support/libraryServer";
import { eventually } from "./support/eventually";
import { VsCode } from "./support/vscode";

/** It is not taken for this machine, yet it leads only to the test's own server. */
const AWAY = "[::ffff:7f00:1]";

describe("running operations in VS Code", () => {
  const stateHome = process.env.XDG_STATE_HOME;
  let vscode, library;
  const editorOf = (part) => vscode.page.locator(`.editor-instance .monaco-editor[data-uri*="${part}"]`);
  const answer = () => editorOf("ballerina-graphql-answer:");
  const clickLens = (editor, title) =>
    editor.locator(".codelens-decoration a").filter({ hasText: title }).first().click();

  before(async () => {
    library = await startLibrary();
    process.env.XDG_STATE_HOME = temporaryFolder();
    const files = {
      "service.bal": serviceOn(library.port),
      "due.graphql": "query Due {\n  mine: loans {\n    what: item { title }\n  }\n}\n",
      "arrivals.graphql": "subscription Arrivals {\n  arrivals(genre: FICTION) { title }\n}\n",
      "away.bal": `import ballerina/graphql;

function away() returns json|error {
    graphql:Client other = check new ("http://${AWAY}:${library.port}/graphql");
    return other->execute(string \`query Viewer { viewer { name } }\`);
}
`,
    };
    vscode = await VsCode.launch({ files });
    await vscode.runCommand("View: Close Primary Side Bar");
  });
  after(async () => {
    await Promise.all([vscode?.close(), closeServers()]);
    if (stateHome === undefined) delete process.env.XDG_STATE_HOME;
    else process.env.XDG_STATE_HOME = stateHome;
  });
  afterEach(async function () {
    if (this.currentTest.state === "failed") await vscode.screenshot(`run-failed ${this.currentTest.title}`);
    await vscode.reset();
  });

  it("tries a resolver, asks for its variables, and shows the answer beside it", async () => {
    await vscode.openFile("service.bal");
    const second = vscode.editor.locator(".codelens-decoration a").filter({ hasText: "Try" }).nth(1);
    await second.waitFor();
    await vscode.screenshot("run-try");
    await second.click();
    await vscode.waitForFile("Query.item.graphql");
    await vscode.clickCodeLens("Run");
    await vscode.waitForFile("Item.variables.jsonc");
    await vscode.screenshot("run-variables");
    await vscode.goTo(3, 10);
    await vscode.press("Delete");
    await vscode.type("2");
    await vscode.press("Control+Enter");
    await vscode.waitForText(/200 OK in[^]*"minutes": 117/, answer());
    await vscode.screenshot("run-answer");
    assert.equal(await vscode.page.locator(".squiggly-warning, .squiggly-error").count(), 0);
  });

  it("leads from an error to its resolver", async () => {
    await vscode.openFile("due.graphql");
    await vscode.runCommand("Ballerina GraphQL: Run Operation");
    await vscode.waitForText(/mine\[1\]\.what failed in Loan\.item/, answer());
    await answer()
      .getByText(/Go\sto\sLoan/)
      .waitFor();
    await vscode.screenshot("run-error");
    await clickLens(answer(), /Go\sto\sLoan\.item/);
    await vscode.waitForCursorAt("types.bal", "item", "Item item;");
  });

  it("streams a subscription until it is stopped, or its tab is closed", async () => {
    const { events } = library;
    await vscode.openFile("arrivals.graphql");
    await Promise.all([vscode.clickCodeLens("Run"), once(events, "subscribed")]);
    for (const item of [DUNE, ALIEN]) events.emit("arrival", item);
    await vscode.waitForText(/Listening: 2 events[^]*Alien[^]*Dune/, answer());
    await vscode.screenshot("run-subscription");
    const stop = vscode.page.locator(".editor-actions").getByRole("button", { name: /Stop Operation/ });
    await answer().click();
    await Promise.all([stop.click(), once(events, "unsubscribed")]);
    await vscode.waitForText(/Stopped after/, answer());

    await Promise.all([clickLens(answer(), /Run\sAgain/), once(events, "subscribed")]);
    await vscode.waitForText(/Listening: 0 events/, answer());
    const tab = vscode.page.locator(".tab", { hasText: "Arrivals.answer" });
    await Promise.all([tab.click({ button: "middle" }), once(events, "unsubscribed")]);
  });

  it("asks before a client's operation leaves the machine", async () => {
    const requests = library.requests.length;
    await vscode.openFile("away.bal");
    await vscode.clickCodeLens("Run");
    assert.match(await vscode.notification(`Send this operation to http://${AWAY}`), /not on this machine/);
    await vscode.screenshot("run-confirm");
    await vscode.clickButton("Cancel");
    await eventually(async () => assert.equal(await vscode.page.locator(".notification-toast").count(), 0));
    assert.equal(await answer().count(), 0);
    assert.equal(library.requests.length, requests);
  });

  it("says that nothing listens", async () => {
    await library.close();
    await vscode.openFile("due.graphql");
    await vscode.clickCodeLens("Run");
    await vscode.waitForText(/Nothing answers on port \d+\.[^]*bal\W+run/, answer());
    await vscode.screenshot("run-nothing");
  });
});
