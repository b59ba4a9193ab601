import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { QUERY } from "../support";

const subgraph = (declarations) => `import ballerina/graphql;
  import ballerina/graphql.subgraph;
  @subgraph:Subgraph
  service on new graphql:Listener(9090) { ${QUERY} }${declarations}`;

describe("entities", () => {
  it("may have several keys, and nested ones", () =>
    expectDiagnostics(
      subgraph(`
      @subgraph:Entity {key: ["id", "name owner { id }"]}
      type Pet record { int id; string name; Owner owner; };
      type Owner record { int id; };`),
    ));

  it("need keys that name their fields", () =>
    expectDiagnostics(
      subgraph(`
      @subgraph:Entity {key: ["ids", "id {"]}
      //                      ^^^^^ warning ENTITY_KEY Did you mean \`id\`?
      //                             ^^^^^^ warning ENTITY_KEY not a selection
      type Pet record { int id; };`),
    ));
});

describe("the fix for an entity's key", () => {
  it("corrects one name in an entity's key", () =>
    expectFix(
      "ENTITY_KEY",
      "Change to `name`",
      subgraph(`
-@subgraph:Entity {key: "id owner { nam }"}
+@subgraph:Entity {key: "id owner { name }"}
type Pet record { int id; Owner owner; };
type Owner record { string name; };
`),
    ));
});
