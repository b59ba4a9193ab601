import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { expectFix, titlesOf } from "../../support/fixes";
import { returning, withQuery } from "../support";

describe("accessors", () => {
  it("accepts queries, mutations, subscriptions and ordinary methods", () =>
    expectDiagnostics(
      withQuery(`
      remote function add() returns int => 1;
      resource function subscribe ticks() returns stream<int> => open();
      function helper(json anything) {}`),
    ));

  it("leaves other services alone", () =>
    expectDiagnostics(
      `import ballerina/http;\n${withQuery(
        "",
        `
      service on new http:Listener(80) { resource function post book(json body) {} }`,
      )}`,
    ));

  it("refuses another accessor in a service, without looking at its types", () =>
    expectDiagnostics(
      withQuery(`
      resource function post book(json body) {}
      //                ^^^^ error GRAPHQL_126 \`remote function\` for a mutation`),
    ));

  it("requires a query", () =>
    expectDiagnostics(`import ballerina/graphql;
      service on new graphql:Listener(9090) {
   // ^^^^^^^ error GRAPHQL_113 no query
        remote function add() returns int => 1;
      }`));

  it("allows only get in a class, however many resolvers return it", () =>
    expectDiagnostics(
      service(
        `
      resource function get cat() returns Cat => new;
      resource function get cats() returns Cat[] => [];`,
        `
      service class Cat {
        resource function subscribe name() returns string => "";
        //                ^^^^^^^^^ error GRAPHQL_106 must use the accessor \`get\`
        remote function feed() returns int => 1;
     // ^^^^^^ error GRAPHQL_101 only a service has mutations
      }`,
      ),
    ));

  it("holds an interface to the same", () =>
    expectDiagnostics(
      returning(
        "Named",
        `
      type Named distinct service object {
        resource function get name() returns string;
        remote function rename() returns int;
     // ^^^^^^ error GRAPHQL_101 interface type
      };
      distinct service class Cat {
        *Named;
        resource function get name() returns string => "";
        remote function rename() returns int => 1;
     // ^^^^^^ error GRAPHQL_101 object type
      }`,
      ),
    ));

  it("requires a field of a class", () =>
    expectDiagnostics(
      returning(
        "Cat",
        `
      service class Cat { function init() {} }
      //            ^^^ error GRAPHQL_113 has no fields`,
      ),
    ));

  it("ignores a class that no service reaches", () =>
    expectDiagnostics(withQuery("", "service class Cat { remote function feed() {} }")));
});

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
