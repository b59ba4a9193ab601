import assert from "node:assert/strict";
import { filesOf, MANIFEST } from "../support/workspace";
import { assertHas, assertSameSchema, generate, placeOf, plan } from "./support/generate";

const service = (members, rest = "") =>
  `import ballerina/graphql;\n\nservice on new graphql:Listener(9090) {\n    ${members}\n}\n${rest}`;
const returning = (type, rest) => service(`resource function get a() returns ${type}? => ();`, rest);

/** The source is the expected result, with what is to be inserted between `«` and `»`. */
async function expectInsertions(sdl, marked, options) {
  const result = await generate(sdl, marked.replace(/«[^»]*»/g, ""), options);
  assert.deepEqual(result.files, { "Ballerina.toml": MANIFEST, ...filesOf(marked.replace(/[«»]/g, "")) });
  assert.deepEqual(result.left, []);
  assertSameSchema(result.exported.replace(/extend schema.*|@key\(.*\)/g, ""), sdl.replace(/@key\(.*?\)/g, ""));
  return result;
}

async function expectLeft(sdl, source, ...expected) {
  const { left, added } = await generate(sdl, source);
  assert.equal(left.length, expected.length, left.join("\n"));
  for (const [index, text] of expected.entries()) assertHas(left[index], text);
  return added;
}

describe("generate: keeping up", () => {
  describe("adds", () => {
    it("a resolver after the one before it in the schema, in the style of the others", async () => {
      const { added } = await expectInsertions(
        "type Query { a: Int! b: Int! c: Int! } type Mutation { d: Int! }",
        service(`isolated resource function get a() returns int => 1; // One.«

    isolated resource function get b() returns int|error {
        return error("Query.b is not implemented");
    }»

    // Three.
    isolated resource function get c() returns int => 3;«

    isolated remote function d() returns int|error {
        return error("Mutation.d is not implemented");
    }»`),
      );
      assert.deepEqual(added, ["Query.b", "Mutation.d"]);
    });

    it("at the top what the schema has first, below a class's fields and initialiser", () =>
      expectInsertions(
        `type Query { first: Int! a(e: E, f: F, i: I): A } type A { x: Int! y: Int! }
         enum E { "One." ONE "Two." TWO } enum F { LOW MID HIGH } input I { p: Int q: Int! }`,
        `import ballerina/graphql;

service on new graphql:Listener(9090) {«
    resource function get first() returns int|error {
        return error("Query.first is not implemented");
    }
»
    // About a.
    resource function get a(E? e, F? f, I? i) returns A? => ();
}

service class A {
    function init() {
    }«

    resource function get x() returns int|error {
        return error("A.x is not implemented");
    }»

    resource function get y() returns int => 1;
}

enum E {«
    # One.
    ONE,»
    «# Two.
    »TWO
}

enum F {« LOW, MID,» HIGH }

type I record {|«
    int? p = ();»
    int q;
|};
`,
      ));

    it("documentation inside a line, with no space left at a line's end", () =>
      expectInsertions(
        'type Query { a: E } enum E { ONE "Two." TWO }',
        returning("E", "enum E { ONE,«\n    # Two.\n   » TWO }\n"),
      ));

    for (const gap of [" ", ""]) {
      it(`a description to its own member, and not to a new one, on one line with ${gap ? "" : "no "}spaces`, async () => {
        const sdl = `type Query { a(i: I, e: E): A } input I { o: Int "P." p: Int! q: Int "R." r: Int! } enum E { K "L." L M "N." N }
          type A { w: Int "X." x: Int! y: Int "Z." z: Int! }`;
        const source = service(
          "resource function get a(I? i, E? e) returns A? => ();",
          `type I record {|~int p;~int r;~|};~enum E {~L,~N~}
           service class A {~resource function get x() returns int => 1;~resource function get z() returns int => 1;~}`,
        );
        const { exported, left } = await generate(sdl, source.replaceAll("~", gap));
        assertSameSchema(exported, sdl);
        assert.deepEqual(left, []);
      });
    }

    it("in the file's own line ends and indentation", () =>
      expectInsertions(
        "type Query { a: Int! b: E! } enum E { A }",
        `import ballerina/graphql;
service on new graphql:Listener(9090) {
\tresource function get a() returns int => 1;«

\tresource function get b() returns E|error {
\t\treturn error("Query.b is not implemented");
\t}»
}
«
public enum E {
\tA
}
»`.replaceAll("\n", "\r\n"),
      ));

    it("arguments before those with defaults, with their descriptions", () =>
      expectInsertions(
        'type Query { "A." a("X." x: Int = 1, "Y." y: ID!, z: Int = 2): Int! b(x: Int, y: Int): Int! c(x: Int, y: Int): Int! }',
        service(`# A.
    # + x - X.
    «# + y - Y.
    »# + return - One.
    resource function get a(graphql:Context context«, @graphql:ID string y», int? x = 1«, int? z = 2») returns int => 1;
    resource function get b(«int? x, int? y») returns int => self.x + f(y = {x: 1});
    resource function get c(
        int? x«,
        int? y»
    ) returns int => 1;`),
      ));

    it("fields to records, and says which of them code must now give", async () => {
      const { warnings } = await expectInsertions(
        'type Query { a(i: In): Book } type Book { title: String! "Pages." pages: Int! isbn: ID } input In { a: Int! b: Int }',
        service(
          "resource function get a(In? i) returns Book? => ();",
          `«# + pages - Pages.
»type Book record {
    string title; // Never empty.«
    int pages;
    @graphql:ID
    string? isbn = ();»
};
type In record {| int a;« int? b = ();» |};`,
        ),
      );
      assert.match(warnings[0].message, /must now give them. 1 case: `Book.pages`/);
    });

    it("enum members and union members", () =>
      expectInsertions(
        `type Query { a: U } union U = A | B | C type A { e: E } type B { f: F } type C { e: E }
         enum E { ONE TWO THREE "Four." FOUR } enum F { X Y }`,
        service(
          "resource function get a() returns U? => ();",
          `type U A|B«|C»;
distinct service class A { resource function get e() returns E? => (); }
distinct service class B { resource function get f() returns F? => (); }
«distinct »service class C { resource function get e() returns E? => (); }
enum E {
    ONE, // First.«
    TWO,»
    THREE«,» // Last.«
    # Four.
    FOUR»
}
enum F { X«, Y» }`,
        ),
      ));

    it("descriptions and deprecations where there are none", () =>
      expectInsertions(
        'type Query { "A." a: Int! @deprecated(reason: "Gone.") "B." b: Int! @deprecated }',
        service(`# A.
    «# # Deprecated
    # Gone.
    @deprecated
    »resource function get a() returns int => 1;
    «# B.
    # # Deprecated
    @deprecated
    »@graphql:ResourceConfig {}
    resource function get b() returns int => 1;`),
      ));

    it("new types as records, if the others are, in the file that has them", () =>
      expectInsertions(
        "type Query { a: A } type A { x: Int! b: B } type B { id: ID! }",
        `//- service.bal\n${returning("A")}//- model.bal\n«import ballerina/graphql;

»type A record {|
  int x;«
  B? b = ();»
|};
«
public type B record {|
  @graphql:ID
  string id;
|};
»`,
      ));

    it("a type to the module that needs it, and imports where they lack", () =>
      expectInsertions(
        "type Query { a: A b: B! } type A { x: Int! b: B } enum B { ON }",
        `//- service.bal
import shop.model as m;

import ballerina/graphql as gql;

service on new gql:Listener(9090) {
    resource function get a() returns m:A? => ();«

    resource function get b() returns m:B|error {
        return error("Query.b is not implemented");
    }»
}
//- modules/model/a.bal
public type A record {|
    int x;«
    B? b?;»
|};
«
public enum B {
    ON
}
»`,
      ));

    it("to the service's type too", () =>
      expectInsertions(
        "type Query { a(x: Int): Int! b: Int! }",
        `import ballerina/graphql;
type Api service object {
    *graphql:Service;
    resource function get a(«int? x») returns int;«
    resource function get b() returns int|error;»
};
service Api on new graphql:Listener(9090) {
    resource function get a(«int? x») returns int => 1;«

    resource function get b() returns int|error {
        return error("Query.b is not implemented");
    }»
}`,
      ));

    it("to a resource path", () =>
      expectInsertions(
        "type Query { me: me! } type me { a: Int! b: Int! }",
        service(`resource function get me/a() returns int => 1;«

    resource function get me/b() returns int|error {
        return error("me.b is not implemented");
    }»`),
      ));

    it("to a resource path in a class", () =>
      expectInsertions(
        "type Query { a: A } type A { me: me! } type me { a: Int! b: Int! }",
        returning(
          "A",
          `service class A {
  resource function get me/a() returns int => 1;«

  resource function get me/b() returns int|error {
    return error("me.b is not implemented");
  }»
}`,
        ),
      ));

    it("a field once, where one record includes another", () =>
      expectInsertions(
        "type Query { a(i: In): A } type A { id: Int! x: Int! y: Int } input In { x: Int! y: Int }",
        service(
          "resource function get a(In? i) returns A? => ();",
          "type In record {| int x;« int? y = ();» |}; type A record {| *In; int id; |};",
        ),
      ));

    it("an implementation with the signatures of a hand-written interface", () =>
      expectInsertions(
        "type Query { a: I } interface I { id(x: Int!): ID! } type A implements I { id(x: Int!): ID! } type B implements I { id(x: Int!): ID! }",
        returning(
          "I",
          `type I distinct service object {
    isolated resource function get id(graphql:Context context, int x) returns @graphql:ID int;
};
distinct service class A {
    *I;
    isolated resource function get id(graphql:Context context, int x) returns @graphql:ID int => x;
}
«
public distinct service class B {
    *I;

    private final int id;

    public isolated function init(int id) {
        self.id = id;
    }

    isolated resource function get id(graphql:Context context, int x) returns @graphql:ID int {
        return self.id;
    }
}
»`,
        ),
      ));

    it("an interface with the signatures of a hand-written class", () =>
      expectInsertions(
        "type Query { a: A i: I } interface I { f(y: Int, x: Int): Int! } type A implements I { f(x: Int, y: Int): Int! }",
        service(
          `resource function get a() returns A? => ();«

    resource function get i() returns I|error? {
        return error("Query.i is not implemented");
    }»`,
          `«distinct »service class A {«
    *I;
»
    resource function get f(graphql:Field 'field, int? x«, int? y») returns int => 1;
}
«
public type I distinct service object {
    resource function get f(graphql:Field 'field, int? x, int? y) returns int|error;
};
»`,
        ),
      ));

    it("a key", async () => {
      const { code } = await generate(
        'type Query { a: A } type A @key(fields: "id") { id: Int! }',
        returning("A", "type A record { int id; };"),
      );
      assertHas(
        code,
        "import ballerina/graphql.subgraph;\n\n@subgraph:Subgraph\nservice on",
        '@subgraph:Entity {\n    key: "id",',
        "}\ntype A record",
      );
    });

    it("with the type that a custom scalar has already", async () => {
      const { code } = await generate("type Query { a: Money b: Money! } scalar Money", returning("decimal"));
      assertHas(code, "get b() returns decimal|error {");
    });

    it("a default with the fields that a hand-written record requires", async () => {
      const source = service(
        "resource function get a(In? i) returns int? => 1;",
        "type In record {| int? a; int? b; |};",
      );
      const { code, left } = await generate(
        "type Query { a(i: In, j: In = {a: 1}): Int } input In { a: Int b: Int }",
        source,
      );
      assertHas(code, "In? j = {a: 1, b: ()}");
      assert.deepEqual(left, []);
    });
  });

  describe("takes a declaration that the service does not use yet", () => {
    const SDL = "type Query { a: Int b: User } type User { name: String! }";

    it("if it fits", async () => {
      assert.deepEqual((await generate(SDL, returning("int", "type User record { string name; };"))).added, [
        "Query.b",
      ]);
    });

    it("but not if that would serve more than the schema has", async () => {
      const { exported, codes } = await generate(
        SDL,
        returning("int", "type User record { string name; string password; };"),
      );
      assertSameSchema(exported, SDL.replaceAll("User", "UserType"));
      assert.deepEqual(codes, ["RENAMED"]);
    });
  });

  describe("lists, and leaves as it is,", () => {
    it("what was removed or changed, with its place after the edits", async () => {
      const added = await expectLeft(
        'type Query { a: Int new: Int "Other." b(x: Int = 2): String! e: E } enum E { A }',
        service(
          `resource function get a() returns int? => 1;
    # Some.
    resource function get b(int? y, int? x = 1) returns int => 1;
    resource function get e() returns E? => A;
    resource function get gone() returns Gone? => ();`,
          "enum E { A, B }\ntype Gone record { int a; };",
        ),
        "service.bal:10 The description of `Query.b` is another in the schema.",
        "service.bal:10 `Query.b(y:)` is in the code, and not in the schema.",
        "The default of `Query.b(x:)` is `1` in the code, and `2` in the schema.",
        "The type of `Query.b` is `Int!` in the code, and `String!` in the schema.",
        "service.bal:12 `Query.gone` is in the code",
        "`E.B` is in the code",
        "`Gone` is in the code",
      );
      assert.deepEqual(added, ["Query.new"]);
    });

    const RECORD = "type A record {| int x; |};";
    const INTERFACE = "type I distinct service object { resource function get x() returns int; };";
    const implementer = (name) => `distinct service class ${name} { *I; resource function get x() returns int => 1; }`;
    const CASES = {
      "an argument that the body has a use of": [
        "type Query { a(x: Int, y: Int): Int }",
        service("resource function get a() returns int? { int x = 1; return string `${y}`.length(); }", "int y = 1;"),
        "`Query.a(x:)` is not added: the resolver has another `x`",
        "`Query.a(y:)` is not added",
      ],
      "arguments in a record": [
        "type Query { a: A } type A { x(n: Int): Int! y(n: Int): Int }",
        returning("A", RECORD),
        "`A.x(n:)` is not added",
        "`A.y` is not added: a record's field takes no arguments",
      ],
      "a record in a union": [
        "type Query { a: A u: U } type A { x: Int! } type B { x: Int } type C { x: Int } union U = A | B | C",
        returning("A", RECORD),
        "`U = A` is not added: `A` must be a distinct service class",
      ],
      "a field that another type would get too": [
        "type Query { a: A } type A { x: Int! b: B y: Int } type B { x: Int! b: B }",
        returning("A", "type A record {| int x; B? b; |}; type B record {| *A; |};"),
        "`A.y` is not added: in the code, `B` includes `A`",
      ],
      "a field that an including record has with another type": [
        "type Query { a(i: In): A } type A { x: Int! y: String! } input In { x: Int! y: Int }",
        service(
          "resource function get a(In? i) returns A? => ();",
          "type In record {| int x; |}; type A record {| *In; string y; |};",
        ),
        "`In.y` is not added: in the code, `A` includes `In`",
      ],
      "a field that would give an input an output's shape": [
        "type Query { a(i: In): A } type A { x: Int! y: Int! } input In { x: Int! y: Int! }",
        service(
          "resource function get a(In? i) returns A? => ();",
          "type A record {| int x; int y; |}; type In record {| int x; |};",
        ),
        "`In.y` is not added: the record would have the shape of `A`",
      ],
      "an enum member whose name is taken": [
        "type Query { a: E } enum E { A MAX }",
        returning("E", "enum E { A } const MAX = 1;"),
        "`E.MAX` is not added",
      ],
      "a mutation named like a method": [
        "type Query { a: Int } type Mutation { reset: Int }",
        service("resource function get a() returns int? => 1;\nfunction reset() {}"),
        "`Mutation.reset` is not added: the service has another member",
      ],
      "a field whose type is of another kind in the code": [
        "type Query { a: Int b(x: A): Int } input A { x: Int! }",
        returning("A", RECORD),
        "`Query.b(x:)` is not added: in the code, `A` is an object type",
        "The type of `Query.a`",
        "`A` is in the code",
      ],
      "an interface's field that a class of the code would lack": [
        "type Query { a: I } interface I { x: Int! y: Int } type A implements I { x: Int! y: Int }",
        returning("I", `${INTERFACE} ${implementer("A")} ${implementer("Old")}`),
        "`I.y` is not added: in the code, `Old` includes `I`",
        "`Old` is in the code",
      ],
      "an argument of a method that an unused interface declares": [
        "type Query { a: A } type A { x(n: Int): Int! }",
        returning("A", `${INTERFACE} ${implementer("A")}`),
        "`A.x(n:)` is not added: in the code, `A` has `x` from `I`",
      ],
      "a method that may not return an error": [
        "type Query { a: I b: B } interface I { x: Int! } type A implements I { x: Int! } type B implements I { x: Int! y: Int! }",
        service(
          "resource function get a() returns I? => ();\nresource function get b() returns B? => ();",
          `${INTERFACE} ${implementer("A")} distinct service class B { resource function get y() returns int => 1; }`,
        ),
        "`B.x` is not added: `I` does not let it return an error",
      ],
      "a field that would make two modules import each other": [
        "type Query { a: A b: B } type A { x: Int! b: B } type B { x: Int! }",
        `//- service.bal\nimport shop.model;\n${service("resource function get a() returns model:A? => ();\nresource function get b() returns B? => ();", "public type B record { int x; };")}
         //- modules/model/a.bal\npublic ${RECORD}`,
        "`A.b` is not added: the module of `B` and that of `A` would import each other",
      ],
      "a description and a key that have no place in the code": [
        'type Query { a: A } "Some." type A @key(fields: "x") { x: Int! }',
        `//- service.bal\n${returning("A")}//- generated/a.bal\n${RECORD}`,
        "The description of `A` is not in the code",
        "The key of `A` is none in the code",
      ],
      "a field of generated code": [
        "type Query { a: A } type A { x: Int! y: Int }",
        `//- service.bal\n${returning("A")}//- generated/a.bal\n${RECORD}`,
        "`A.y` is not added: `A` is declared in code that is not yours to edit",
      ],
    };
    for (const [what, [sdl, source, ...expected]] of Object.entries(CASES))
      it(what, () => expectLeft(sdl, source, ...expected));
  });

  describe("finds the service", () => {
    const two = (path, field) =>
      `service ${path} on new graphql:Listener(${path.length}) { resource function get ${field}() returns int? => 1; }\n`;
    const TWO = `import ballerina/graphql;\n${two("/a", "a")}${two("/bb", "b")}`;

    it("that is most like the schema, or has the base path", async () => {
      const grown = async (sdl, options) =>
        /.*service (\S+).*get c/s.exec((await plan(sdl, TWO, options)).changes[0].text)[1];
      assert.equal(await grown("type Query { b: Int c: Int }"), "/bb");
      assert.equal(await grown("type Query { b: Int c: Int }", { basePath: "a" }), "/a");
      await assert.rejects(plan("type Query { c: Int }", TWO), /Several services could be meant/);
      await assert.rejects(
        plan("type Query { c: Int }", TWO, { basePath: "/c" }),
        /No service has the base path `\/c`/,
      );
    });

    it("in a file that stands alone, which gets no manifest", async () => {
      const { files } = await generate("type Query { a: Int b: E } enum E { A }", { "main.bal": returning("int") });
      assert.deepEqual(Object.keys(files), ["main.bal"]);
    });

    it("in files that lack only a manifest, as `bal graphql` leaves them", async () => {
      const existing = { "service.bal": returning("A"), "types.bal": "type A record { int x; };" };
      const { files, added } = await generate("type Query { a: A } type A { x: Int! y: Int }", existing);
      assert.deepEqual([added, Object.keys(files).at(-1)], [["A.y"], "Ballerina.toml"]);
    });

    it("and refuses one that cannot be read whole", async () => {
      for (const source of [
        returning("Missing"),
        returning("int", "type A record {"),
        returning("int").replace(" on ", " in "),
      ]) {
        await assert.rejects(plan("type Query { b: Int }", source), ({ message, places }) => {
          assert.match(`${message} ${placeOf(places[0].place)}`, /cannot be read.* service.bal:\d/);
          return true;
        });
      }
    });
  });
});
