import assert from "node:assert/strict";
import { analyse } from "../../server/src/rules/run";
import { expectSchema, service } from "../support/expect";
import { packageOf } from "../support/workspace";

describe("resolvers", () => {
  it("are queries, mutations and subscriptions, with Query first", () =>
    expectSchema(
      service(`
        remote function put(int 'limit) returns int => 1;
        resource function subscribe ticks() returns stream<int?, error?>|error => f();
        resource function subscribe maybe() returns stream<int>? => f();
        function helper() returns json => {};
        resource function get 'type() returns int => 1;`),
      "type Query { type: Int! } type Mutation { put(limit: Int!): Int! } type Subscription { ticks: Int! maybe: Int }",
    ));

  it("leave out the context and the field, in any position and under any prefix", () =>
    expectSchema(
      `import ballerina/graphql as g;
       service on new g:Listener(1) {
         resource function get it(int a, g:Field f, int b, g:Context c, int... rest) returns int => 1;
       }`,
      "type Query { it(a: Int!, b: Int!): Int! }",
    ));

  it("share a type among all path segments of one name", () =>
    expectSchema(
      service(`
        resource function get shop/owner/name() returns string => "";
        resource function get shop/size(int unit) returns int? => 1;
        resource function get owner/age() returns int => 1;`),
      `type Query { shop: shop! owner: owner! }
       "auto-generated type from hierarchical resource path" type shop { owner: owner! size(unit: Int!): Int }
       "auto-generated type from hierarchical resource path" type owner { name: String! age: Int! }`,
    ));

  it("are described and deprecated by their documentation", () =>
    expectSchema(
      service(`
        # Finds one.
        #
        # + 'key - What to find,
        #     in full
        # + return - It
        # # Deprecated
        # Use
        # \`all\`.
        @deprecated
        resource function get one(int 'key) returns int => 1;`),
      `type Query { "Finds one." one( """ What to find, in full """ key: Int! ): Int! @deprecated(reason: "Use \`all\`.") }`,
    ));
});

describe("record fields", () => {
  const output = (fields, more = "") =>
    service("resource function get it() returns R => f();", `type R record {| ${fields} |}; ${more}`);

  it("are nullable if optional or nilable", () =>
    expectSchema(
      output("int a; int b?; int? c; int d = 1;"),
      "type Query { it: R! } type R { a: Int! b: Int c: Int d: Int! }",
    ));

  it("stay non-null as an optional ID, as the compiler has it", () =>
    expectSchema(output("@graphql:ID int id?;"), "type Query { it: R! } type R { id: ID! }"));

  it("take a key if they are maps", () => {
    const key = '( "[auto-generated]: The key of the value required from a map" key: String! )';
    return expectSchema(
      output("map<int?> a; map<int[]> b?;"),
      `type Query { it: R! } type R { a${key}: Int! b${key}: [Int!] }`,
    );
  });

  it("come before included ones, which they override", () =>
    expectSchema(
      output(
        "*A; string own; int shared;",
        "type A record {| *B; int? shared; |}; type B readonly & record {| float deep; |};",
      ),
      "type Query { it: R! } type R { own: String! shared: Int! deep: Float! }",
    ));

  it("are read once from inclusions that form a cycle", async () => {
    const { subject } = await packageOf(output("*A; int r;", "type A record {| *R; int a; |};"));
    const { fields } = analyse(subject).services[0].schema.types.get("R");
    assert.deepEqual(
      fields.map(({ name }) => name),
      ["r", "a"],
    );
  });

  it("are described on the record as outputs, and on the field as inputs", () =>
    expectSchema(
      service(
        "resource function get it(In x) returns Out => f();",
        `# Out.
         # + a - From the record
         type Out record {| int a; |};
         # In.
         type In record {|
           # From the field
           int b;
         |};`,
      ),
      `type Query { it(x: In!): Out! } "Out." type Out { "From the record" a: Int! } "In." input In { "From the field" b: Int! }`,
    ));
});
