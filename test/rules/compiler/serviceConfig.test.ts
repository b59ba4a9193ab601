import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { QUERY } from "../support";

describe("a service's configuration", () => {
  it("may have the user's settings", () =>
    expectDiagnostics(`import ballerina/graphql;
      @graphql:ServiceConfig {maxQueryDepth: 5, cacheConfig: {}}
      service on new graphql:Listener(9090) { ${QUERY} }`));

  it("may not have the compiler's, on a declaration or an object", () =>
    expectDiagnostics(`import ballerina/graphql as gql;
      @gql:ServiceConfig {schemaString: ""}
      //                  ^^^^^^^^^^^^ error GRAPHQL_148
      service on new gql:Listener(9090) { ${QUERY} }
      gql:Service other = @gql:ServiceConfig {fieldCacheConfig: {}} service object { ${QUERY} };
      //                                      ^^^^^^^^^^^^^^^^ error GRAPHQL_148`));
});

const configured = (annotation) =>
  `import ballerina/graphql;${annotation}\nservice on new graphql:Listener(9090) {\n${QUERY}\n}\n`;

describe("the fix for a generated setting", () => {
  it("removes a schema string, and keeps the other settings", () =>
    expectFix(
      "GRAPHQL_148",
      "Remove `schemaString`",
      configured(`
@graphql:ServiceConfig {
-    schemaString: "",
    maxQueryDepth: 5 // Kept.
}`),
      { isSafe: true },
    ));

  it("removes the annotation with its last setting", () =>
    expectFix(
      "GRAPHQL_148",
      "Remove `fieldCacheConfig`",
      configured(`
-@graphql:ServiceConfig {fieldCacheConfig: {maxSize: 5}}`),
    ));
});
