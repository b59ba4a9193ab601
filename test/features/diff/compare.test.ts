import assert from "node:assert/strict";
import fc from "fast-check";
import { buildSchema, findBreakingChanges, findDangerousChanges, introspectionFromSchema } from "graphql";
import { classify } from "../../../server/src/features/diff/classify";
import { compareSchemas } from "../../../server/src/features/diff/compare";
import { outlineOfSchema, outlineOfFile } from "../../../server/src/features/diff/outline";
import { exportTargetsOf, generate } from "../../../server/src/workspace/exportTargets";
import { service } from "../../support/expect";
import { packageOf } from "../../support/workspace";

async function targetOf(source) {
  const [target] = exportTargetsOf((await packageOf(source)).subject);
  assert.deepEqual(generate(target).blockers?.map(({ message }) => message) ?? [], []);
  return target;
}

async function changesSince(sdl, source) {
  const outline = outlineOfFile({ text: sdl });
  assert.equal(outline.fault, undefined);
  return compareSchemas(outline, (await targetOf(source)).service).map((one) => `${classify(one)}: ${one.message}`);
}

const get = (parameters, declarations = "") =>
  service(`resource function get a(${parameters}) returns int => 1;`, declarations);
const query = (parameters, types = "") => `type Query { a${parameters && `(${parameters})`}: Int! } ${types}`;
const returning = (type, declarations = "") =>
  service(`resource function get a() returns ${type} { panic error(""); }`, declarations);
const input = (fields) => get("I i", `type I record {| int keep; ${fields} |};`);
const inputType = (fields) => query("i: I!", `input I { keep: Int! ${fields} }`);
const object = (name, inclusion = "") =>
  `distinct service class ${name} { ${inclusion} resource function get n() returns int => 1; }`;
const subgraph = (key) =>
  returning(
    "P",
    `@subgraph:Entity {key: "${key}", resolveReference: ()} type P record {| int id; int sku; |};`,
  ).replace("service on", "import ballerina/graphql.subgraph;\n@subgraph:Subgraph\nservice on");
const SUBGRAPH = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.0", import: ["@key"]) 

type Query { a: P! }
type P @key(fields: "id", resolvable: false) { id: Int! sku: Int! }`;

describe("comparing schemas", () => {
  for (const [sdl, source, ...expected] of [
    ["type Query { a: Int }", returning("int"), "safe: The type of `Query.a` changed from `Int` to `Int!`."],
    [
      "type Query { a: [Int!]! }",
      returning("int?[]"),
      "breaking: The type of `Query.a` changed from `[Int!]!` to `[Int]!`.",
    ],
    [query(""), returning("float"), "breaking: The type of `Query.a` changed from `Int!` to `Float!`."],
    [query(""), get("int n"), "breaking: The required argument `Query.a(n:)` was added."],
    [query(""), get("int n = 1"), "dangerous: The argument `Query.a(n:)` was added."],
    [query("n: Int"), get(""), "breaking: The argument `Query.a(n:)` was removed."],
    [query("n: Int!"), get("int? n"), "safe: The type of `Query.a(n:)` changed from `Int!` to `Int`."],
    [query("n: Int"), get("int n"), "breaking: The type of `Query.a(n:)` changed from `Int` to `Int!`."],
    [query("n: Int!"), get("int n = 1"), "safe: The default of `Query.a(n:)` changed from none to `1`."],
    [query("n: Int = 1"), get("int? n"), "dangerous: The default of `Query.a(n:)` changed from `1` to none."],
    [query("n: Int! = 1"), get("int n"), "breaking: The default of `Query.a(n:)` changed from `1` to none."],
    [
      query('s: String! = ""'),
      get('string s = "x"'),
      'dangerous: The default of `Query.a(s:)` changed from `""` to `"x"`.',
    ],
    [query("n: Int! = -1"), get("int n = -2"), "dangerous: The default of `Query.a(n:)` changed from `-1` to `-2`."],
    [
      query("n: Int! = 9007199254740992"),
      get("int n = 9007199254740993"),
      "dangerous: The default of `Query.a(n:)` changed from `9007199254740992` to `9007199254740993`.",
    ],
    [inputType(""), input("int n;"), "breaking: The required input field `I.n` was added."],
    [inputType(""), input("int n?;"), "dangerous: The input field `I.n` was added."],
    [inputType("n: Int"), input(""), "breaking: The input field `I.n` was removed."],
    [inputType("n: Int! = 1"), input("int n = 2;"), "dangerous: The default of `I.n` changed from `1` to `2`."],
    [
      "type Query { a: E! } enum E { A B }",
      returning("E", "enum E { C, A }"),
      "dangerous: The enum value `E.C` was added.",
      "breaking: The enum value `E.B` was removed.",
    ],
    [
      "type Query { a: U! } union U = A | B type A { n: Int! } type B { n: Int! }",
      returning("U", `type U A|C; ${object("A")} ${object("C")}`),
      "dangerous: `U` now includes `C`.",
      "breaking: `U` no longer includes `B`.",
      "safe: The type `C` was added.",
      "breaking: The type `B` was removed.",
    ],
    [
      "type Query { a: N! } interface N { n: Int! } type A { n: Int! }",
      returning(
        "N",
        `type N distinct service object { resource function get n() returns int; }; ${object("A", "*N;")}`,
      ),
      "dangerous: `A` now implements `N`.",
    ],
    [
      "type Query { a: A! } interface A { n: Int! }",
      returning("A", object("A")),
      "breaking: `A` changed from an interface to an object type.",
    ],
    [
      'type Query { "Old" a: Int! @deprecated }',
      get(""),
      "safe: The description of `Query.a` was removed.",
      "safe: `Query.a` is no longer deprecated.",
    ],
    [query("", "directive @mine on FIELD"), get(""), "breaking: The directive `@mine` was removed."],
    [query("", "type Mutation { m: Int }"), get(""), "breaking: The type `Mutation` was removed."],
    [
      SUBGRAPH,
      subgraph("sku"),
      "safe: `P` now has the key `sku` (not resolvable).",
      "dangerous: `P` no longer has the key `id` (not resolvable).",
    ],
  ]) {
    it(expected.join(" "), async () => {
      assert.deepEqual((await changesSince(sdl, source)).sort(), expected.sort());
    });
  }

  describe("finds no difference", () => {
    const documented = (...lines) =>
      service(`${lines.map((line) => `# ${line}\n`).join("")}resource function get a() returns int => 1;`);
    const described = (description) => `type Query {\n  ${description}\n  a: Int!\n}`;
    const withDefault = (parameters, types = "") => `type Query {\n  a(${parameters}): Int!\n}\n\n${types}`;

    for (const [name, sdl, source] of [
      ["in order, or in extensions", "extend type Query { a(m: Int, n: Int): Int! } type Query", get("int? n, int? m")],
      ["in how a number is written", query("x: Float! = 15e-1"), get("float x = 1.50")],
      ["between null and no default", query("n: Int = null"), get("int? n = ()")],
      ["in white space", described('"""\n  One\n     two\n  """').replaceAll("\n", "\r\n"), documented("One two")],
      ["in an empty description", described('""'), get("")],
      ["in quotes that were not escaped", described('"Say "hi" or ""ho"""'), documented('Say "hi" or ""ho""')],
      ["in backslashes that were not escaped", described('"Matches \\d"'), documented("Matches \\d")],
      ["in what reads as an escape", described('"Ends with \\n"'), documented("Ends with \\n")],
      ["in triple quotes", described('"""\n  A """ b\n  c\n  """'), documented('A """ b', "c")],
      ["in a block that a person closed early", described('"""\n  One"""'), documented("One")],
      [
        "in quotes that read as an enum value",
        'type Query { a: E! }\nenum E {\n  "The "BIG" one"\n  A\n}',
        returning("E", 'enum E {\n# The "BIG" one\nA }'),
      ],
      [
        "in a reason that was not escaped",
        'type Query {\n  a: Int! @deprecated(reason: "Use "b" now")\n}',
        service('# # Deprecated\n# Use "b"\n# now\n@deprecated\nresource function get a() returns int => 1;'),
      ],
      [
        "where the service's description is on Query",
        `"The shop"\n${query("")}`,
        get("").replace("service on", "# The shop\nservice on"),
      ],
      [
        "in generated descriptions",
        'type Query { a: Decimal! b: b! } scalar Decimal "auto-generated, in other words" type b { c: Int! }',
        service("resource function get a() returns decimal => 1; resource function get b/c() returns int => 1;"),
      ],
      [
        "in a default that was not read",
        withDefault('n: Int! = "", l: [Int!]! = [1, ""]'),
        get("int n = -1, int[] l = [1, -2]"),
      ],
      ["in a string that was not read", withDefault('s: String! = ""'), get('string s = "a" + "b"')],
      ["in a spread", withDefault('l: [Int!]! = [0, ""]'), get("int[] l = [0, ...[1, 2]]")],
      ["in an input field that was not read", inputType('s: String! = ""'), input('string s = "a" + "b";')],
      [
        "in Ballerina's literals",
        withDefault(`n: Int! = 0xFF, x: Float! = .5f, d: Decimal! = 2.5d, s: String! = "it's 1d"`, "scalar Decimal"),
        get(`int n = 0xFF, float x = .5f, decimal d = 2.5d, string s = "it's 1d"`),
      ],
      [
        "in an enum default as a string",
        withDefault('e: E! = "a"', "enum E { A B }"),
        get('E e = "a"', 'enum E { A = "a", B }'),
      ],
      ["in a subgraph with no directive definitions", SUBGRAPH, subgraph("id")],
      [
        "in what a running subgraph adds",
        `${SUBGRAPH} directive @key(fields: FieldSet!) on OBJECT scalar FieldSet extend type Query { _service: _Service! }`,
        subgraph("id"),
      ],
    ]) {
      it(name, async () => assert.deepEqual(await changesSince(sdl, source), []));
    }

    it("in any description, whether we or bal graphql wrote it", async () => {
      const piece = fc.constantFrom(
        '"',
        '"""',
        "\\",
        "\\n",
        "\\u00e9",
        "a",
        " ",
        "é",
        "0x1",
        " = ",
        "b: Int",
        "'",
        "{",
      );
      const line = fc.array(piece, { maxLength: 6 }).map((pieces) => `x${pieces.join("")}x`);
      await fc.assert(
        fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 3 }), async (lines) => {
          const source = documented(...lines);
          const official = described(lines.length === 1 ? `"${lines[0]}"` : ['"""', ...lines, '"""'].join("\n  "));
          assert.deepEqual(await changesSince(generate(await targetOf(source)).sdl, source), []);
          assert.deepEqual(await changesSince(official, source), []);
        }),
        { seed: 1, numRuns: 400 },
      );
    });
  });

  it("classes every change of a type, and every addition, as graphql-js does", () => {
    const types = ["Int", "Int!", "ID", "[Int]", "[Int!]", "[Int]!", "[Int!]!", "[[Int]!]", "[[Int!]!]!"];
    const holders = {
      field: (member) => `type T { keep: Int ${member} }`,
      argument: (member) => `type T { f(keep: Int ${member}): Int }`,
      "input field": (member) => `input T { keep: Int ${member} }`,
    };
    for (const [subject, holder] of Object.entries(holders)) {
      for (const pair of ["", ...types].flatMap((a) => ["", ...types].filter((b) => b !== a).map((b) => [a, b]))) {
        const schemas = pair.map((type) => buildSchema(`${holder(type && `x: ${type}`)} type Keep { id: ID }`));
        const dangerous = findDangerousChanges(...schemas).length > 0 ? "dangerous" : "safe";
        const expected = findBreakingChanges(...schemas).length > 0 ? "breaking" : dangerous;
        const [before, after] = pair.map((type) => (type ? { type } : undefined));
        const aspect = before && after ? "shape" : "presence";
        assert.equal(classify({ subject, aspect, before, after }), expected, `${subject}: ${pair.join(" to ")}`);
      }
    }
  });

  it("names both types where a union loses a member", async () => {
    const text = "type Query { a: U! } union U = A | B | Query type A { n: Int! } type B { n: Int! }";
    const target = await targetOf(returning("U", `type U A|B; ${object("A")} ${object("B")}`));
    const [{ subject, aspect, coordinate, counterpart }] = compareSchemas(outlineOfFile({ text }), target.service);
    assert.deepEqual([subject, aspect, coordinate, counterpart], ["union member", "presence", "U", "Query"]);
  });

  it("does not take the keys that introspection cannot show for new ones", async () => {
    const running =
      "type Query { a: P! _service: _Service! } type _Service { sdl: String } type P { id: Int! sku: Int! }";
    assert.deepEqual(
      await changesSince(JSON.stringify(introspectionFromSchema(buildSchema(running))), subgraph("id")),
      [],
    );
  });

  it("forgives nothing in a schema that came from source", async () => {
    const [before, after] = [await targetOf(get('string s = ""')), await targetOf(get('string s = "a" + "b"'))];
    const differences = compareSchemas(outlineOfSchema(before.service.schema), after.service);
    assert.deepEqual(
      differences.map(({ coordinate, aspect }) => `${coordinate} ${aspect}`),
      ["Query.a(s:) default"],
    );
  });
});
