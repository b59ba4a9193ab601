import { expectDiagnostics, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { returning, withQuery } from "../support";

const PARTS = "type Named record { string id; string name; };\ntype Dated record { string id; int year; };\n";

describe("a member that is declared twice", () => {
  it("may be a resolver, and is then no collision too", () =>
    expectDiagnostics(
      service(
        `
      resource function get cat() returns Cat => new;
      resource function get cat(int id) returns Cat => new;
      //                    ^^^ error DUPLICATE_MEMBER no overloading`,
        `service class Cat {
      resource function get age() returns int => 1;
      resource function get 'age() returns int => 2;
      //                    ^^^^ error DUPLICATE_MEMBER
      }`,
      ),
    ));

  it("may be a plain method or a field of an object", () =>
    expectDiagnostics(
      withQuery(`
      int count = 0; int count = 1;
      //                 ^^^^^ error DUPLICATE_MEMBER already has a field
      function load() {} function load(int id) {}
      //                          ^^^^ error DUPLICATE_MEMBER no overloading`),
    ));

  it("is not a query, a mutation, a subscription and a method of one name", () =>
    expectDiagnostics(
      withQuery(`
      remote function ping() returns int => 1;
      resource function subscribe ping() returns stream<int> => [1].toStream();
      resource function get deep/ping() returns int => 1;
      function ping() {}`),
    ));

  it("may be a parameter, or `self`", () =>
    expectDiagnostics(
      withQuery(`
      remote function add(int a, int a, int self) returns int => 1;
      //                             ^ error DUPLICATE_MEMBER
      //                                    ^^^^ error DUPLICATE_MEMBER already the object`),
    ));

  it("may be a field, also of an included record", () =>
    expectDiagnostics(
      returning(
        "Lamp",
        `type Lamp record { *Part; };
      type Part record { int watts; float watts; };
      //                                  ^^^^^ error DUPLICATE_MEMBER`,
      ),
    ));

  it("may come from two inclusions", () =>
    expectDiagnostics(
      returning(
        "Book",
        `${PARTS}
      type Book record { *Named; *Dated; };
      //                          ^^^^^ error DUPLICATE_MEMBER both bring the field \`id\``,
      ),
    ));

  it("is not judged where no service reaches it", () =>
    expectDiagnostics(withQuery("", "type Part record { int watts; float watts; };")));

  it("is overridden where two inclusions agree on it", () =>
    expectFix(
      "DUPLICATE_MEMBER",
      "Declare `id` in this record",
      returning("Book", `${PARTS}type Book record {\n    *Named;\n    *Dated;\n+    string id;\n};\n`),
    ));

  it("is removed if it is a mere copy", () =>
    expectFix(
      "DUPLICATE_MEMBER",
      "Remove this copy",
      returning("Lamp", "type Lamp record {\n    int watts;\n    string colour;\n-    int watts;\n};\n"),
    ));
});
