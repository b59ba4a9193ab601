import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { withQuery } from "../support";

describe("IDs", () => {
  it("may be strings, numbers and UUIDs, nilable or in lists", () =>
    expectDiagnostics(
      `import ballerina/uuid;\n${withQuery(
        `
      remote function a(@graphql:ID int? a, @graphql:ID uuid:Uuid[] b) returns @graphql:ID string|error => "";`,
        "type Book record { @graphql:ID decimal id; };",
      )}`,
    ));

  it("may be nothing else, in a schema or not", () =>
    expectDiagnostics(
      withQuery(
        `
      remote function a(@graphql:ID boolean flag) returns @graphql:ID boolean[] => [];
      //                ^^^^^^^^^^^ error GRAPHQL_140 \`boolean\` cannot be an ID
      //                                                  ^^^^^^^^^^^ error GRAPHQL_140`,
        `
      type Isbn string;
      type Unused record { @graphql:ID Isbn id; };
      //                   ^^^^^^^^^^^ error GRAPHQL_140 not under another name`,
      ),
    ));

  it("are not checked with a default, which the compiler passes over", () =>
    expectDiagnostics(
      withQuery("", "function f(@graphql:ID boolean a = true) {} type T record { @graphql:ID boolean a = true; };"),
    ));

  it("are not checked before the nilable end of a returned union, which the compiler lets decide", () =>
    expectDiagnostics(withQuery("", "function f() returns @graphql:ID boolean|error? => true;")));

  it("are not refused for a type that is not on this machine", () =>
    expectDiagnostics(`import acme/db;\n${withQuery("", "type Unused record { @graphql:ID db:Key id; };")}`));
});

describe("the fix for an ID", () => {
  it("removes an ID annotation", () =>
    expectFix(
      "GRAPHQL_140",
      "Remove the annotation",
      withQuery(`
-    remote function flag(@graphql:ID boolean value) returns int => 1;
+    remote function flag(boolean value) returns int => 1;`),
    ));
});
