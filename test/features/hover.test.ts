import assert from "node:assert/strict";
import { hoverAt } from "../../server/src/features/hover";
import { render } from "../../server/src/features/kit/markdown";
import { at, cursorIn } from "../support/cursor";
import { service } from "../support/expect";

async function hover(source, marked, format = "markdown") {
  const { subject, file, offset } = await cursorIn(marked ? at(source, marked) : source);
  const found = hoverAt(subject, file, offset);
  return found && render(found.blocks, format);
}

const fenced = (sdl) => `\`\`\`graphql\n${sdl}\n\`\`\``;

const SHOP = service(
  `# Finds a book.
  # + id - Its number
  resource function get book(graphql:Context context, int id = 1) returns Book? {
      // Book
      Book found = {title: "", genre: PROSE, prices: {}};
      int Book2 = found.Book;
      return found;
  }
  resource function get shop/address/city() returns string => "";
  remote function add(Draft draft, int... rest) returns int => 1;`,
  `type Book record { string title; Genre genre; map<int> prices; };
  type Draft record { int pages = 3; };
  type Unused record { int n; };
  enum Genre { POETRY, PROSE }`,
);

describe("hover", () => {
  it("gives a service's schema and counts", async () => {
    const text = await hover(SHOP, "ser‸vice on");
    assert.match(text, /^GraphQL service `\/`: 2 queries, 1 mutation, 5 types\n\n```graphql\ntype Query \{/);
    assert.match(text, /input Draft \{/);
  });

  it("gives the one sound member of a faulty union as itself", async () => {
    const source = service(
      "resource function get pet() returns Cat|Fish => new Cat();",
      "distinct service class C‸at { resource function get age() returns int => 1; }\nclass Fish {}",
    );
    assert.match(await hover(source), /type Cat \{/);
  });

  it("gives the schema of a service in a variable", async () => {
    const source =
      "import ballerina/graphql;\ngraphql:Service api = service object { resource function get a() returns int => 1; };";
    for (const marked of ["a‸pi", "serv‸ice object"]) assert.match(await hover(source, marked), /a: Int!/);
  });

  it("gives a resolver's field, from anywhere in its signature", async () => {
    const expected = `GraphQL field \`Query.book\`\n\n${fenced('"Finds a book."\nbook(\n  "Its number"\n  id: Int! = 1\n): Book')}`;
    for (const marked of ["get bo‸ok", "reso‸urce function get book", "ret‸urns Book?"])
      assert.equal(await hover(SHOP, marked), expected);
  });

  it("gives each segment of a path its own field", async () => {
    assert.match(await hover(SHOP, "shop/add‸ress"), /`shop.address`[^]*address: address!/);
    assert.match(await hover(SHOP, "address/ci‸ty"), /`address.city`[^]*city: String!/);
  });

  it("gives a parameter's argument, or says that it is not one", async () => {
    assert.equal(
      await hover(SHOP, "int i‸d"),
      `GraphQL argument \`Query.book(id:)\`\n\n${fenced('"Its number"\nid: Int! = 1')}`,
    );
    assert.match(await hover(SHOP, "Context con‸text"), /^`context` is not a GraphQL argument/);
    assert.match(await hover(SHOP, "graphql:Con‸text"), /^`context` is not a GraphQL argument/);
    assert.match(await hover(SHOP, "int... re‸st"), /^`rest` is not a GraphQL argument/);
  });

  it("gives a record's field and an enum's member", async () => {
    assert.equal(
      await hover(SHOP, "int pa‸ges"),
      `GraphQL input field \`Draft.pages\`\n\n${fenced("pages: Int! = 3")}`,
    );
    assert.equal((await hover(SHOP, "pri‸ces;")).match(/^GraphQL .*/gm).join(), "GraphQL field `Book.prices`");
    for (const marked of ["PRO‸SE }", "genre: PRO‸SE"])
      assert.match(await hover(SHOP, marked), /^GraphQL enum value `Genre.PROSE`/);
  });

  it("gives a type where it is declared and used, bodies included", async () => {
    for (const marked of ["type Bo‸ok", "returns Bo‸ok?", "Bo‸ok found"]) {
      assert.match(await hover(SHOP, marked), /^GraphQL output type `Book`\n\n```graphql\ntype Book \{/);
    }
    assert.match(await hover(SHOP, "(Dra‸ft draft"), /^GraphQL input type `Draft`/);
  });

  it("has nothing for a word that only looks like a type, or for a type in no schema", async () => {
    for (const marked of ["// Bo‸ok", "found.Bo‸ok", "Unu‸sed", "ret‸urn found"])
      assert.equal(await hover(SHOP, marked), undefined);
  });

  it("finds a type in another module", async () => {
    const source = `//- main.bal\nimport shop.model;\n${service("resource function get a() returns model:‸A => {};")}\n//- modules/model/a.bal\npublic type A record { int n = 0; };`;
    assert.match(await hover(source), /type A \{/);
  });

  const TWO = `import ballerina/graphql;
    service /a on new graphql:Listener(1) { resource function get p() returns P => {}; }
    service /b on new graphql:Listener(2) { resource function get q(P p) returns int => 1; }
    service /c on new graphql:Listener(3) { resource function get r() returns P => {}; }
    type P record { int n = 0; };`;

  it("shows a type once for each way in which services have it", async () => {
    const titles = (await hover(TWO, "type ‸P")).match(/^GraphQL .*/gm);
    assert.deepEqual(titles, ["GraphQL output type `P` in `/a`, `/c`", "GraphQL input type `P` in `/b`"]);
  });

  it("shows only the role that a use gives a type, even where the two clash", async () => {
    assert.deepEqual((await hover(TWO, "q(‸P")).match(/^GraphQL .*/gm), ["GraphQL input type `P` in `/b`"]);
    const clash = service("resource function get a(P p) returns P => p;", "type P record { int n; };");
    assert.match(await hover(clash, "a(‸P"), /^GraphQL input type `P`/);
    assert.match(await hover(clash, "returns ‸P"), /^GraphQL output type `P`/);
  });

  it("shows the rest of what has errors, and says so", async () => {
    const broken = SHOP.replace("Genre genre", "json genre");
    assert.match(await hover(broken, "ser‸vice on"), /incomplete[^]*type Book \{\n {2}title: String!\n {2}prices/);
    assert.match(await hover(broken, "type Bo‸ok"), /title: String![^]*incomplete/);
    assert.match(await hover(broken, "json gen‸re"), /has no GraphQL type/);
  });

  it("cuts long SDL with a note", async () => {
    const numbers = Array.from({ length: 300 }, (_, n) => n);
    const source = service(
      "resource function get a() returns Wide => {};",
      `type Wide record { ${numbers.map((n) => `T${n} f${n};`).join(" ")} };${numbers.map((n) => `type T${n} record { int n${n}; };`).join("")}`,
    );
    const text = await hover(source, "ser‸vice on");
    assert.match(text, /```\n\n…cut here\. \*\*Show Schema/);
    assert.ok(text.split("\n").length < 70);
    assert.match(await hover(source, "type Wi‸de"), /f58: T58!\n```\n\n…cut here\./);
  });

  it("keeps the user's text from becoming Markdown", async () => {
    const source = `import ballerina/graphql;\n# Runs\n# \`\`\`\n# [x](y)\n# \`\`\`\nser‸vice "\`[a](b)" on new graphql:Listener(1) { resource function get a() returns int => 1; }`;
    const text = await hover(source);
    assert.match(text, /^GraphQL service `` `\[a\]\(b\) ``/);
    assert.match(text, /\n````graphql\n[^]*\n````$/);
  });

  it("has no fences in plain text", async () => {
    assert.equal(await hover(SHOP, "int pa‸ges", "plaintext"), "GraphQL input field `Draft.pages`\n\npages: Int! = 3");
  });

  it("documents the library's methods, annotations and their fields", async () => {
    const source = `import ballerina/graphql as gql;
      @gql:ServiceConfig {graphiql: {enabled: true}}
      service on new gql:Listener(1) { resource function get a(gql:Field 'field) returns string => 'field.getAlias(); }`;
    assert.match(
      await hover(source, "getAl‸ias"),
      /```ballerina\nfunction getAlias\(\) returns string\n```\n\nThe key/,
    );
    assert.match(await hover(source, "Service‸Config"), /annotation ServiceConfig on service/);
    assert.match(await hover(source, "ena‸bled"), /boolean enabled = false/);
  });
});
