import { expectDiagnostics } from "../../support/expect";
import { withQuery } from "../support";

describe("uploads", () => {
  it("may be a mutation's parameters, alone or in a list", () =>
    expectDiagnostics(withQuery("remote function send(graphql:Upload a, graphql:Upload[] b) returns int => 1;")));

  it("may not be a query's, or in nested lists", () =>
    expectDiagnostics(
      withQuery(`
      resource function get size(graphql:Upload file) returns int => 1;
      //                         ^^^^^^^^^^^^^^ error GRAPHQL_119
      remote function send(graphql:Upload[][] files) returns int => 1;
      //                   ^^^^^^^^^^^^^^ error GRAPHQL_120`),
    ));

  it("count the lists around the record that holds them", () =>
    expectDiagnostics(
      withQuery(
        "remote function send(Album[] albums) returns int => 1;",
        `
      type Album record { graphql:Upload[] photos; };
      //                  ^^^^^^^^^^^^^^ error GRAPHQL_120`,
      ),
    ));

  it("may not be the whole type of a field", () =>
    expectDiagnostics(
      withQuery(
        "remote function send(Album album) returns int => 1;",
        `
      type Album record { graphql:Upload cover; };
      //                  ^^^^^^^^^^^^^^ error GRAPHQL_103 as a parameter`,
      ),
    ));
});
