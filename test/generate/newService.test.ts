import assert from "node:assert/strict";
import { buildSchema, introspectionFromSchema } from "graphql";
import { MANIFEST } from "../support/workspace";
import { assertHas, assertSameSchema, generate, placeOf, plan } from "./support/generate";

const SHOP = `
"The shop." schema { query: Query mutation: Mutation }
type Query {
  "Finds a book." book("Its number." id: ID!): Book
  all: [Item!]! @deprecated(reason: "Use \`book\`.")
}
type Mutation { add(book: NewBook!): Found }
interface Item { title: String! }
"A book." type Book implements Item { title: String! format: Format }
type Film implements Item { title: String! }
union Found = Book | Film
enum Format { "On paper." PAPER AUDIO }
input NewBook { "Its title." title: String! format: Format = PAPER author: ID }`;

describe("generate: a new service", () => {
  it("is a package, laid out as `bal format` would", async () => {
    const { files, exported, warnings } = await generate(SHOP);
    assertSameSchema(exported, SHOP);
    assert.deepEqual(warnings, []);
    assert.equal(files["Ballerina.toml"], '[package]\norg = "example"\nname = "project"\nversion = "0.1.0"\n');
    assert.equal(
      files["service.bal"],
      `import ballerina/graphql;

configurable int port = 9090;

# The shop.
service on new graphql:Listener(port) {
    # Finds a book.
    #
    # + id - Its number.
    resource function get book(@graphql:ID string id) returns Book|error? {
        return error("Query.book is not implemented");
    }

    # # Deprecated
    # Use \`book\`.
    @deprecated
    resource function get all() returns Item[]|error {
        return error("Query.all is not implemented");
    }

    remote function add(NewBook book) returns Found|error? {
        return error("Mutation.add is not implemented");
    }
}
`,
    );
    assert.equal(
      files["types.bal"],
      `import ballerina/graphql;

public type Item distinct service object {
    resource function get title() returns string|error;
};

# A book.
public distinct service class Book {
    *Item;

    resource function get title() returns string|error {
        return error("Book.title is not implemented");
    }

    resource function get format() returns Format|error? {
        return error("Book.format is not implemented");
    }
}

public distinct service class Film {
    *Item;

    resource function get title() returns string|error {
        return error("Film.title is not implemented");
    }
}

public type Found Book|Film;

public enum Format {
    # On paper.
    PAPER,
    AUDIO
}

public type NewBook record {|
    # Its title.
    string title;
    Format? format = PAPER;
    @graphql:ID
    string? author = ();
|};
`,
    );
  });

  it("wraps a long signature", async () => {
    const { code } = await generate(
      `type Query { a(${[..."abcdefghij"].map((one) => `${one.repeat(9)}: String`).join()}): Int }`,
    );
    assertHas(code, "string? ddddddddd,\n            string? eeeeeeeee,");
    assert.ok(code.split("\n").every(({ length }) => length <= 120));
  });

  it("takes several files, with `extend`", async () => {
    const { exported } = await generate([
      "extend type Query { b: E } extend enum E { B } extend schema { mutation: Change }",
      "schema { query: Query } type Query { a: Int } enum E { A } type Change { c: Int }",
    ]);
    assertSameSchema(exported, "type Query { a: Int b: E } type Mutation { c: Int } enum E { A B }");
  });

  it("takes introspection", async () => {
    const { exported, warnings } = await generate(JSON.stringify({ data: introspectionFromSchema(buildSchema(SHOP)) }));
    assertSameSchema(exported, SHOP);
    assert.deepEqual(warnings, []);
  });

  it("follows a chain of thousands of types", async function () {
    this.timeout(60_000);
    const links = Array.from({ length: 3000 }, (_, index) => `type T${index} { next: T${index + 1} }`);
    const { added } = await plan(
      `type Query { a: T0 } ${links.join("\n")} type T3000 { a: Int }`,
      {},
      { useRecords: true },
    );
    assert.equal(added.length, 3002);
  });

  describe("with records", () => {
    const kindsOf = async (sdl) => {
      const { code, exported } = await generate(sdl, {}, { useRecords: true });
      assertSameSchema(exported, sdl);
      return [...code.matchAll(/class (\w+)|type (\w+) record/g)]
        .map(([, name, record]) => name ?? `{${record}}`)
        .join(" ");
    };

    it("keeps classes for arguments, interfaces and unions", async () => {
      const types = "type A { a: Int } type B { b(x: Int): Int } type C implements I { c: Int } type D { d: Int }";
      assert.equal(
        await kindsOf(`type Query { a: A b: B i: I u: U } ${types} interface I { c: Int } union U = C | D`),
        "{A} B C D",
      );
    });

    it("has no record that holds itself, as the service would not start", async () => {
      assert.equal(
        await kindsOf("type Query { a: A } type A { b: [B] } type B { a: A c: C } type C { c: C }"),
        "A {B} C",
      );
    });

    it("has no record of only a message, which would be answered as null", async () => {
      assert.equal(
        await kindsOf("type Query { a: A b: B } type A { message: String! } type B { message: String! code: Int }"),
        "A {B}",
      );
    });
  });

  describe("as a subgraph", () => {
    it("has its entities and keys, though the directives are not declared", async () => {
      const { exported, warnings } = await generate(`
        type Query { a: Int }
        type Book @key(fields: "id") @key(fields: "isbn") { id: ID! isbn: String! }
        extend type User @key(fields: "id", resolvable: false) { id: ID! }`);
      assertHas(
        exported,
        "@link(",
        'type Book @key(fields: "id") @key(fields: "isbn")',
        'type User @key(fields: "id", resolvable: false)',
      );
      assert.deepEqual(warnings, []);
    });

    it("leaves out what the library adds, and follows an import under another name", async () => {
      const { exported, warnings } = await generate(`
        extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [{name: "@key", as: "@id"}])
        scalar _Any scalar FieldSet union _Entity = Book type _Service { sdl: String }
        type Query { a: Int _service: _Service! _entities(representations: [_Any!]!): [_Entity]! }
        type Book @id(fields: "id") { id: ID! }`);
      assertHas(exported, 'type Book @key(fields: "id")');
      assert.doesNotMatch(exported, /_/);
      assert.deepEqual(warnings, []);
    });

    it("gets a query field if it has none", async () => {
      const { exported, codes } = await generate('type Book @key(fields: "id") { id: ID! }');
      assertHas(exported, "_placeholder: Boolean");
      assert.deepEqual(codes, ["PLACEHOLDER"]);
    });
  });

  describe("beside other code", () => {
    const SDL = "type Query { a: Book } type Book { title: String }";

    it("keeps the manifest, and the files that have the usual names", async () => {
      const existing = {
        "Ballerina.toml": MANIFEST,
        "service.bal": "int port = 1;\n",
        "types.bal": "type Row record {};",
      };
      const { files } = await generate(SDL, existing);
      assert.deepEqual([files["Ballerina.toml"], files["service.bal"]], [MANIFEST, existing["service.bal"]]);
      assertHas(files["graphql_service.bal"], "Listener(graphqlPort)");
      assert.ok(files["types.bal"].startsWith("type Row record {};\n\npublic distinct service class Book {"));
    });

    it("needs no manifest in a module", async () => {
      const { files } = await generate(SDL, { "Ballerina.toml": MANIFEST }, { path: "modules/api" });
      assert.deepEqual(Object.keys(files), ["Ballerina.toml", "modules/api/service.bal", "modules/api/types.bal"]);
    });

    it("makes no package of a file's name, or of a workspace", async () => {
      await assert.rejects(plan(SDL, {}, { path: "main.bal" }), /There is no file `main.bal`/);
      await assert.rejects(plan(SDL, { "main.bal": "" }, { path: "main.bal" }), /has no GraphQL service/);
      await assert.rejects(plan(SDL, { notes: "" }, { path: "notes/shop" }), /`notes` is a file/);
      await assert.rejects(plan(SDL, { "Ballerina.toml": '[workspace]\npackages = ["a"]\n' }), /is a workspace/);
    });

    it("makes a package's name of its folder's", async () => {
      const { files } = await generate(SDL, {}, { path: "2 Café--shop_" });
      assertHas(files["2 Café--shop_/Ballerina.toml"], 'name = "cafe_shop"');
    });
  });

  describe("is refused, with places, for", () => {
    const CASES = [
      ["type Query {\n a: Bok } type Book { a: Int }", "schema.graphql:2 There is no type `Bok`. Did you mean `Book`?"],
      ["type Query { a(x: A): Int } type A { a: Int }", "`A` is an object type, so it cannot be an input."],
      ["type Query { a: A } input A { a: Int }", "`A` is an input type, so it cannot be an output."],
      ["type Query { a: U } union U = Int", "`Int` is a scalar, so it cannot be a member of a union."],
      ["type Query { a: A } type A { a: Int } enum A { B }", "`A` is already an object type."],
      [
        "type Query { a: A } interface A implements B { a: Int } interface B implements A { a: Int }",
        "`A` implements itself.",
      ],
      ["type Query { __a: Int }", "GraphQL reserves the names"],
      ["type Mutation { a: Int }", "A service needs a query field"],
      [
        "type Query { a(x: A): Int } input A { b: B! } input B {\n a: A! }",
        "schema.graphql:2 `A` is required within itself",
      ],
      ["type Query { a: String } type String { a: Int }", "`String` is already a scalar."],
      ["schema { mutation: M } type M { a: Int } type Query { a: Int }", "Add `query: Query`"],
      ["type Query {\n a: }", "schema.graphql:2 The first fault is here."],
      ["type Query { a: Int }\n{ a }", "schema.graphql:2 The first fault is here."],
      ["type Query { a: ", "`schema.graphql` is not GraphQL"],
      ["{ a }", "holds operations"],
    ];
    for (const [sdl, expected] of CASES) {
      it(`\`${sdl.replace("\n", "")}\``, () =>
        assert.rejects(plan(sdl), ({ message, places }) => {
          assertHas([message, ...places.map((one) => `${placeOf(one.place)} ${one.message}`)].join("\n"), expected);
          return true;
        }));
    }
  });
});
