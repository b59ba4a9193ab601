import assert from "node:assert/strict";
import { service } from "../../support/expect";
import { returning, withQuery } from "../support";
import { expectFix, fixesOf } from "./support";

describe("the fix for an anonymous record", () => {
  it("names an output after its field", () =>
    expectFix(
      "GRAPHQL_130",
      "Name this record `BestSeller`",
      service(
        `
-    resource function get best_seller() returns record {|
-        string title; // Kept.
-    |}[] => [];
+    resource function get best_seller() returns BestSeller[] => [];`,
        `+
+type BestSeller record {|
+    string title; // Kept.
+|};
`,
      ),
      { isSafe: true },
    ));

  it("names an input after its argument, in the prefetch method too", () =>
    expectFix(
      "GRAPHQL_131",
      "Name this record `FilterInput`",
      service(
        `
-    function preCount(graphql:Context context, record {| int year; |} filter) {}
-    resource function get count(record {| int year; |} filter) returns int => 1;
+    function preCount(graphql:Context context, FilterInput filter) {}
+    resource function get count(FilterInput filter) returns int => 1;`,
        `+
+type FilterInput record {| int year; |};
`,
      ),
      { isSafe: true },
    ));

  it("takes a free name, and the visibility of the type that holds it", () =>
    expectFix(
      "GRAPHQL_130",
      "Name this record `Author2`",
      returning(
        "Book",
        `
class Author {}
-public type Book record { record { string name; } author; };
+public type Book record { Author2 author; };
+
+public type Author2 record { string name; };
`,
      ),
      { isSafe: true },
    ));

  it("names a readonly record", () =>
    expectFix(
      "STARTUP_FAILURE",
      "Name this record `Book`",
      service(
        `
-    resource function get book() returns readonly & record { int id; } => load();
+    resource function get book() returns Book => load();`,
        `+
+type Book readonly & record { int id; };
`,
      ),
      { isSafe: true },
    ));

  it("is not safe where a default may name something local", async () => {
    const [fix] = await fixesOf("GRAPHQL_130", returning("record { int id = next; }"));
    assert.equal(fix.isSafe, false);
  });
});

describe("the fix for a union of strings", () => {
  it("turns a named union into an enum, and its defaults into members", () =>
    expectFix(
      "GRAPHQL_122",
      "Make `Order` an enum",
      withQuery(
        `
-    remote function sort(Order direction = "lowFirst") returns int => 1;
+    remote function sort(Order direction = LOW_FIRST) returns int => 1;`,
        `
# Kept.
-public type Order "lowFirst" // The usual.
-    |"HIGH";
+public enum Order {
+    LOW_FIRST = "lowFirst", // The usual.
+    HIGH
+}
`,
      ),
    ));

  it("declares an enum for a union that is written in place", () =>
    expectFix(
      "GRAPHQL_110",
      "Declare the enum `Size` for these strings",
      service(
        `
-    resource function get size() returns "s"|"2xl"|()|error => ();
+    resource function get size() returns Size|error? => ();`,
        `+
+enum Size {
+    SIZE_S = "s",
+    SIZE_2XL = "2xl"
+}
const S = 1;
`,
      ),
    ));

  it("is not offered for other unions", async () => {
    assert.deepEqual(await fixesOf("GRAPHQL_110", returning(`"a"|1`)), []);
    assert.deepEqual(await fixesOf("GRAPHQL_122", withQuery("remote function f(int|string a) returns int => 1;")), []);
  });
});
