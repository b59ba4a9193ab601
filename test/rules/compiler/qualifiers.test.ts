import { expectDiagnostics, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { returning } from "../support";

describe("a qualifier", () => {
  it("of visibility is for plain methods alone", () =>
    expectDiagnostics(
      service(`
        public resource function get a() returns int => 1;
      //^^^^^^ error INVALID_QUALIFIER A resource method cannot be \`public\`
        private isolated remote function b() returns int => 1;
      //^^^^^^^ error INVALID_QUALIFIER A remote method cannot be \`private\`
        public function c() {}
        private function d() {}`),
    ));

  it("is judged in a class that a service reaches, and in no other", () =>
    expectDiagnostics(
      returning(
        "Cat",
        `service class Dog { public resource function get age() returns int => 1; }
      service class Cat { public resource function get age() returns int => 1; }
      //                  ^^^^^^ error INVALID_QUALIFIER`,
      ),
    ));

  it("`distinct` is not for a record", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      type Book distinct record {| string title; |};
      //        ^^^^^^^^ error INVALID_QUALIFIER Only objects and errors`,
      ),
    ));

  for (const [word, isSafe] of [
    ["public", true],
    ["private", false],
  ]) {
    it(`\`${word}\` is removed`, () =>
      expectFix(
        "INVALID_QUALIFIER",
        `Remove \`${word}\``,
        service(`
-    ${word} resource function get a() returns int => 1;
+    resource function get a() returns int => 1;`),
        { isSafe },
      ));
  }
});
