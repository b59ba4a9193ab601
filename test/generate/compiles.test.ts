// The rules that generated code must keep to compile. `generate` also asserts the general ones on every result.
import assert from "node:assert/strict";
import { packageOf } from "../support/workspace";
import { assertCompilerRules, RESERVED } from "./support/compilerRules";
import { assertHas, assertSameSchema, generate } from "./support/generate";

async function roundTrip(sdl, options) {
  const result = await generate(sdl, {}, options);
  assertSameSchema(result.exported, sdl);
  return result;
}

describe("generate: what must hold for the code to compile", () => {
  describe("reserved words", () => {
    const each = (spell, words = RESERVED) => words.map(spell).join("\n");

    it("quotes them as fields, mutations, arguments and input fields", async () => {
      const fields = each((word) => `${word}(${word}: Int): Int`);
      const { code } = await roundTrip(`
        type Query { ${fields} take(it: Words = {${each((word) => `${word}: 1`)}}): Int }
        type Mutation { ${fields} }
        input Words { ${each((word) => `${word}: Int`)} }`);
      for (const word of RESERVED) {
        assertHas(
          code,
          `get '${word}(int? '${word})`,
          `remote function '${word}(`,
          `int? '${word} = ();`,
          `'${word}: 1`,
        );
      }
    });

    it("quotes them as types, and where those are used", async () => {
      const { code } = await roundTrip(`
        type Query { all: All ${each((word) => `${word}: ${word}`)} }
        union All = ${RESERVED.join(" | ")}
        ${each((word) => `type ${word} { a: Int }`)}`);
      for (const word of RESERVED) assertHas(code, `class '${word} {`, `returns '${word}|error?`);
    });

    it("quotes them as enum members, and in defaults", async () => {
      const words = RESERVED.filter((word) => !["true", "false", "null"].includes(word));
      const { code } = await roundTrip(
        `type Query { a(all: [Word] = [${words.join()}]): Int } enum Word { ${words.join()} }`,
      );
      assertHas(code, `= [${words.map((word) => `'${word}`).join(", ")}]`, "    'limit,\n");
    });

    it("quotes them in a base path", async () => {
      const { code } = await generate("type Query { a: Int }", {}, { basePath: "/order/my-api" });
      assertHas(code, "service /'order/my\\-api on");
    });

    it("describes a quoted argument with its quote, and a quoted record field without", async () => {
      const sdl = 'type Query { a("How many" limit: Int): Book } type Book { "Its kind" type: String }';
      assertHas((await roundTrip(sdl, { useRecords: true })).code, "# + 'limit - How many", "# + type - Its kind");
    });
  });

  describe("one namespace", () => {
    it("keeps the port's variable out of the schema's way", async () => {
      const { code } = await roundTrip(
        "type Query { a: Way b: graphqlPort } enum Way { port } type graphqlPort { a: Int }",
      );
      assertHas(code, "configurable int graphqlPort2 = 9090;", "graphql:Listener(graphqlPort2)");
    });

    it("renames a type, and never an enum member, when the two clash", async () => {
      const { exported } = await generate(
        "type Query { a: Kind b: Issue } enum Kind { Issue Kind } type Issue { a: Int }",
      );
      assertSameSchema(
        exported,
        "type Query { a: KindType b: IssueType } enum KindType { Issue Kind } type IssueType { a: Int }",
      );
    });

    it("does not redeclare what every module has", async () => {
      const { code, codes } = await generate(
        "type Query { a(k: Kind): Thread } type Thread { a: Int } enum Kind { Post StrandData }",
      );
      assertHas(code, "class ThreadType {", "StrandData_\n");
      assert.deepEqual(codes, ["RENAMED"]);
    });

    it("renames a type that a parameter would hide", async () => {
      const { code } = await generate("type Query { a(user: String): user } type user { a: Int }");
      assertHas(code, "get a(string? user) returns userType|error?");
    });

    it("does not name an enum member where a parameter hides it", async () => {
      const { code } = await roundTrip("type Query { a(up: Int, way: Way = up): Int } enum Way { up down }");
      assertHas(code, 'a(int? up, Way? way = "up")');
    });

    it("lets two enums share a member", async () => {
      const { codes } = await roundTrip("type Query { a: A b: B } enum A { ON OFF } enum B { ON }");
      assert.deepEqual(codes, []);
    });

    it("has no parameter `self`, and no remote method `init`", async () => {
      const { code, codes } = await generate(
        "type Query { init(self: Int, self_: Int): Int } type Mutation { init: Int }",
      );
      assertHas(code, "get init(int? self_2, int? self_)", "remote function init_()");
      assert.deepEqual(codes, ["RENAMED"]);
    });
  });

  describe("included methods", () => {
    const QUERY = "type Query { a: A b: B }";

    it("orders an implementation's parameters as its interface does, and lets both return errors", async () => {
      const { code } = await roundTrip(
        `${QUERY} interface A { f(x: Int, y: ID!): Int } type B implements A { f(y: ID!, x: Int): Int! }`,
      );
      assertHas(
        code,
        "f(int? x, @graphql:ID string y) returns int|error?;",
        "f(int? x, @graphql:ID string y) returns int|error {",
      );
    });

    it("finds an order where only one of them has a default", async () => {
      const { code } = await roundTrip(
        `${QUERY} interface A { f(x: Int, y: Int): Int } type B implements A { f(x: Int = 1, y: Int): Int }`,
      );
      assertHas(code, "f(int? y, int? x) returns int|error?;", "f(int? y, int? x = 1)");
    });

    it("gives up a default where there is no such order", async () => {
      const { code, codes } = await generate(
        `${QUERY} interface A { f(x: Int, y: Int = 1): Int } type B implements A { f(x: Int = 1, y: Int): Int }`,
      );
      assertHas(code, "f(int? x, int? y) returns int|error? {");
      assert.ok(codes.includes("DEFAULT"));
    });

    it("gives an implementation no extra parameter", async () => {
      const { code, codes } = await generate(
        `${QUERY} interface A { f: Int } type B implements A { f(x: Int): Int g(x: Int): Int }`,
      );
      assertHas(code, "get f() returns int|error? {", "get g(int? x)");
      assert.deepEqual(codes, ["EXTRA_ARGUMENT"]);
    });

    it("includes only the most derived interface, which repeats nothing", async () => {
      const { code } = await roundTrip(
        `${QUERY} interface A { f: Int } interface B implements A { f: Int g: Int } type C implements A & B { f: Int g: Int }`,
      );
      assertHas(
        code,
        "object {\n    *A;\n    resource function get g() returns int|error?;\n};",
        "class C {\n    *B;\n\n",
      );
    });

    it("never includes two interfaces that share a field", async () => {
      const { code } = await generate(
        `${QUERY} interface A { f: Int g: Int } interface B { f: Int h: Int } type C implements A & B { f: Int g: Int h: Int }`,
      );
      assertHas(
        code,
        "B distinct service object {\n    resource function get h() returns int|error?;\n};",
        "*A;\n    *B;",
      );
    });

    it("declares no service type, so that a resolver can be given a context", async () => {
      assertHas((await roundTrip("type Query { a: Int }")).code, "\nservice on new graphql:Listener(port) {");
    });
  });

  it("returns an error from each unwritten body", async () => {
    const { code } = await roundTrip(
      "type Query { a: [Int]! } type Mutation { b: ID } type Subscription { c: Int! d: [Int!] }",
    );
    assertHas(
      code,
      'a() returns int?[]|error {\n        return error("Query.a is not implemented");',
      'b() returns @graphql:ID string|error? {\n        return error("Mutation.b is not implemented");',
      'subscribe c() returns stream<int, error?>|error {\n        return error("Subscription.c is not implemented");',
      "subscribe d() returns stream<int[]?, error?>|error? {",
    );
  });

  it("makes a reference resolver isolated, and nothing else", async () => {
    const { code } = await generate(
      'type Query { a: A } interface A { id: ID } type B implements A @key(fields: "id") { id: ID }',
    );
    assertHas(code, "resolveReference: isolated function(subgraph:Representation representation) returns B|error? {");
    assert.equal(code.match(/isolated/g).length, 1);
  });

  it("opens an output record that has the shape of an input", async () => {
    const sdl =
      'type Query { a(it: In): Out b: Other } input In { id: String = "" } type Out { id: ID } type Other { id: ID! }';
    const { code } = await roundTrip(sdl, { useRecords: true });
    assertHas(code, "type In record {|", "type Out record {\n", "type Other record {|");
  });

  describe("literals", () => {
    const parametersOf = async (given, rest = "") =>
      /get a\((.*)\) returns/s.exec((await generate(`type Query { a(${given}): Int } ${rest}`)).code)[1];

    it("escapes strings anew", async () => {
      assert.equal(
        await parametersOf(String.raw`s: String! = "\"\\\/\b\f\n\r\t\u00e9\u2028\uD83D\uDE00"`),
        String.raw`string s = "\"\\/\u{8}\u{C}\n\r\té\u{2028}😀"`,
      );
    });

    it("wraps a single value that is given for a list", async () => {
      assert.equal(await parametersOf("x: [[Int!]!]! = 1"), "int[][] x = [[1]]");
    });

    it("reads a decimal that is given as a string, and writes no float that is out of range", async () => {
      const { code, codes } = await generate('type Query { a(x: Decimal = "1.50", y: Float = 1e-400): Int }');
      assertHas(code, "a(float? y, decimal? x = 1.50)");
      assert.ok(codes.includes("DEFAULT"));
    });

    it("puts a key on one line", async () => {
      const { code } = await generate('type Query { a: A } type A @key(fields: """\na\nb\n""") { a: Int b: Int }');
      assertHas(code, 'key: "a b",');
    });

    it("writes a numeric ID as a string", async () => {
      assert.equal(await parametersOf("x: ID! = 7"), '@graphql:ID string x = "7"');
    });

    it("puts parameters with defaults last", async () => {
      assert.equal(await parametersOf("x: Int = 1, y: Int, z: Int!"), "int? y, int z, int? x = 1");
    });

    it("lets a mapping leave out what GraphQL lets it", async () => {
      const { code } = await roundTrip(
        "type Query { a(x: In = {b: [null]}): Int } input In { a: Int b: [Int] c: Int! = 1 }",
      );
      assertHas(code, "In? x = {b: [()]}", "int? a = ();", "int c = 1;");
    });

    it("gives a negative number a constant, which the compiler can read", async () => {
      const { code, codes } = await roundTrip("type Query { a(x: Int = -1, y: [Int] = [-1], z: Float = -1.5): Int }");
      assertHas(code, "const int MINUS_1 = -1;", "const float MINUS_1_5_FLOAT = -1.5;", "y = [MINUS_1]");
      assert.deepEqual(codes, ["IGNORED_DEFAULT"]);
    });
  });

  it("imports only what a file uses", async () => {
    assert.doesNotMatch((await roundTrip("type Query { a: A } type A { a: Int }")).files["types.bal"], /import/);
    const { files } = await generate('type Query { a: Int } type A @key(fields: "id") { id: ID }');
    assert.ok(files["types.bal"].startsWith("import ballerina/graphql;\nimport ballerina/graphql.subgraph;\n\n@"));
  });

  it("gives the documentation of anything deprecated its section", async () => {
    const { code } = await roundTrip('type Query { "Old" a: Int @deprecated b: Int @deprecated }');
    assertHas(
      code,
      "    # Old\n    # # Deprecated\n    @deprecated\n",
      "}\n\n    @deprecated\n    resource function get b",
    );
  });

  describe("the test of these rules itself fails on", () => {
    const object = (name, members) => `type ${name} distinct service object { ${members} };`;
    const F = "resource function get f(int x) returns int";
    const BAD = {
      "a bare keyword": "service class A { resource function get limit() returns int => 1; }",
      "a parameter self": "service class A { resource function get f(int self) returns int => 1; }",
      "a remote init": "service class A { remote function init() returns int => 1; }",
      "an empty body": `service class A { ${F} {} }`,
      "a missing method": `${object("I", `${F};`)} service class A { *I; }`,
      "an extra parameter": `${object("I", `${F};`)} service class A { *I; resource function get f(int x, int y) returns int => 1; }`,
      "a wider method": `${object("I", `${F};`)} service class A { *I; ${F}|error => 1; }`,
      "an overlap": `${object("I", `${F};`)} ${object("J", `${F};`)} service class A { *I; *J; ${F} => 1; }`,
      "a member named like a class": "enum E { A } class A {}",
      "an unused import": "import ballerina/graphql;",
    };
    for (const [what, source] of Object.entries(BAD)) {
      it(what, async () => {
        const { subject } = await packageOf(source);
        assert.throws(() => assertCompilerRules(subject), assert.AssertionError);
      });
    }
  });
});
