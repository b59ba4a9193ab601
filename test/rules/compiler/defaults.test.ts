import { expectDiagnostics, service } from "../../support/expect";
import { returning, withQuery } from "../support";

const NEXT = "function next() returns int => 1;";
const TYPES =
  NEXT + "type Page record { int size; }; const SIZE = 10; enum Order { UP } final int size = 1; final int[] ids = [];";

describe("default values", () => {
  it("may be literals, constants, enum members, lists and mappings", () =>
    expectDiagnostics(
      withQuery(
        `
      remote function f(int? a = (), int b = SIZE, Order c = UP, float[] d = [1.5], Page e = {size: 1}) returns int => 1;`,
        TYPES,
      ),
    ));

  it("that the compiler cannot read are warnings", () =>
    expectDiagnostics(
      withQuery(
        `
      remote function a(int n = -1, int m = next()) returns int => 1;
      //                        ^^ warning GRAPHQL_207 the true value
      //                                    ^^^^^^ warning GRAPHQL_207 a stand-in
      remote function b(Page page = {size}, int[] list = [...ids], int n = size) returns int => 1;
      //                             ^^^^ warning GRAPHQL_206
      //                                                  ^^^^^^ warning GRAPHQL_208
      //                                                                   ^^^^ warning GRAPHQL_207`,
        TYPES,
      ),
    ));

  it("that name an earlier parameter are not literals", () =>
    expectDiagnostics(
      withQuery(`
      remote function f(int low, int high = low) returns int => 1;
      //                                    ^^^ warning GRAPHQL_207`),
    ));

  it("are not read outside the service's module", () =>
    expectDiagnostics(`//- service.bal
      import shop.store;
      ${service(`
      resource function get shelf(store:Page page, Query_ query) returns store:Shelf => new;
      //                          ^^^^^^^^^^ warning GRAPHQL_210`)}
      type Query_ record { *store:Page; string text; };
      //                    ^^^^^^^^^^ warning GRAPHQL_209
      //- modules/store/store.bal
      public type Page record { int size = 10; };
      public service class Shelf {
        resource function get count(int n = 1) returns int => n;
        //                              ^ warning GRAPHQL_205 outside the service's module
      }`));

  it("of an output's fields do not matter", () =>
    expectDiagnostics(returning("Book", `type Book record { int id = next(); @deprecated int old; }; ${NEXT}`)));
});

describe("a deprecated input field", () => {
  it("is a warning", () =>
    expectDiagnostics(
      withQuery(
        "remote function add(Book book) returns int => 1;",
        `
      type Book record { @deprecated int id; };
      //                                 ^^ warning GRAPHQL_201`,
      ),
    ));
});
