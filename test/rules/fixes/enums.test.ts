import assert from "node:assert/strict";
import { service } from "../../support/expect";
import { returning, withQuery } from "../support";
import { expectFix, fixesOf } from "./support";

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
-public type Order // Of prices.
-    "lowFirst" // The usual.
-    |"HIGH";
+public enum Order { // Of prices.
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
