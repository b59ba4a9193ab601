import assert from "node:assert/strict";
import { service } from "../../support/expect";
import { returning } from "../support";
import { expectFix, titlesOf } from "./support";

describe("the fixes for an unknown type", () => {
  it("takes a similar name", () =>
    expectFix(
      "UNKNOWN_TYPE",
      "Change to `Book`",
      service(
        `
-    resource function get books() returns Bok[] => [];
+    resource function get books() returns Book[] => [];`,
        "type Book record { int id; };\n",
      ),
    ));

  it("keeps the prefix", () =>
    expectFix(
      "UNKNOWN_TYPE",
      "Change to `Book`",
      `//- service.bal
import shop.store;
${service(`
-    resource function get book() returns store:Bok => load();
+    resource function get book() returns store:Book => load();`)}
//- modules/store/store.bal
public type Book record { int id; };
`,
    ));

  it("imports a module of the package", () =>
    expectFix(
      "UNKNOWN_TYPE",
      "Import `shop.store`",
      `//- service.bal
+import shop.store;
${returning("store:Book")}
//- modules/store/store.bal
public type Book record { int id; };
`,
    ));

  it("imports a well-known library, in order", () =>
    expectFix(
      "UNKNOWN_TYPE",
      "Import `ballerina/http`",
      `import ballerina/graphql; // Kept.
+import ballerina/http;
import ballerina/log;
service on new graphql:Listener(9090) {
    resource function get method() returns http:Method => load();
}
`,
    ));

  it("imports what another file means by the prefix", () =>
    expectFix(
      "UNKNOWN_TYPE",
      "Import `shop.store`",
      `//- service.bal
+import shop.store as db;
${returning("db:Book")}
//- other.bal
import shop.store as db;
//- modules/store/store.bal
public type Book record { int id; };
`,
    ));

  it("guesses no other module", async () => {
    assert.deepEqual(await titlesOf("UNKNOWN_TYPE", returning("nowhere:Book")), []);
  });
});
