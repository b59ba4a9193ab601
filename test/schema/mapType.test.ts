import { expectDiagnostics, expectSchema, service } from "../support/expect";

const returning = (type, declarations) => service(`resource function get it() returns ${type} => f();`, declarations);
const taking = (type, declarations) => service(`resource function get it(${type} x) returns int => 1;`, declarations);

describe("output types", () => {
  for (const [ballerina, graphql] of [
    ["string", "String!"],
    ["string:Char", "String!"],
    ["int?", "Int"],
    ["float|error", "Float!"],
    ["boolean|error?", "Boolean"],
    ["()|int", "Int"],
    ["int|int|error", "Int!"],
    ["int[]", "[Int!]!"],
    ["int?[]?", "[Int]"],
    ["(int|error)[][3]", "[[Int!]!]!"],
    ["readonly & string[]", "[String!]!"],
    ["readonly & string?", "String"],
    ["readonly & string[]?", "[String!]!"],
    ["@graphql:ID int", "ID!"],
    ["@graphql:ID string?[]?|error", "[ID]"],
    ["@graphql:ID decimal", "ID!"],
  ]) {
    it(`maps ${ballerina} to ${graphql}`, () => expectSchema(returning(ballerina), `type Query { it: ${graphql} }`));
  }

  it("drops named errors, through aliases", () =>
    expectSchema(
      returning("int|A|B|C", "type A distinct error; type B A; type C distinct error<record {| int n; |}>;"),
      "type Query { it: Int! }",
    ));

  it("looks through a named nilable type, also inside a union", () =>
    expectSchema(returning("Maybe|error", "type Maybe int[]?;"), "type Query { it: [Int!] }"));

  it("makes a table a list of rows that are never null", () =>
    expectSchema(
      returning("Rows?", "type Row record {| readonly int id; |}; type Rows table<Row> key(id);"),
      "type Query { it: [Row!] } type Row { id: Int! }",
    ));

  it("names an unnamed union by its members, and prints it before them", () =>
    expectSchema(
      returning(
        "Cat|Dog|error?",
        `distinct service class Dog { resource function get bark() returns int => 1; }
         distinct service class Cat { resource function get purr() returns int => 1; }`,
      ),
      `type Query { it: Cat_Dog }
       "auto-generated union type from Ballerina" union Cat_Dog = Cat | Dog
       type Cat { purr: Int! } type Dog { bark: Int! }`,
    ));

  it("keeps a named union's name, description and nil", () =>
    expectSchema(
      returning(
        "Pet[]",
        `# Lives with people.
         type Pet Cat|Dog?;
         distinct service class Dog { resource function get bark() returns int => 1; }
         distinct service class Cat { resource function get purr() returns int => 1; }`,
      ),
      `type Query { it: [Pet]! } "Lives with people." union Pet = Cat | Dog
       type Cat { purr: Int! } type Dog { bark: Int! }`,
    ));

  it("takes uuid:Uuid as an ID with nothing installed", () =>
    expectSchema(`import ballerina/uuid;\n${returning("@graphql:ID uuid:Uuid[]")}`, "type Query { it: [ID!]! }"));
});

describe("input types", () => {
  for (const [ballerina, graphql] of [
    ["string?", "String"],
    ["int[][]", "[[Int!]!]!"],
    ["readonly & float[]", "[Float!]!"],
    ["@graphql:ID int[]?", "[ID!]"],
    ["@graphql:ID int|string", "ID!"],
  ]) {
    it(`maps ${ballerina} to ${graphql}`, () =>
      expectSchema(taking(ballerina), `type Query { it(x: ${graphql}): Int! }`));
  }

  it("takes a user's own Context for an ordinary type", () =>
    expectSchema(
      taking("Context", "type Context record {| int id; |};"),
      "type Query { it(x: Context!): Int! } input Context { id: Int! }",
    ));

  it("ends at a type that is defined by itself", () =>
    expectDiagnostics(`
import ballerina/graphql;
type Nested Nested[];
//          ^^^^^^ error GRAPHQL_102 defined by itself
type Left Right;
//   ^^^^ error GRAPHQL_139
type Right Left;
service on new graphql:Listener(9090) {
    resource function get nested() returns Nested => [];
    resource function get it(Left? left) returns int => 1;
}`));
});
