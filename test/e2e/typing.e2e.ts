// One session, in order: each test goes on from where the last one stopped.
import assert from "node:assert/strict";
import { temporaryFolder } from "../support/folders";
import { eventually } from "./support/eventually";
import { VsCode } from "./support/vscode";
import { balgql } from "./support/workspace";

const SOURCE = `import ballerina/graphql;

enum Genre {
    FICTION,
    FICT
}

type Book record {|
    @graphql:ID int id;
    Genre genre;
|};

type Draft record {|
    string title;
|};

service /books on new graphql:Listener(9090) {
    resource function get books(graphql:Context context, Genre? 'in) returns Book[] {
        return [];
    }

    remote function add(Draft draft) returns Book|error {
        return error("No room for " + draft.title);
    }

    resource function subscribe added() returns stream<Book> {
        Book[] events = [];
        return events.toStream();
    }
}

function fetch() returns json|error {
    graphql:Client books = check new ("http://localhost:9090/books");
    json first = check books->execute("{ books(in: FICT) { id } }");
    return books->execute(string \`
    {
        books {
            id
            genre
        }
    }\`);
}`;

const SCHEMA = `type Query { books(in: Genre): [Book!]! } type Book { id: ID! genre: Genre! } enum Genre { FICT FICTION }
type Mutation { add(draft: Draft!): Book! } input Draft { title: String! } type Subscription { added: Book! }`;

const squeeze = (text) => text.trim().replace(/\s+/g, " ");

describe("typing a service in VS Code, from an empty folder", () => {
  let vscode;

  /** Types, and takes the first of the list that opens by itself. */
  const choose = async (typed, label, key = "Tab") => {
    await vscode.type(typed);
    await vscode.waitForSuggestions(label);
    await vscode.press(key);
  };
  const pressAll = async (...keys) => {
    for (const key of keys) await vscode.press(key);
  };

  before(async () => {
    vscode = await VsCode.launch({ folder: temporaryFolder(), viewport: { width: 1300, height: 1150 } });
    await vscode.createFile("main.bal");
    await vscode.runCommand("Ballerina GraphQL: Show Log");
    await vscode.waitForText(/has started/, vscode.page.locator(".part.panel .monaco-editor").last());
    await pressAll("Control+J", "Control+B", "Control+1");
    await vscode.waitForFile("main.bal");
  });

  after(() => vscode?.close());

  afterEach(async function () {
    if (this.currentTest.state === "failed") await vscode.screenshot(`completion-failed ${this.currentTest.title}`);
  });

  it("offers the import, and takes no new name for an old one", async () => {
    await choose("imp", "import ballerina/graphql", "Enter");
    await vscode.type("\n\nenum Genre {\nFICTION,\nFICT\n}");
    await vscode.waitForText(/graphql;\n\nenum Genre \{\n {4}FICTION,\n {4}FICT\n\}$/);
  });

  it("closes a record", async () => {
    await vscode.type("\n\ntype Book record {|\n");
    await vscode.waitForText(/type Book record \{\|\n {4}\n\|\};$/);
    await choose("@", "graphql:ID");
    await vscode.type(" int id;\nGe");
    await vscode.waitForSuggestions("Genre");
    await vscode.screenshot("completion-record");
    await vscode.type("\t genre;");
    await vscode.press("Control+End");
  });

  it("closes it once for someone who types the closer too", async () => {
    await vscode.type("\n\ntype Draft record {|\nstring title;\n|};");
    await vscode.waitForText(/type Draft record \{\|\n {4}string title;\n\|\};$/);
  });

  it("offers resolvers, accessors and types", async () => {
    await choose("\n\nservice /books on new gr", "graphql:Listener");
    await vscode.type("\t {\nres");
    await vscode.waitForSuggestions("resource function get", "resource function subscribe");
    await vscode.screenshot("completion-resolvers");
    await vscode.type("ource function ");
    await vscode.waitForSuggestions("get", "subscribe");
    await vscode.screenshot("completion-accessors");
    await vscode.type("get books(graphql:");
    await vscode.waitForSuggestions("Context", "Field");
    await vscode.screenshot("completion-library");
    await vscode.type("\n context, Genre? 'in) returns ");
    await vscode.waitForSuggestions("string", "int", "float", "decimal", "boolean", "Genre", "Book", "Draft");
    await vscode.screenshot("completion-returns");
    await vscode.type("Bo");
    await vscode.waitForSuggestions("Book");
    await vscode.press("Control+Space");
    await vscode.page
      .locator(".suggest-details")
      .getByText(/genre:\sGenre!/)
      .waitFor();
    await vscode.screenshot("completion-sdl");
    await vscode.type("\t[] {\nreturn [];");
    await pressAll("ArrowDown", "End");

    await vscode.type(
      '\n\nremote function add(Draft draft) returns Book|error {\nreturn error("No room for " + draft.title);',
    );
    await pressAll("ArrowDown", "End");
  });

  it("fills in a snippet", async () => {
    await choose("\n\nsubs", "subscription");
    await vscode.type("added\t\tBook");
    await vscode.waitForSuggestions("Book");
    await pressAll("Escape", "Control+End");
    await vscode.waitForProblems({});
  });

  it("opens the list in a client's query", async () => {
    await vscode.type(
      '\n\nfunction fetch() returns json|error {\ngraphql:Client books = check new ("http://localhost:9090/books");\n',
    );
    await choose('json first = check books->execute("{ bo', "books");
    await vscode.type("(i");
    await vscode.waitForSuggestions("in");
    await vscode.editor.getByText(/1\squery,\s1\smutation,\s1\ssubscription,\s3\stypes/).waitFor();
    await vscode.screenshot("completion-query");
    await vscode.type('\tFICT) { id } }");\nreturn books->execute(string `\n{\nbooks {\nid');
    await vscode.waitForSuggestions("id");
    await choose("\nge", "genre", "Enter");
    await vscode.screenshot("completion-template");
    await pressAll("ArrowDown", "ArrowDown", "End");
    await vscode.type(";");
  });

  it("ends with what was meant, no problem, and the right schema", async () => {
    await vscode.press("Control+S");
    await eventually(() => assert.equal(vscode.read("main.bal"), SOURCE));
    await vscode.waitForProblems({});
    await vscode.screenshot("completion-done");
    balgql(vscode.folder, "export", "main.bal");
    assert.equal(squeeze(vscode.read("schema_books.graphql")), squeeze(SCHEMA));
  });

  it("leaves no spare closer after a record on one line, or a template on several", async () => {
    await pressAll("Control+A", "Delete");
    await vscode.type("type Row record {| int|string 'key; int[] cells; |};");
    await vscode.waitForText(/^type Row record \{\| int\|string 'key; int\[\] cells; \|\};$/);
    await vscode.type('\n# The `Row`\'s text.\nstring text = string `\n"${row}"\n`;');
    await vscode.waitForText(/\|\};\n# The `Row`'s text\.\nstring text = string `\n"\$\{row\}"\n`;$/);
  });
});
