import assert from "node:assert/strict";
import { composeServices } from "@theguild/federation-composition";
import { buildSchema, parse } from "graphql";
import { projectOf } from "./support/project";

function subgraph(basePath, resolver, fields, declarations = "") {
  return `import ballerina/graphql;
import ballerina/graphql.subgraph;

# The ${basePath} of the shop.
@subgraph:Subgraph
service /${basePath} on new graphql:Listener(9090) {
    ${resolver}
}

@subgraph:Entity {key: "id", resolveReference: findProduct}
type Product record {|
    @graphql:ID
    string id;
    ${fields}
|};

isolated function findProduct(subgraph:Representation representation) returns Product? => ();
${declarations}`;
}

describe("exported subgraphs", () => {
  const products = subgraph("products", "resource function get products() returns Product[] => [];", "decimal price;");
  const reviews = subgraph(
    "reviews",
    "resource function get latest(int count = 3) returns Review[] => [];",
    "Review[] reviews;",
    "type Review record {| string text; Product product; |};",
  );

  function compose(files) {
    const project = projectOf(files);
    assert.equal(project.run("export").status, 0);
    return composeServices(
      ["products", "reviews"].map((name) => ({ name, typeDefs: parse(project.read(`schema_${name}.graphql`)) })),
    );
  }

  it("compose into one graph, joined on their entity", () => {
    const { errors, publicSdl } = compose({ "products.bal": products, "reviews.bal": reviews });
    assert.equal(errors, undefined);
    const schema = buildSchema(publicSdl);
    assert.deepEqual(Object.keys(schema.getQueryType().getFields()).sort(), ["latest", "products"]);
    assert.deepEqual(Object.keys(schema.getType("Product").getFields()).sort(), ["id", "price", "reviews"]);
  });

  it("do not compose without the key", () => {
    const { errors } = compose({ "products.bal": products, "reviews.bal": reviews.replace(/@subgraph:Entity.*/, "") });
    assert.ok(errors.length > 0);
  });
});
