import { expectDiagnostics, service } from "../../support/expect";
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
