import assert from "node:assert/strict";
import { expectFix, titlesOf } from "../../support/fixes";

const withMembers = (members, rest = "") => `import ballerina/graphql;

service on new graphql:Listener(9090) {
    resource function get hello() returns string => "";
${members.replace(/^\n/, "")}
}
${rest}`;

describe("the fix for a resolver with no result", () => {
  it("fills an empty body", () =>
    expectFix(
      "GRAPHQL_104",
      "Return `boolean`",
      withMembers(`
-    remote function reset() {}
+    remote function reset() returns boolean {
+        return true;
+    }`),
    ));

  it("returns true wherever nothing was returned, and keeps errors", () =>
    expectFix(
      "GRAPHQL_105",
      "Return `boolean|error`",
      withMembers(`
-    remote function reset(int n) returns error? {
+    remote function reset(int n) returns boolean|error {
        var inner = function() { return; };
        if n == 0 {
-            return;
+            return true;
        } else if n == 1 {
            return error("No");
        } else if n == 2 {
-            return save(n);
+            check save(n);
+            return true;
        }
        check save(0); // Last.
+        return true;
    }`),
    ));

  for (const [last, isReached] of [
    ['panic error("No");', false],
    ['if a { return error("A"); } else { return error("B"); }', false],
    ['if a { return error("A"); } else { save(); }', true],
    ["do { check save(); } on fail error e { return e; }", true],
    ['lock { return error("A"); }', false],
    ['match a { true => { return error("A"); } _ => { return error("B"); } }', false],
    ['match a { true => { return error("A"); } }', true],
    ["while true { check save(); }", false],
    ["while true { break; }", true],
  ]) {
    it(`adds ${isReached ? "a" : "no"} statement after ${last}`, () =>
      expectFix(
        "GRAPHQL_105",
        "Return `boolean|error`",
        withMembers(`
-    remote function reset(boolean a) returns error? {
+    remote function reset(boolean a) returns boolean|error {
        map<int> m = {a: 1};
        ${last}${isReached ? "\n+        return true;" : ""}
    }`),
      ));
  }

  it("rewrites a body that is an expression", async () => {
    await expectFix(
      "GRAPHQL_105",
      "Return `boolean|error`",
      withMembers(`
-    remote function reset() returns error? => ();
+    remote function reset() returns boolean|error => true;`),
    );
    await expectFix(
      "GRAPHQL_105",
      "Return `boolean|error`",
      withMembers(`
-    remote function reset() returns error? => save();
+    remote function reset() returns boolean|error {
+        check save();
+        return true;
+    }`),
    );
  });

  it("leaves the body of one that only fails", () =>
    expectFix(
      "GRAPHQL_108",
      "Return `boolean|error`",
      withMembers(`
-    resource function get name() returns error => notYet();
+    resource function get name() returns boolean|error => notYet();`),
    ));

  it("is not offered for a record's field", async () => {
    const source = withMembers("resource function get a() returns A => {};", "type A record { error? fault; };");
    assert.deepEqual(await titlesOf("GRAPHQL_105", source), []);
  });
});

describe("the fix for a subscription with no stream", () => {
  for (const [before, after] of [
    ["string", "stream<string>"],
    ["string|error", "stream<string>|error"],
    ["string?", "stream<string>?"],
    ["string[]", "stream<string>"],
    ["string[]", "stream<string[]>"],
  ]) {
    it(`makes ${after} of ${before}`, () =>
      expectFix(
        "GRAPHQL_125",
        `Return \`${after}\``,
        withMembers(`
-    resource function subscribe names() returns ${before} => load();
+    resource function subscribe names() returns ${after} => load();`),
      ));
  }

  it("does not put a named stream in another", async () => {
    const source = withMembers("resource function subscribe a() returns A => load();", "type A stream<int>;");
    assert.deepEqual(await titlesOf("GRAPHQL_125", source), ["Write `stream<int>` in place of `A`"]);
  });
});
