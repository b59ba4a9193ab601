import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { expectFix, fixesOf } from "../../support/fixes";
import { marked, returning, taking, withQuery } from "../support";

const DECLARATIONS = `
  type Book record {| readonly int id; map<string> titles; |};
  type Filter record { int? year; Genre[] genres = []; };
  type Failure distinct error;
  type MaybeInt int?;
  enum Genre { NOVEL }
  service class Cat { resource function get name() returns string => ""; }`;

describe("output types", () => {
  for (const type of [
    "string",
    "string:Char",
    "decimal?",
    "int[][]",
    "float|error?",
    "Book|Failure",
    "table<Book> key(id)",
    "readonly & Book",
    "Genre",
    "Cat?[]",
    "MaybeInt",
  ]) {
    it(`may be ${type}`, () => expectDiagnostics(returning(type, DECLARATIONS)));
  }

  for (const [type, mark, part] of [
    ["json", "error GRAPHQL_102"],
    ["byte[]", "error GRAPHQL_102 Base64", "byte"],
    ["map<int>", "error GRAPHQL_102 whole type of a record's field"],
    ["[int, int]", "error GRAPHQL_102 no tuples"],
    ["stream<int>", "error GRAPHQL_102 Only a `subscribe` resource"],
    ["graphql:Upload", "error GRAPHQL_102 parameter of a mutation"],
    ["()", "error GRAPHQL_104"],
    ["error?", "error GRAPHQL_105"],
    ["error", "error GRAPHQL_108"],
    ["Failure", "error GRAPHQL_108"],
    ["any", "error GRAPHQL_112"],
    ["anydata[]", "error GRAPHQL_112", "anydata"],
    ["record { int id; }", "error GRAPHQL_130"],
    ["int:Signed32", "warning STARTUP_FAILURE subtype of `int`"],
    ["readonly & record { int id; }", "warning STARTUP_FAILURE readonly record with no name"],
  ]) {
    it(`may not be ${type}`, () => expectDiagnostics(returning(marked(type, mark, part), DECLARATIONS)));
  }

  it("may not be missing", () =>
    expectDiagnostics(
      service(`
      resource function get value() {}
      //                    ^^^^^ error GRAPHQL_104`),
    ));

  it("may not be a plain class, an empty record or an object type that nothing implements", () =>
    expectDiagnostics(
      returning(
        "All",
        `
      type All record { Cat cat; Empty empty; Named named; };
      //                                      ^^^^^ error GRAPHQL_102 add \`*Named;\`
      class Cat {}
      //    ^^^ error GRAPHQL_132
      type Empty record {};
      //   ^^^^^ error GRAPHQL_146
      type Named distinct service object { resource function get name() returns string; };`,
      ),
    ));

  it("may not be an alias, which is reported once", () =>
    expectDiagnostics(
      returning(
        "Shelf",
        `
      type Shelf record { Id a; Id b; Novel novel; };
      type Id int;
      //   ^^ error GRAPHQL_139 Use \`int\` itself.
      type Novel Book;
      //   ^^^^^ error GRAPHQL_139 \`record {| *Book; |}\`
      type Book record { int id; };`,
      ),
    ));

  it("may not be defined by themselves", () =>
    expectDiagnostics(
      returning(
        "Nest",
        `
      type Nest Nest[];
      //        ^^^^ error GRAPHQL_102 defined by itself`,
      ),
    ));

  it("of a subscription must be a stream", () =>
    expectDiagnostics(
      withQuery(`
      resource function subscribe a() returns stream<int, error?>|error => open();
      resource function subscribe b() returns int[] => [];
      //                                      ^^^^^ error GRAPHQL_125
      resource function subscribe c() returns stream<json> => open();
      //                                             ^^^^ error GRAPHQL_102`),
    ));
});

describe("input types", () => {
  for (const type of [
    "string",
    "decimal?",
    "int[][]",
    "Filter",
    "readonly & Filter",
    "Genre?[]",
    "MaybeInt",
    "graphql:Context",
    "graphql:Field",
  ]) {
    it(`may be ${type}`, () =>
      expectDiagnostics(taking(type, type.includes("&") ? "type Filter record { int year; };" : DECLARATIONS)));
  }

  for (const [type, mark, part] of [
    ["json", "error GRAPHQL_103"],
    ["any", "error GRAPHQL_103"],
    ["map<int>", "error GRAPHQL_103"],
    ["Cat", "error GRAPHQL_103"],
    ["table<Book>", "error GRAPHQL_103 array of records"],
    ["int|error", "error GRAPHQL_103 cannot send an error", "error"],
    ["graphql:Context?", "error GRAPHQL_103 never nil", "graphql:Context"],
    ["error?", "error GRAPHQL_121"],
    ["int|string", "error GRAPHQL_122"],
    [`"asc"|"desc"`, "error GRAPHQL_122 an enum"],
    ["record { int id; }", "error GRAPHQL_131"],
  ]) {
    it(`may not be ${type}`, () => expectDiagnostics(taking(marked(type, mark, part), DECLARATIONS)));
  }

  it("may not be an empty record", () =>
    expectDiagnostics(
      taking(
        "Empty",
        `
      type Empty record {||};
      //   ^^^^^ error GRAPHQL_147`,
      ),
    ));

  it("may be the user's own type named Context", () =>
    expectDiagnostics(
      withQuery("remote function f(int a, Context c) returns int => a;", "type Context record { int id; };"),
    ));
});

describe("the fix for a nilable context", () => {
  it("drops the nil and the default, and moves it first", () =>
    expectFix(
      "GRAPHQL_103",
      "Take a plain `graphql:Context`",
      withQuery(`
-    resource function get book(int id, graphql:Context? context = ()) returns int => id;
+    resource function get book(graphql:Context context, int id) returns int => id;`),
    ));

  it("is not offered for a list of contexts", async () => {
    const source = withQuery("resource function get book(graphql:Context[] all) returns int => 1;");
    assert.deepEqual(await fixesOf("GRAPHQL_103", source), []);
  });
});

const NAME = `resource function get name() returns string`;

describe("the fix for a plain class", () => {
  it("makes a service class, and leaves private fields out of it", () =>
    expectFix(
      "GRAPHQL_132",
      "Make `Cat` a service class, with a resolver for each field",
      returning(
        "Cat",
        `
-class Cat {
+service class Cat {
    final string name = "";
    private int lives = 9; // Kept.
+
+    resource function get name() returns string => self.name;
}
`,
      ),
    ));

  it("turns a client class into a service class", () =>
    expectFix(
      "GRAPHQL_132",
      "Make `Cat` a service class",
      returning(
        "Cat",
        `
-client class Cat { ${NAME} => ""; }
+service class Cat { ${NAME} => ""; }
`,
      ),
    ));
});
