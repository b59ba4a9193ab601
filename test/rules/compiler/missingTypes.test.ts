import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { expectFix, titlesOf } from "../../support/fixes";
import { QUERY, returning, withQuery } from "../support";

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

  it("is not taken for a built-in type that it merely resembles", () =>
    expectDiagnostics(
      service(`
      resource function get thing() returns Thing => load();
      //                                    ^^^^^ error UNKNOWN_TYPE There is no type named \`Thing\`. Declare it`),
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

  it("is set beside a near name, in a library of which some is known", () =>
    expectDiagnostics(
      service(`
      resource function get book(graphql:Contex context) returns int => 1;
      //                         ^^^^^^^^^^^^^^ warning UNRESOLVED_TYPE Did you mean \`graphql:Context\`?`),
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

describe("a name that gives the schema no field", () => {
  it("is the listener of a service whose package imports nothing", () =>
    expectDiagnostics(`
      service on new graphql:Listener(9090) { ${QUERY} }
      //             ^^^^^^^^^^^^^^^^ error UNKNOWN_TYPE No module is imported`));

  it("is the type of a listener or a service that is declared apart", () =>
    expectDiagnostics(`
      listener graphql:Listener door = new (9090);
      //       ^^^^^^^^^^^^^^^^ error UNKNOWN_TYPE
      service on door { ${QUERY} }
      final graphql:Service shop = service object { ${QUERY} };
      //    ^^^^^^^^^^^^^^^ error UNKNOWN_TYPE`));

  it("is not another library's listener under that prefix", () =>
    expectDiagnostics(`import acme/graphql;\nservice on new graphql:Listener(9090) {}`));

  it("is a misspelt listener", () =>
    expectDiagnostics(`import ballerina/graphql;
      service on new graphql:Listner(9090) { ${QUERY} }
      //             ^^^^^^^^^^^^^^^ error UNKNOWN_TYPE Did you mean \`graphql:Listener\`?`));

  it("is what a class includes", () =>
    expectDiagnostics(
      returning(
        "Cat",
        `
      service class Cat { *Pet; ${QUERY} }
      //                   ^^^ error UNKNOWN_TYPE`,
      ),
    ));
});

describe("a type that is not public", () => {
  it("cannot be named or included from another module, though it may be reached", () =>
    expectDiagnostics(`//- service.bal
      import shop.store;
      ${service(
        `
      resource function get a() returns store:Bed? => ();
      //                                ^^^^^^^^^ error PRIVATE_TYPE
      resource function get b() returns store:Plot? => ();
      resource function get c() returns Tub? => ();`,
        `
      type Tub record { *store:Bed; };
      //                 ^^^^^^^^^ error PRIVATE_TYPE`,
      )}
//- modules/store/store.bal
      type Bed record { string crop; };
      public type Plot record { Bed bed; };`));

  it("is made public", () =>
    expectFix(
      "PRIVATE_TYPE",
      "Make `Bed` public",
      `//- service.bal\nimport shop.store;\n${returning("store:Bed")}//- modules/store/store.bal
# A bed.
-type Bed record { string crop; };
+public type Bed record { string crop; };\n`,
    ));
});

describe("a misspelt name among many", () => {
  const declarations = Array.from({ length: 500 }, (_, n) => `type Item${n} record { int n${n}; };`).join("\n");
  for (const slip of ["Invoicee", "Unvoice", "Invioce", "invoice"]) {
    it(`is found from ${slip}`, async () => {
      const titles = await titlesOf("UNKNOWN_TYPE", returning(slip, `${declarations} type Invoice record { int n; };`));
      assert.deepEqual(
        titles.filter((title) => !title.startsWith("Declare")),
        ["Change to `Invoice`"],
      );
    });
  }
});
