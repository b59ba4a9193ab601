import { expectDiagnostics } from "../../support/expect";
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
