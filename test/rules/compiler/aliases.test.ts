import { service } from "../../support/expect";
import { returning, withQuery } from "../support";
import { expectFix } from "../../support/fixes";

describe("the fixes for an alias", () => {
  it("includes the record", () =>
    expectFix(
      "GRAPHQL_139",
      "Make `Novel` a record that includes `Book`",
      returning(
        "Novel",
        `
type Book record {| string title; |};
# Kept.
-type Novel Book;
+type Novel record {|
+    *Book;
+|};
`,
      ),
    ));

  it("keeps an open record open", () =>
    expectFix(
      "GRAPHQL_139",
      "Make `Novel` a record that includes `Book`",
      returning(
        "Novel",
        `
type Book record { string title; };
-type Novel Book;
+type Novel record {
+    *Book;
+};
`,
      ),
    ));

  it("uses the record itself, which is only one of two remedies", () =>
    expectFix(
      "GRAPHQL_139",
      "Write `Book` in place of `Novel`",
      service(
        `
-    resource function get novel() returns Novel => load();
+    resource function get novel() returns Book => load();`,
        "type Book record { string title; };\ntype Novel Book;\n",
      ),
    ));

  it("uses the primitive wherever the schema or a prefetch method has the alias", () =>
    expectFix(
      "GRAPHQL_139",
      "Write `string` in place of `Isbn`",
      service(
        `
-    function preBook(graphql:Context context, Isbn isbn) {}
-    resource function get book(Isbn isbn) returns Book => load();
+    function preBook(graphql:Context context, string isbn) {}
+    resource function get book(string isbn) returns Book => load();`,
        `
-type Book record {| Isbn[] editions; |};
+type Book record {| string[] editions; |};
type Isbn Code;
type Code string;
function parse(Isbn isbn) {}
`,
      ),
      { isSafe: true },
    ));

  it("is not safe where the alias has an annotation", () =>
    expectFix(
      "GRAPHQL_139",
      "Write `int` in place of `Age`",
      withQuery(
        `
-    remote function age(Age age) returns int => age;
+    remote function age(int age) returns int => age;`,
        "@constraint:Int {minValue: 0}\ntype Age int;\n",
      ),
    ));

  it("removes an import that is left unused, which is not safe", () =>
    expectFix(
      "GRAPHQL_139",
      "Write `decimal` in place of `Seconds`",
      `import ballerina/graphql;
-import ballerina/time;
service on new graphql:Listener(9090) {
-    resource function get uptime() returns time:Seconds => 1;
+    resource function get uptime() returns decimal => 1;
}
`,
    ));

  it("writes a named array in place", () =>
    expectFix(
      "STARTUP_FAILURE",
      "Write `store:Tag[]` in place of `Tags`",
      `//- service.bal
import shop.store;
${service(
  `
-    resource function get count(Tags? tags) returns int => 1;
+    resource function get count(store:Tag[]? tags) returns int => 1;`,
  "type Tags store:Tag[];",
)}
//- modules/store/store.bal
public enum Tag { NEW }
`,
      { isSafe: true },
    ));

  it("brackets an intersection before a suffix", () =>
    expectFix(
      "STARTUP_FAILURE",
      "Write `readonly & Book` in place of `Frozen`",
      service(
        `
-    resource function get books() returns Frozen[] => [];
+    resource function get books() returns (readonly & Book)[] => [];`,
        "type Frozen readonly & Book;\ntype Book record { string title; };\n",
      ),
      { isSafe: true },
    ));

  it("keeps the order of array lengths", () =>
    expectFix(
      "STARTUP_FAILURE",
      "Write `int[2]` in place of `Pair`",
      service(
        `
-    resource function get pairs() returns Pair[] => [];
+    resource function get pairs() returns (int[2])[] => [];`,
        "type Pair int[2];\n",
      ),
      { isSafe: true },
    ));

  it("writes a named stream in place", () =>
    expectFix(
      "GRAPHQL_125",
      "Write `stream<int, error?>` in place of `Ticks`",
      withQuery(
        `
-    resource function subscribe ticks() returns Ticks|error => open();
+    resource function subscribe ticks() returns stream<int, error?>|error => open();`,
        "type Ticks stream<int, error?>;\n",
      ),
      { isSafe: true },
    ));

  it("widens a subtype of int", () =>
    expectFix(
      "STARTUP_FAILURE",
      "Use `int`",
      service(`
-    resource function get count() returns int:Signed32 => 1;
+    resource function get count() returns int => 1;`),
    ));
});
