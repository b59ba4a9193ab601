import assert from "node:assert/strict";
import { assertHas, assertSameSchema, generate, placeOf, plan } from "./support/generate";

/** What is lost, the warnings that say so, the schema, and the nearest one. */
const CASES = [
  [
    "a custom scalar",
    "CUSTOM_SCALAR",
    "type Query { a(x: Date): [Date] } scalar Date",
    "type Query { a(x: String): [String] }",
  ],
  [
    "directives",
    "DIRECTIVE",
    "directive @x on FIELD_DEFINITION type Query { a(i: I): Int @x @undeclared } input I @oneOf { a: Int }",
    "type Query { a(i: I): Int } input I { a: Int }",
  ],
  [
    "a deprecated argument",
    "DEPRECATED_INPUT",
    "type Query { a(x: Int @deprecated): Int }",
    "type Query { a(x: Int): Int }",
  ],
  ["a default of null", "NULL_DEFAULT", "type Query { a(x: Int = null): Int }", "type Query { a(x: Int): Int }"],
  [
    "a default that does not fit, and one that relied on it",
    "DEFAULT",
    'type Query { a(i: I = {}): Int } input I { a: Int! = "one" }',
    "type Query { a(i: I): Int } input I { a: Int! }",
  ],
  [
    "a description that reads as markup",
    "DESCRIPTION",
    'type Query { "A\\n+ x - y\\n# Deprecated\\n```" a("X" x: Int): Int }',
    'type Query { "A\\n\\\\+ x - y\\n\\\\# Deprecated\\n```\\n```" a("X" x: Int): Int }',
  ],
  [
    "other root names, and a type named like a root",
    "ROOT RENAMED",
    "schema { query: Root } type Root { a: Subscription self: Root } type Subscription { a: Int }",
    "type Query { a: SubscriptionType self: Root } type Root { a: SubscriptionType self: Root } type SubscriptionType { a: Int }",
  ],
  [
    "a root as a field's type",
    "ROOT RENAMED",
    "type Query { relay: Query! }",
    "type Query { relay: QueryType! } type QueryType { relay: QueryType! }",
  ],
  ["federation's names elsewhere", "RESERVED_FIELD", "type Query { a: Int _entities: Int }", "type Query { a: Int }"],
  [
    "uploads where they cannot be",
    "UPLOAD",
    "type Query { a(f: Upload): Int } type Mutation { b(f: [Upload!]!, g: [[Upload]], i: I): Int } input I { f: Upload }",
    "type Query { a(f: String): Int } type Mutation { b(f: [Upload!]!, g: [[String]], i: I): Int } input I { f: String } scalar Upload",
  ],
  [
    "an ID as an event",
    "SUBSCRIPTION_ID",
    "type Query { a: Int } type Subscription { a(x: ID): ID! }",
    "type Query { a: Int } type Subscription { a(x: ID): String! }",
  ],
  [
    "a union of one",
    "SINGLE_MEMBER",
    "type Query { a: [U] } union U = A type A { a: Int }",
    "type Query { a: [A] } type A { a: Int }",
  ],
  [
    "an interface that nothing implements",
    "PLACEHOLDER",
    "type Query { a: I } interface I { a: Int }",
    'type Query { a: I } interface I { a: Int } "Stands in until a type implements I." type IPlaceholder implements I { a: Int }',
  ],
  [
    "interfaces of which one could implement the other",
    "OVERLAP",
    "type Query { a: A b: B } interface A { x: Int y: Int } interface B { x: Int } type C implements A & B { x: Int y: Int }",
    "type Query { a: A b: B } interface A implements B { x: Int y: Int } interface B { x: Int } type C implements A & B { x: Int y: Int }",
  ],
  [
    "interfaces that share a parent",
    "OVERLAP IMPLEMENTS",
    `type Query { n: N } interface N { id: ID } interface A implements N { id: ID a: Int } interface B implements N { id: ID b: Int }
     type C implements A & B & N { id: ID a: Int b: Int } type D implements B & N { id: ID b: Int } extend type Query { b: B }`,
    `type Query { n: N b: B } interface N { id: ID } interface A implements N { id: ID a: Int } interface B { b: Int }
     type C implements A & B & N { id: ID a: Int b: Int } type D implements B & N { id: ID b: Int }`,
  ],
  [
    "interfaces with the same fields and other implementations",
    "IMPLEMENTS",
    `type Query { a: A b: B } interface A { x: Int } interface B { x: Int }
     type C implements A & B { x: Int } type D implements A { x: Int } type E implements B { x: Int }`,
    `type Query { a: A b: B } interface A { x: Int } interface B { x: Int }
     type C implements A { x: Int } type D implements A { x: Int } type E implements B { x: Int }`,
  ],
  [
    "types that nothing leads to",
    "UNREACHED",
    "type Query { a: A } type A implements I { a: Int } interface I { a: Int } type B { b: Int }",
    "type Query { a: A } type A { a: Int }",
  ],
  [
    "an empty type",
    "EMPTY",
    "type Query { a: Int b: B } type B { c: C } type C type Mutation",
    "type Query { a: Int }",
  ],
  ["a field that is there twice", "REPEATED", "type Query { a: Int a: Int }", "type Query { a: Int }"],
];

describe("generate: what Ballerina cannot express", () => {
  for (const [what, expected, sdl, nearest] of CASES) {
    it(what, async () => {
      const { codes, exported, left } = await generate(sdl);
      assertSameSchema(exported, nearest);
      assert.deepEqual([codes.join(" "), left], [expected, []]);
    });
  }

  it("reports a kind of loss once, with a count and every place", async () => {
    const names = ["A", "B", "C", "D", "E"];
    const sdl = `type Query { ${names.map((name) => `${name}: ${name}`).join()} }\n${names.map((name) => `scalar ${name}`).join("\n")}`;
    const [warning, ...others] = (await generate(sdl)).warnings;
    assert.deepEqual(others, []);
    assert.match(warning.message, /5 cases: `A`, `B`, `C` and 2 more\.$/);
    assert.deepEqual(
      warning.related.map(({ place }) => `${placeOf(place)} ${place.file.textOf(place.span)}`).at(-1),
      "schema.graphql:6 E",
    );
  });

  it("gives a custom scalar the type that is chosen", async () => {
    const sdl = "type Query { a(x: Money = 1.5, y: Long): Key } scalar Money scalar Long scalar Key";
    const { code } = await generate(sdl, {}, { scalars: { Money: "decimal", Long: "int", Key: "id" } });
    assertHas(code, "a(int? y, decimal? x = 1.5) returns @graphql:ID string|error?");
    await assert.rejects(plan(sdl, {}, { scalars: { Mony: "int" } }), /no custom scalar `Mony`. Did you mean `Money`/);
  });

  it("passes on what the check says of the code", async () => {
    const { warnings } = await generate(
      "type Query { a: I } interface I { a(x: Int = 1): Int } type A implements I { a(x: Int): Int }",
    );
    assert.deepEqual(
      warnings.map(({ code, place }) => `${code} ${placeOf(place)}`),
      ["GRAPHQL_205 types.bal:2"],
    );
  });

  it("warns where the library has a fault that it cannot steer clear of", async () => {
    assert.deepEqual((await generate("type Query { a: Int } type Mutation { b(file: Upload): Int }")).codes, [
      "BROKEN_INPUT",
    ]);
    const { files } = await generate("type Query { a: A } type A { a: Int }", {}, { useRecords: true });
    assert.deepEqual((await generate("type Query { a: A } type A { a: Int next: A }", files)).codes, [
      "RECURSIVE_RECORD",
    ]);
  });

  it("says that defaults are ignored, unless the library is known to heed them", async () => {
    const sdl = "type Query { a(x: Int = 1): Int }";
    assert.deepEqual((await generate(sdl)).codes, ["IGNORED_DEFAULT"]);
    assert.deepEqual((await generate("type Query { a(x: Int! = 0, y: [Int]! = []): Int }")).codes, []);
    const manifest = '[package]\norg = "a"\nname = "b"\nversion = "0.1.0"\ndistribution = "2201.9.0"\n';
    assert.deepEqual((await generate(sdl, { "Ballerina.toml": manifest })).codes, []);
  });
});
