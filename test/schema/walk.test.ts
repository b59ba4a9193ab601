import assert from "node:assert/strict";
import { analyse } from "../../server/src/rules/run";
import { expectSchema, generated, service } from "../support/expect";
import { packageOf } from "../support/workspace";

describe("the walk", () => {
  it("prints types as it reaches them: depth first, a result before its arguments", () =>
    expectSchema(
      service(
        `resource function get first(In x) returns A => f();
         remote function change(graphql:Upload file) returns Size => f();`,
        `enum Size { SMALL, LARGE = "big" }
         type In record {| int n; |};
         type A record {| B b; decimal price; A? next; |};
         service class B { resource function get ok() returns boolean => true; }`,
      ),
      `type Query { first(x: In!): A! }
       type A { b: B! price: Decimal! next: A }
       type B { ok: Boolean! }
       "The \`Decimal\` type corresponds to a subset of IEEE 754-2008 128-bit decimal (radix 10) floating point numbers"
       scalar Decimal
       input In { n: Int! }
       type Mutation { change(file: Upload!): Size! }
       enum Size { LARGE SMALL }
       "The \`Upload\` type represents file upload in a GraphQL schema" scalar Upload`,
    ));

  const INTERFACES = `
    type Node distinct service object { resource function get id() returns int; };
    type Named distinct service object { *Node; resource function get name() returns string; };
    distinct service class User {
      *Named;
      resource function get id() returns int => 1;
      resource function get name() returns string => "";
    }`;

  it("adds implementations that no resolver names, at any remove", () =>
    expectSchema(
      service("resource function get node() returns Node => f();", INTERFACES),
      `type Query { node: Node! }
       interface Node { id: Int! }
       interface Named implements Node { name: String! id: Int! }
       type User implements Node & Named { id: Int! name: String! }`,
    ));

  it("leaves out an interface that nothing returns", () =>
    expectSchema(
      service("resource function get user() returns User => f();", INTERFACES),
      "type Query { user: User! } type User { id: Int! name: String! }",
    ));

  it("gives a subgraph its link, its keys and the entities that no resolver names", () =>
    expectSchema(
      `import ballerina/graphql;
       import ballerina/graphql.subgraph as sub;
       @sub:Entity {key: ["id", "sku"], resolveReference: find}
       type Product record {| int id; string sku; |};
       @sub:Entity {key: "id"}
       type Review record {| int id; |};
       @sub:Subgraph
       service on new graphql:Listener(1) { resource function get one() returns Product => f(); }`,
      `extend schema @link(url: "https://specs.apollo.dev/federation/v2.0", import: ["@key"])
       type Query { one: Product! }
       type Product @key(fields: "id") @key(fields: "sku") { id: Int! sku: String! }
       type Review @key(fields: "id", resolvable: false) { id: Int! }`,
    ));

  it("describes the schema by the service's documentation", () =>
    expectSchema(
      `import ballerina/graphql;
       # The shop.
       service on new graphql:Listener(1) { resource function get up() returns boolean => true; }`,
      '"The shop." schema { query: Query } type Query { up: Boolean! }',
    ));

  it("keeps the first of two types of one name, and nothing that only the second reaches", () =>
    expectSchema(
      `//- main.bal
       import shop.other;
       ${service(
         `resource function get a() returns Item => f();
          resource function get b() returns other:Item => f();`,
         "type Item record {| int mine; |};",
       )}
       //- modules/other/other.bal
       public type Item record {| Part part; |};
       public type Part record {| int n; |};`,
      "type Query { a: Item! b: Item! } type Item { mine: Int! }",
    ));

  it("follows chains of 5,000 types, as inputs and outputs that look alike", async () => {
    const chain = (name, last) =>
      Array.from(
        { length: 5000 },
        (_, n) => `type ${name}${n} record {| ${n < 4999 ? name + (n + 1) : last} next; |};`,
      );
    const { sdl } = await generated(
      service(
        "resource function get it(In0 x) returns Out0 => f();",
        [...chain("In", "int"), ...chain("Out", "string")].join("\n"),
      ),
    );
    assert.equal(sdl.match(/^(type|input) /gm).length, 10_001);
  });

  it("follows a chain of 5,000 inclusions, and one of 5,000 aliases to an error", async () => {
    const links = Array.from({ length: 5000 }, (_, n) => `type R${n} record {| *R${n + 1}; |}; type E${n} E${n + 1};`);
    await expectSchema(
      service(
        "resource function get it() returns R0|E0 => f();",
        `${links.join("\n")} type R5000 record {| int n; |}; type E5000 error;`,
      ),
      "type Query { it: R0! } type R0 { n: Int! }",
    );
  });

  it("stops at its limit where definitions nest without end in sight", async () => {
    const links = Array.from({ length: 5000 }, (_, n) => `type T${n} T${n + 1}?;`).join("\n");
    const { subject } = await packageOf(
      service("resource function get it() returns T0 => f();", `${links} type T5000 int?;`),
    );
    assert.deepEqual(
      analyse(subject).problems.map(({ code }) => code),
      ["LIMIT"],
    );
  });
});
