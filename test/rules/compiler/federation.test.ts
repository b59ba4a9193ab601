import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { QUERY, withQuery } from "../support";

const subgraph = (declarations) => `import ballerina/graphql;
  import ballerina/graphql.subgraph;
  @subgraph:Subgraph
  service on new graphql:Listener(9090) { ${QUERY} }${declarations}`;

describe("the names that federation reserves", () => {
  it("are refused in any service", () =>
    expectDiagnostics(
      withQuery(
        `
      resource function get _service() returns _Service => load();
      //                    ^^^^^^^^ error GRAPHQL_134
      remote function _entities(FieldSet fields) returns int => 1;
      //              ^^^^^^^^^ error GRAPHQL_133`,
        `
      type _Service record { string sdl; };
      //   ^^^^^^^^ error GRAPHQL_135
      enum FieldSet { ALL }
      //   ^^^^^^^^ error GRAPHQL_136`,
      ),
    ));

  it("are free below the root, and outside the schema", () =>
    expectDiagnostics(
      withQuery("resource function get about/_service() returns int => 1;", "type _Any record { int id; };"),
    ));
});

describe("entities", () => {
  it("are checked though no resolver names them", () =>
    expectDiagnostics(
      subgraph(`
      @subgraph:Entity {key: "id"}
      type Pet record { int id; json notes; };
      //                        ^^^^ error GRAPHQL_102`),
    ));

  it("need their annotation written in place", () =>
    expectDiagnostics(
      subgraph(`
      const key = "id";
      @subgraph:Entity {key, ...rest}
      //                ^^^ warning GRAPHQL_204
      //                     ^^^^^^^ warning GRAPHQL_203
      type Pet record { int id; };
      @subgraph:Entity {key: ["id", key]}
      //                            ^^^ warning GRAPHQL_204
      type Toy record { int id; };`),
    ));
});

describe("the fix for a key that is not a literal", () => {
  it("writes a constant key in place", () =>
    expectFix(
      "GRAPHQL_204",
      'Write `"id"` in place',
      subgraph(`
const KEY = "id";
-@subgraph:Entity {key: [KEY]}
+@subgraph:Entity {key: ["id"]}
type Pet record { int id; };
`),
    ));
});
