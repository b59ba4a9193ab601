import { QUERY, withQuery } from "../support";
import { expectFix } from "./support";

const configured = (annotation) =>
  `import ballerina/graphql;${annotation}\nservice on new graphql:Listener(9090) {\n${QUERY}\n}\n`;
const subgraph = (declarations) =>
  `import ballerina/graphql.subgraph;\n${configured("\n@subgraph:Subgraph")}${declarations}`;

describe("the fixes in annotations", () => {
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

  it("removes an ID annotation", () =>
    expectFix(
      "GRAPHQL_140",
      "Remove the annotation",
      withQuery(`
-    remote function flag(@graphql:ID boolean value) returns int => 1;
+    remote function flag(boolean value) returns int => 1;`),
    ));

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
