import assert from "node:assert/strict";
import { eventually } from "./support/eventually";
import { VsCode } from "./support/vscode";

/** The colours of VS Code's default dark theme. */
const DARK = {
  comment: "rgb(106, 153, 85)",
  control: "rgb(197, 134, 192)",
  function: "rgb(220, 220, 170)",
  keyword: "rgb(86, 156, 214)",
  number: "rgb(181, 206, 168)",
  type: "rgb(78, 201, 176)",
  variable: "rgb(156, 220, 254)",
};

const SCHEMA = `type Query {
  "Lists the catalogue"
  items(first: Int = 20): [Item!]!
}
`;

describe("colouring in VS Code", () => {
  let vscode;

  before(async () => {
    vscode = await VsCode.launch({ theme: "dark", files: { "schema.graphql": SCHEMA } });
  });
  after(() => vscode?.close());

  async function expectColours(expected) {
    for (const [word, within, kind] of expected) {
      await eventually(async () => assert.equal(await vscode.colourOf(word, within), DARK[kind], word));
    }
  }

  it("colours Ballerina", async () => {
    await vscode.openFile("service.bal");
    await expectColours([
      ["import", "import ballerina", "control"],
      ["lending", "# A lending library", "comment"],
      ["resource", "resource function", "keyword"],
      ["items", "get items(", "function"],
      ["ItemFilter", "ItemFilter? filter", "type"],
      ["9090", "Listener(9090)", "number"],
    ]);
    await vscode.screenshot("colouring-ballerina");
  });

  it("colours GraphQL", async () => {
    await vscode.openFile("schema.graphql");
    await expectColours([
      ["type", "type Query", "keyword"],
      ["catalogue", "the catalogue", "comment"],
      ["first", "first: Int", "variable"],
      ["Item", "[Item!]!", "type"],
    ]);
    await vscode.screenshot("colouring-graphql");
  });
});
