import assert from "node:assert/strict";
import { expectDiagnostics, generated, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { lockedAt } from "../../support/versions";
import { QUERY, returning, withQuery } from "../support";

const configured = (annotation) =>
  `import ballerina/graphql;\n${annotation}\nservice on new graphql:Listener(9090) {\n${QUERY}\n}\n`;
const subgraph = (declarations) =>
  `import ballerina/graphql.subgraph;\n${configured("@subgraph:Subgraph")}${declarations}`;

describe("an annotation's name", () => {
  it("needs its import in its own file, and blocks the export", async () => {
    const source = `//- service.bal\n${returning("Book")}\n//- types.bal
      type Book record { @graphql:ID string id; @constraint:String {maxLength: 9} string title; };
      //                  ^^^^^^^^^^ error UNKNOWN_ANNOTATION No module is imported as \`graphql\`
      //                                         ^^^^^^^^^^^^^^^^^ error UNKNOWN_ANNOTATION`;
    await expectDiagnostics(source);
    assert.equal((await generated(source)).blockers.length, 2);
  });

  it("must be one that the library declares", () =>
    expectDiagnostics(
      withQuery(`
      remote function a(@graphql:Id int id, @graphql:Required int n) returns @ID int => 1;
      //                 ^^^^^^^^^^ error UNKNOWN_ANNOTATION Did you mean \`@graphql:ID\`?
      //                                     ^^^^^^^^^^^^^^^^ error UNKNOWN_ANNOTATION The module has \`ServiceConfig\`
      //                                                                      ^^ error UNKNOWN_ANNOTATION
      @Deprecated remote function b() returns int => 1;
    // ^^^^^^^^^^ error UNKNOWN_ANNOTATION Did you mean \`@deprecated\`?`),
    ));

  it("may be the user's own, the language's or another library's", () =>
    expectDiagnostics(
      `import ballerina/sql;\n${returning(
        "Book",
        `annotation Id on record field;
        @display {label: "Book"} type Book record { @Id @sql:Column {name: "i"} string id; @deprecated int old; };`,
      )}`,
    ));

  it("is not judged where no service reaches it", () =>
    expectDiagnostics(withQuery("", "type Book record { @nowhere:Id string id; };")));

  it("is judged on a type that was meant as an entity", () =>
    expectDiagnostics(`//- service.bal\n${subgraph("")}\n//- types.bal
      @subgraph:Entity {key: "id"} type Book record { string id; };
    // ^^^^^^^^^^^^^^^ error UNKNOWN_ANNOTATION`));

  it("is corrected, with the import that it needs", () =>
    expectFix(
      "UNKNOWN_ANNOTATION",
      "Change to `@subgraph:Subgraph`",
      `import ballerina/graphql;
+import ballerina/graphql.subgraph;
-@graphql:Subgraph
+@subgraph:Subgraph
service on new graphql:Listener(9090) {\n${QUERY}\n}\n`,
    ));

  it("gets its import", () =>
    expectFix(
      "UNKNOWN_ANNOTATION",
      "Import `ballerina/graphql`",
      `//- service.bal\n${returning("Book")}\n//- types.bal
+import ballerina/graphql;
+
type Book record { @graphql:ID string id; };\n`,
    ));
});

describe("an annotation of the library", () => {
  it("has its place, and is given once", () =>
    expectDiagnostics(
      service(`
      @graphql:ID resource function get id() returns string => "";
    // ^^^^^^^^^^ error INVALID_ANNOTATION after \`returns\`
      @graphql:ResourceConfig {} @graphql:ResourceConfig {} resource function get n() returns int => 1;
      //                          ^^^^^^^^^^^^^^^^^^^^^^ error INVALID_ANNOTATION already given`),
    ));

  it("has only its own fields, once each, and of their types", () =>
    expectDiagnostics(
      configured(`
      @graphql:ServiceConfig {graphiql: {enable: true}, introspection: "no", introspection: true, cors: true, name: 1}
      //                                 ^^^^^^ error INVALID_ANNOTATION Did you mean \`enabled\`?
      //                                                               ^^^^ error INVALID_ANNOTATION \`boolean\`
      //                                                                     ^^^^^^^^^^^^^ error INVALID_ANNOTATION already set
      //                                                                                                ^^^^ error INVALID_ANNOTATION
      //                                                                                                      ^^^^ error INVALID_ANNOTATION It has`),
    ));

  it("may have quoted names, short forms and spreads", () =>
    expectDiagnostics(
      configured(`const maxQueryDepth = 9; const REST = {validation: false};
      @graphql:ServiceConfig {maxQueryDepth, "introspection": false, cors: {maxAge: 1.5}, ...REST}`),
    ));

  for (const version of ["1.3.0", "1.18.0"]) {
    it(`may have other fields in ${version}`, async () => {
      const source = lockedAt(version, configured("@graphql:ServiceConfig {graphiql: {enable: true}}"));
      assert.ok((await generated(source)).sdl);
    });
  }

  it("needs a key, if it makes an entity", () =>
    expectDiagnostics(
      subgraph(`
      @subgraph:Entity {resolveReference: ()} type Book record { string id; };
    // ^^^^^^^^^^^^^^^ error INVALID_ANNOTATION identify the entity`),
    ));

  it("has a misspelt field corrected", () =>
    expectFix(
      "INVALID_ANNOTATION",
      "Change to `maxQueryDepth`",
      configured("-@graphql:ServiceConfig {maxQuerryDepth: 9}\n+@graphql:ServiceConfig {maxQueryDepth: 9}"),
    ));
});
