import assert from "node:assert/strict";
import { service } from "../../../support/expect";
import { returning } from "../../support";
import { expectFix, fixesOf, titlesOf } from "../../../support/fixes";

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

  it("does not take the name of a root type", async () => {
    const source = service("resource function get subscription() returns record { int id; } => load();");
    assert.deepEqual(await titlesOf("GRAPHQL_130", source), ["Name this record `Subscription2`"]);
  });

  const INTERFACE = `//- service.bal
import shop.model;
${returning(
  "model:Owned",
  `
distinct service class Cat {
    *model:Owned;
-    resource function get owner() returns record { int id; } => load();
+    resource function get owner() returns model:Owner => load();
}`,
)}
//- modules/model/model.bal
public type Owned distinct service object {
-    resource function get owner() returns record { int id; };
+    resource function get owner() returns Owner;
};
+
+public type Owner record { int id; };
`;

  it("declares it in an interface's module, which cannot import the implementation's", () =>
    expectFix("GRAPHQL_130", "Name this record `Owner`", INTERFACE, { isSafe: true }));

  it("is not safe where a default may name something local", async () => {
    const [fix] = await fixesOf("GRAPHQL_130", returning("record { int id = next; }"));
    assert.equal(fix.isSafe, false);
  });
});
