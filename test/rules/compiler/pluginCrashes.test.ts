import { expectDiagnostics, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { QUERY } from "../support";

const BRIEF = "final graphql:ServerCacheConfig brief = {maxAge: 5};\n";

describe("a form that crashes the plugin", () => {
  it("is a query's cache that is not written in place, or whose size Java cannot read", () =>
    expectDiagnostics(
      service(
        `
      @graphql:ResourceConfig {cacheConfig: brief} resource function get a() returns int => 1;
      //                                    ^^^^^ error PLUGIN_CRASH
      @graphql:ResourceConfig {cacheConfig: {maxSize: 0xFF}} resource function get b() returns int => 1;
      //                                              ^^^^ error PLUGIN_CRASH
      @graphql:ResourceConfig {cacheConfig: {maxSize: 2147483648}} resource function get c() returns int => 1;
      //                                              ^^^^^^^^^^ error PLUGIN_CRASH`,
        BRIEF,
      ),
    ));

  it("is not what the plugin passes over", () =>
    expectDiagnostics(
      service(
        `
      @graphql:ResourceConfig {cacheConfig} resource function get a() returns int => 1;
      @graphql:ResourceConfig {cacheConfig: {maxSize: MOST}} resource function get b() returns int => 1;
      @graphql:ResourceConfig {cacheConfig: {enabled: false, maxSize: 0xFF}} resource function get c() returns int => 1;`,
        "const MOST = 0xFF; final graphql:ServerCacheConfig cacheConfig = {};",
      ),
    ));

  it("has its cache written in place", () =>
    expectFix(
      "PLUGIN_CRASH",
      "Write the value of `brief` in place",
      service(
        `-    @graphql:ResourceConfig {cacheConfig: brief}\n+    @graphql:ResourceConfig {cacheConfig: {maxAge: 5}}\n${QUERY}`,
        BRIEF,
      ),
    ));

  it("has a reference resolver written in full", () =>
    expectFix(
      "PLUGIN_CRASH",
      "Write the field in full",
      `import ballerina/graphql;
import ballerina/graphql.subgraph;
@subgraph:Subgraph
service on new graphql:Listener(9090) { ${QUERY} }
-@subgraph:Entity {key: "plate", resolveReference}
+@subgraph:Entity {key: "plate", resolveReference: resolveReference}
type Van record { string plate; };
isolated function resolveReference(subgraph:Representation representation) returns Van? => ();\n`,
      { isSafe: true },
    ));
});
