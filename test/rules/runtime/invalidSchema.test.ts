import { expectDiagnostics } from "../../support/expect";
import { returning, withQuery } from "../support";

describe("what only graphql-js refuses", () => {
  it("is shown on its name in the source", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      type Book record { int año; };
      //                     ^^^ warning INVALID_SCHEMA GraphQL tools refuse`,
      ),
    ));

  it("includes an input that requires itself", () =>
    expectDiagnostics(
      withQuery(
        "remote function add(Loop loop) returns int => 1;",
        `
      type Loop record { Loop next; };
      //                      ^^^^ warning INVALID_SCHEMA`,
      ),
    ));

  it("does not include an input that may hold itself", () =>
    expectDiagnostics(
      withQuery("remote function add(Loop loop) returns int => 1;", "type Loop record { Loop? next; };"),
    ));

  it("waits until the errors that leave holes in the schema are gone", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      type Book record { int año; json notes; };
      //                          ^^^^ error GRAPHQL_102`,
      ),
    ));
});
