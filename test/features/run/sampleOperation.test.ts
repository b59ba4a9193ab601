import assert from "node:assert/strict";
import { getVariableValues, parse, validate } from "graphql";
import { rootResolversOf } from "../../../server/src/features/run/resolvers";
import { sampleOperation } from "../../../server/src/features/run/sampleOperation";
import { objectOf, valuesIn, variablesOf, withSkeleton } from "../../../server/src/features/run/variables";
import { servedByService } from "../../../server/src/operations/schemas/served";
import { exportTargetsOf } from "../../../server/src/workspace/exportTargets";
import { packageOf } from "../../support/workspace";

/** For the first resolver. Both the operation and its skeleton of variables must be ones that graphql-js accepts. */
async function sampleOf(resolver, types = "", config = "") {
  const { subject } = await packageOf(`import ballerina/graphql;
    @graphql:ServiceConfig {${config}}
    service on new graphql:Listener(9090) { ${resolver} resource function get ping() returns int => 1; }
    ${types}`);
  const [target] = exportTargetsOf(subject);
  const served = servedByService(target.service.service);
  const text = sampleOperation(served, rootResolversOf(target)[0]);
  const document = parse(text);
  assert.deepEqual(validate(served.schema, document), []);
  const [operation] = document.definitions;
  const skeleton = withSkeleton(undefined, "it", variablesOf(operation, served.schema));
  const values = JSON.parse(objectOf(valuesIn(skeleton)));
  assert.equal(getVariableValues(served.schema, operation.variableDefinitions, values).errors, undefined);
  return { line: text.replace(/\s+/g, " ").trim(), skeleton };
}

const classOf = (name, body) => `distinct service class ${name} { ${body} }`;
const getter = (name, type, parameters = "") =>
  `resource function get ${name}(${parameters}) returns ${type} { panic error(""); }`;

describe("the operation for a resolver", () => {
  it("has a variable for each argument, with the default where that is known", async () => {
    const { line } = await sampleOf(
      getter("a", "int", "graphql:Context c, int id, string? text, int first = 5, int seed = random()"),
    );
    assert.equal(
      line,
      "query A($id: Int!, $text: String, $first: Int! = 5, $seed: Int!) { a(id: $id, text: $text, first: $first, seed: $seed) }",
    );
  });

  it("goes down a hierarchical path", async () => {
    const { line } = await sampleOf(getter("profile/'type/first", "string", "int n"));
    assert.equal(line, "query ProfileTypeFirst($n: Int!) { profile { type { first(n: $n) } } }");
  });

  it("leaves out cycles, deprecated fields, and those that need arguments", async () => {
    const fields = [
      getter("id", "int"),
      getter("next", "Node"),
      getter("at", "int", "int index"),
      `@deprecated ${getter("old", "int")}`,
    ];
    assert.equal((await sampleOf(getter("a", "Node"), classOf("Node", fields.join(" ")))).line, "query A { a { id } }");
    assert.equal(
      (await sampleOf(getter("a", "Node"), classOf("Node", fields[2]))).line,
      "query A { a { __typename } }",
    );
  });

  it("reaches the nodes of a connection, unless the service allows no such depth or complexity", async () => {
    const types = `type Page record {| Edge[] edges; int total; |}; type Edge record {| string cursor; Book node; |};
      type Book record {| string title; int year; Shelf shelf; |}; type Shelf record {| int row; |};`;
    assert.equal(
      (await sampleOf(getter("a", "Page"), types)).line,
      "query A { a { total edges { cursor node { title year } } } }",
    );
    assert.equal((await sampleOf(getter("a", "Page"), types, "maxQueryDepth: 2")).line, "query A { a { total } }");
    assert.equal(
      (await sampleOf(getter("a", "Book"), types, "queryComplexityConfig: {maxComplexity: 2}")).line,
      "query A { a { title } }",
    );
  });

  it("has a fragment for each member of a union, with aliases where their fields clash", async () => {
    const types =
      classOf("Cat", getter("id", "int") + getter("name", "string")) +
      classOf("Dog", getter("id", "string") + getter("name", "string"));
    const { line } = await sampleOf(getter("a", "Cat|Dog"), types);
    assert.equal(line, "query A { a { __typename ... on Cat { id name } ... on Dog { idOfDog: id name } } }");
  });

  it("has an interface's fields once, and what each implementation adds", async () => {
    const types = `type Pet distinct service object { resource function get id() returns int; };
      ${classOf("Cat", `*Pet; ${getter("id", "int")} ${getter("lives", "int")}`)} ${classOf("Dog", `*Pet; ${getter("id", "int")}`)}`;
    assert.equal(
      (await sampleOf(getter("a", "Pet"), types)).line,
      "query A { a { __typename id ... on Cat { lives } } }",
    );
  });

  it("stays small however wide the types are", async () => {
    const numbers = [...Array(30).keys()];
    const names = numbers.map((n) => `T${n}`);
    const body = numbers.map((n) => getter(`f${n}`, "int") + getter(`t${n}`, `T${n}`)).join(" ");
    const { line } = await sampleOf(getter("a", names.join("|")), names.map((name) => classOf(name, body)).join("\n"));
    assert.ok(line.match(/\b[ft]\d+\b/g).length <= 60, line);
  });
});

describe("the skeleton of variables", () => {
  it("has a value of the right type for each that is required, and comments for the others", async () => {
    const types =
      "enum Mood { GLAD, SAD } type Filter record {| Mood mood; decimal[] prices; Filter[] any_; string? note; |};";
    const { skeleton } = await sampleOf(getter("a", "int", "Filter filter, boolean? all"), types);
    assert.equal(
      skeleton,
      `// The variables of it. Those in comments are optional.
{
  "filter": { // Filter!
    "mood": "SAD", // Mood!: SAD, GLAD
    "prices": [0.0], // [Decimal!]!
    "any_": [], // [Filter!]!
    // "note": "", // String
  },
  // "all": false, // Boolean
}
`,
    );
  });

  it("is added to what the user wrote", () => {
    const variables = variablesOf(parse("query ($a: Int!, $b: [String!]!, $c: Int) { a }").definitions[0], undefined);
    const text = withSkeleton('// mine\n{\n  "a": 5 // "c": 1\n}', "it", variables);
    assert.equal(text, '// mine\n{\n  "b": [""], // [String!]!\n  "a": 5 // "c": 1\n}');
  });

  it("is read with all the digits of its numbers", () => {
    assert.equal(
      objectOf(valuesIn('{"a": [9007199254740993, {"b": 1.10},], /* c */}')),
      '{"a":[9007199254740993,{"b":1.10}]}',
    );
    assert.match(valuesIn("[1]"), /one JSON object/);
  });
});
