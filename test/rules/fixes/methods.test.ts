import assert from "node:assert/strict";
import { service } from "../../support/expect";
import { returning, withQuery } from "../support";
import { expectFix, titlesOf } from "./support";

describe("the fixes for accessors", () => {
  it("makes a query, which the service lacked", () =>
    expectFix(
      "GRAPHQL_126",
      "Make it `resource function get book`",
      service(`
-    resource function query book() returns int => 1;
+    resource function get book() returns int => 1;`),
    ));

  it("makes a mutation", () =>
    expectFix(
      "GRAPHQL_126",
      "Make it the mutation `remote function booksAdd`",
      withQuery(`
-    isolated resource function post books/add(int id) returns int => id;
+    isolated remote function booksAdd(int id) returns int => id;`),
    ));

  it("names the mutation after its accessor where the path is shared", () =>
    expectFix(
      "GRAPHQL_126",
      "Make it the mutation `remote function deletePing`",
      withQuery(`
-    resource function delete ping() returns int => 1;
+    remote function deletePing() returns int => 1;`),
    ));

  it("makes a subscription of what returns a stream", () =>
    expectFix(
      "GRAPHQL_126",
      "Make it `resource function subscribe news`",
      withQuery(`
-    resource function watch news() returns stream<string>|error => open();
+    resource function subscribe news() returns stream<string>|error => open();`),
    ));

  it("offers the likelier first, and no query that is already there", async () => {
    const titlesFor = (head) => titlesOf("GRAPHQL_126", withQuery(`resource function ${head}() returns int => 1;`));
    assert.match((await titlesFor("post a")).join(), /remote.*get a/);
    assert.match((await titlesFor("fetch a")).join(), /get a.*remote/);
    assert.doesNotMatch((await titlesFor("post ping")).join(), /get ping/);
  });

  it("corrects an interface and its implementation together", () =>
    expectFix(
      "GRAPHQL_106",
      "Make it `resource function get name`",
      returning(
        "Named",
        `
type Named distinct service object {
-    resource function read name() returns string;
+    resource function get name() returns string;
};
distinct service class Cat {
    *Named;
-    resource function read name() returns string => "";
+    resource function get name() returns string => "";
}
`,
      ),
    ));

  it("makes a field of a class's remote method", () =>
    expectFix(
      "GRAPHQL_101",
      "Make it `resource function get name`",
      returning(
        "Cat",
        `
service class Cat {
-    remote function name() returns string => "";
+    resource function get name() returns string => "";
}
`,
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

describe("the fix for an interceptor's methods", () => {
  const interceptor = (members) =>
    withQuery("", `readonly service class Log {\n    *graphql:Interceptor;${members}\n}\n`);

  it("makes a resource ordinary", () =>
    expectFix(
      "GRAPHQL_128",
      "Make it an ordinary method",
      interceptor(`
-    isolated resource function get level() returns int => 1;
+    isolated function level() returns int => 1;`),
    ));

  it("makes a remote method ordinary", () =>
    expectFix(
      "GRAPHQL_129",
      "Make it an ordinary method",
      interceptor(`
-    remote function flush() {}
+    function flush() {}`),
    ));
});
