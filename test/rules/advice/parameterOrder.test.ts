import assert from "node:assert/strict";
import { expectDiagnostics } from "../../support/expect";
import { expectFix, fixesOf } from "../../support/fixes";
import { returning, withQuery } from "../support";

describe("parameter order", () => {
  it("is right with the context first and the field second, or either alone", () =>
    expectDiagnostics(
      withQuery(`
      remote function a(graphql:Context c, graphql:Field f, int n) returns int => n;
      remote function b(graphql:Field f, int n) returns int => n;
      function helper(int n, graphql:Context c) {}`),
    ));

  it("is a warning, once for a method", () =>
    expectDiagnostics(
      withQuery(`
      remote function a(int n, graphql:Context c, int m, graphql:Field f) returns int => n;
      //                       ^^^^^^^^^^^^^^^^^ warning PARAMETER_ORDER come first
      remote function b(graphql:Context c, int n, graphql:Field f) returns int => n;
      //                                          ^^^^^^^^^^^^^^^ warning PARAMETER_ORDER right after the context`),
    ));

  it("goes by the module, under any prefix", () =>
    expectDiagnostics(`import ballerina/graphql as gql;
      service on new gql:Listener(9090) {
        resource function get a(gql:Field f, gql:Context c) returns int => 1;
        //                                   ^^^^^^^^^^^^^ warning PARAMETER_ORDER
      }`));
});

describe("the fix for parameter order", () => {
  const MOVE = "Move `context` to the front";

  it("puts the context first and the field second", () =>
    expectFix(
      "PARAMETER_ORDER",
      "Move `f` and `context` to the front",
      withQuery(`
-    resource function get book(int id, graphql:Field f, graphql:Context context, int n = 1) returns int => id;
+    resource function get book(graphql:Context context, graphql:Field f, int id, int n = 1) returns int => id;`),
      { isSafe: true },
    ));

  it("moves comments with their parameters", () =>
    expectFix(
      "PARAMETER_ORDER",
      MOVE,
      withQuery(`
    remote function add( // Stays.
-            // Above the id.
-            @graphql:ID int id, // Beside the id.
-            graphql:Context context // Beside the context.
+            graphql:Context context, // Beside the context.
+            // Above the id.
+            @graphql:ID int id // Beside the id.
    ) returns int => self.next(id);`),
      { isSafe: true },
    ));

  it("puts a comment above a parameter that now ends the list", () =>
    expectFix(
      "PARAMETER_ORDER",
      MOVE,
      withQuery(`
-    remote function add(int id, // The id.
-            graphql:Context context) returns int => id;
+    remote function add(graphql:Context context,
+            // The id.
+            int id) returns int => id;`),
      { isSafe: true },
    ));

  it("changes an interface and its implementations together, which is not safe", () =>
    expectFix(
      "PARAMETER_ORDER",
      MOVE,
      returning(
        "Named",
        `
type Named distinct service object {
-    resource function get name(int width, graphql:Context context) returns string;
+    resource function get name(graphql:Context context, int width) returns string;
};
distinct service class Cat {
    *Named;
-    resource function get name(int width, graphql:Context ctx) returns string => "";
+    resource function get name(graphql:Context ctx, int width) returns string => "";
}
`,
      ),
    ));

  const MUTATION = "remote function add(int id, graphql:Context context) returns int => id;";
  const CLASS = "service class Cat { resource function get name(int width, graphql:Context c) returns int => 1; }";
  for (const [when, source, isSafe] of [
    ["another object has a method of that name", withQuery(MUTATION, "function f() { db->add(1, 2); }"), true],
    ["the service calls it", withQuery(`${MUTATION} function f() { self->add(1, c); }`), false],
    ["the service calls it as a method", withQuery(`${MUTATION} function f() { self // here\n.add(1, c); }`), false],
    ["the service hands itself on", withQuery(`${MUTATION} function f() { register(self); }`), false],
    [
      "an object type has the same method",
      withQuery(MUTATION, "type T service object { remote function add(int id, graphql:Context c) returns int; };"),
      false,
    ],
    ["it is in a class that nothing calls", returning("Cat", CLASS), true],
    ["it is in a public class", returning("Cat", `public ${CLASS}`), false],
    ["a resource is called somewhere", returning("Cat", `${CLASS} function f() { cat->/name(1, c); }`), false],
  ]) {
    it(`is ${isSafe ? "safe" : "not safe"} when ${when}`, async () => {
      assert.deepEqual(
        (await fixesOf("PARAMETER_ORDER", source)).map((fix) => fix.isSafe),
        [isSafe],
      );
    });
  }

  it("is not offered for a context with a default", async () => {
    const source = withQuery("remote function add(int id, graphql:Context context = new) returns int => id;");
    assert.deepEqual(await fixesOf("PARAMETER_ORDER", source), []);
  });
});
