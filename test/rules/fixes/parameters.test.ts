import assert from "node:assert/strict";
import { returning, withQuery } from "../support";
import { expectFix, fixesOf } from "./support";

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
