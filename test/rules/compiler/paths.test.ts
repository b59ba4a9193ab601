import assert from "node:assert/strict";
import { expectDiagnostics } from "../../support/expect";
import { expectFix, titlesOf } from "../../support/fixes";
import { returning, withQuery } from "../support";

describe("paths", () => {
  it("may be hierarchical, quoted, or start with one underscore", () =>
    expectDiagnostics(
      withQuery(`
      resource function get book/'type() returns int => 1;
      resource function get _id() returns int => 1;`),
    ));

  it("need a name and no parameter", () =>
    expectDiagnostics(
      withQuery(`
      resource function get .() returns int => 1;
      //                    ^ error GRAPHQL_118
      resource function get book/[int id]() returns int => 1;
      //                         ^^^^^^^^ error GRAPHQL_117
      resource function get [string... rest]() returns int => 1;
      //                    ^^^^^^^^^^^^^^^^ error GRAPHQL_117`),
    ));

  it("of a subscription have one segment", () =>
    expectDiagnostics(
      withQuery(`
      resource function subscribe book/added() returns stream<int> => open();
      //                          ^^^^^^^^^^ error GRAPHQL_124`),
    ));
});

describe("names with two underscores", () => {
  it("are refused for resolvers", () =>
    expectDiagnostics(
      withQuery(`
      resource function get book/__id() returns int => 1;
      //                         ^^^^ error GRAPHQL_111
      remote function __add() returns int => 1;
      //              ^^^^^ error GRAPHQL_111`),
    ));

  it("are refused for an output's fields", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      type Book record { int __id; };
      //                     ^^^^ error GRAPHQL_111`,
      ),
    ));

  it("pass the compiler in an input, so are only a warning", () =>
    expectDiagnostics(
      withQuery(
        "remote function add(Book book) returns int => 1;",
        `
      type Book record { int __id; };
      //                     ^^^^ warning INVALID_SCHEMA`,
      ),
    ));
});

describe("the fixes for paths", () => {
  it("joins a subscription's segments", () =>
    expectFix(
      "GRAPHQL_124",
      "Rename it to `bookType`",
      withQuery(`
-    resource function subscribe book/'type() returns stream<int> => open();
+    resource function subscribe bookType() returns stream<int> => open();`),
    ));

  it("turns path parameters into arguments, after the context", () =>
    expectFix(
      "GRAPHQL_117",
      "Take the path parameters as arguments",
      withQuery(`
-    resource function get book/[int id]/page/[string... words](graphql:Context c, int n = 1) returns int => id;
+    resource function get book/page(graphql:Context c, int id, string[] words, int n = 1) returns int => id;`),
    ));

  it("gives a method its first parameter", () =>
    expectFix(
      "GRAPHQL_117",
      "Take the path parameters as arguments",
      withQuery(`
-    resource function get book/[int id]() returns int => id;
+    resource function get book(int id) returns int => id;`),
    ));

  it("is not offered where the field or the parameter would have no name", async () => {
    for (const path of ["[int id]", "book/[int]"]) {
      assert.deepEqual(
        await titlesOf("GRAPHQL_117", withQuery(`resource function get ${path}() returns int => 1;`)),
        [],
      );
    }
  });
});
