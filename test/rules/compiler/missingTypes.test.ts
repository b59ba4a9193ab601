import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { expectFix, titlesOf } from "../../support/fixes";
import { returning, withQuery } from "../support";

describe("a name that leads to no type", () => {
  it("is an error in a module that has been read whole", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      type Book record { Autor author; String title; Zebra stripes; db:Key key; };
      //                 ^^^^^ error UNKNOWN_TYPE Did you mean \`Author\`?
      //                               ^^^^^^ error UNKNOWN_TYPE Did you mean \`string\`?
      //                                             ^^^^^ error UNKNOWN_TYPE with no Ballerina.toml
      //                                                            ^^^^^^ error UNKNOWN_TYPE Add the import
      type Author record { int id; };`,
      ),
    ));

  it("gets no suggestion that is private to another module", () =>
    expectDiagnostics(`//- service.bal
      import shop.store;
      ${service(`
      resource function get book() returns store:Bok => load();
      //                                   ^^^^^^^^^ error UNKNOWN_TYPE Declare it, or correct`)}
      //- modules/store/store.bal
      type Book record { int id; };`));

  it("is a warning in a dependency that is not on this machine", () =>
    expectDiagnostics(
      `import acme/db;\n${service(`
      resource function get book() returns db:Book => load();
      //                                   ^^^^^^^ warning UNRESOLVED_TYPE not on this machine`)}`,
    ));

  it("does not make a record that includes it empty", () =>
    expectDiagnostics(
      `import acme/db;\n${returning(
        "Book",
        `
      type Book record { *db:Row; };
      //                  ^^^^^^ warning UNRESOLVED_TYPE`,
      )}`,
    ));

  it("is left to the compiler outside the schema", () =>
    expectDiagnostics(withQuery("", "type Unused record { Zebra a; };")));
});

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
