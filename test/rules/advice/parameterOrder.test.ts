import { expectDiagnostics } from "../../support/expect";
import { withQuery } from "../support";

describe("parameter order", () => {
  it("is right with the context first and the field second, or either alone", () =>
    expectDiagnostics(
      withQuery(`
      remote function a(graphql:Context c, graphql:Field f, int n) returns int => n;
      remote function b(graphql:Field f, int n) returns int => n;
      function helper(int n, graphql:Context c) {}`),
    ));

  it("is a warning, once for a method", () =>
    expectDiagnostics(
      withQuery(`
      remote function a(int n, graphql:Context c, int m, graphql:Field f) returns int => n;
      //                       ^^^^^^^^^^^^^^^^^ warning PARAMETER_ORDER come first
      remote function b(graphql:Context c, int n, graphql:Field f) returns int => n;
      //                                          ^^^^^^^^^^^^^^^ warning PARAMETER_ORDER right after the context`),
    ));

  it("goes by the module, under any prefix", () =>
    expectDiagnostics(`import ballerina/graphql as gql;
      service on new gql:Listener(9090) {
        resource function get a(gql:Field f, gql:Context c) returns int => 1;
        //                                   ^^^^^^^^^^^^^ warning PARAMETER_ORDER
      }`));
});
