import assert from "node:assert/strict";
import { expectDiagnostics, expectSchema, generated, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { lockedAt, madeWith } from "../../support/versions";
import { returning } from "../support";

const BOAT = `
type Quay record {| string name; |};
type Frozen readonly & record {| int depth; |};
enum Flag { RED }
type Boat record {|
    readonly string? callSign;
    readonly Flag? flag;
    readonly Frozen? frozen;
    readonly Quay? later?;
    readonly Quay? quay;
//           ^^^^^ warning LOST_IN_SCHEMA \`Boat.quay\` is served as non-null
    readonly & int[]? berths;
//  ^^^^^^^^^^^^^^^^^ warning LOST_IN_SCHEMA \`(readonly & int[])?\`
|};`;

describe("nil behind readonly", () => {
  it("is not served for a type that can change", async () => {
    await expectDiagnostics(returning("Boat", BOAT));
    await expectSchema(
      returning("Boat", BOAT),
      `type Query { value: Boat! }
       type Boat { callSign: String flag: Flag frozen: Frozen later: Quay quay: Quay! berths: [Int!]! }
       enum Flag { RED } type Frozen { depth: Int! } type Quay { name: String! }`,
    );
  });

  it("makes an input field required", async () => {
    const source = service(
      "resource function get shoes(Sieve sieve) returns int => 0;",
      `type Sieve record {|
    readonly int[]? sizes;
//           ^^^^^^ warning LOST_IN_SCHEMA clients cannot send null
|};`,
    );
    await expectDiagnostics(source);
    await expectSchema(source, "type Query { shoes(sieve: Sieve!): Int! } input Sieve { sizes: [Int!]! }");
  });

  it("stays in the export, with a doubt, for a record of readonly fields", async () => {
    const source = returning(
      "Boat",
      `type Quay record {| readonly string name; |};
type Boat record {|
    readonly Quay? quay;
//           ^^^^^ warning LOST_IN_SCHEMA may be served as non-null
|};`,
    );
    await expectDiagnostics(source);
    await expectSchema(source, "type Query { value: Boat! } type Boat { quay: Quay } type Quay { name: String! }");
  });

  for (const [wrong, right] of [
    ["readonly int[]?", "readonly (readonly & int[])?"],
    ["readonly int[]|()", "readonly (readonly & (int[]|()))?"],
    ["readonly & int[]?", "(readonly & int[])?"],
  ]) {
    it(`is moved out of \`${wrong}\``, () =>
      expectFix(
        "LOST_IN_SCHEMA",
        "Put the `?` outside `readonly`",
        returning("Boat", `type Boat record {|\n-    ${wrong} berths;\n+    ${right} berths;\n|};\n`),
      ));
  }
});

describe("nil behind a name", () => {
  const source = service(
    "resource function get nick(Maybe[] hints) returns Maybe => ();\nresource function get age() returns Maybe|error => ();",
    "type Maybe string?;",
  );

  it("is served from 1.17.0 on", async () => {
    const nullable = "type Query { nick(hints: [String]!): String age: String }";
    for (const latest of [source, lockedAt("1.17.0", source), lockedAt("1.18.0", source)]) {
      await expectSchema(latest, nullable);
      await expectDiagnostics(latest);
    }
  });

  it("is overlooked before, except in a union", async () => {
    for (const older of [lockedAt("1.16.2", source), madeWith("2201.12.0", source)]) {
      await expectSchema(older, "type Query { nick(hints: [String!]!): String! age: String }");
    }
  });

  it("is reported with the versions that see it", () =>
    expectDiagnostics(
      lockedAt(
        "1.14.0",
        service(
          `    resource function get nick() returns Maybe => ();
//                                       ^^^^^ warning LOST_IN_SCHEMA Version 1.17.0 is free of this`,
          "type Maybe string?;",
        ),
      ),
    ));

  it("gets a `?`", () => {
    const nick = (type) => `    resource function get nick() returns ${type} => ();`;
    const diff = service(`-${nick("Maybe")}\n+${nick("Maybe?")}`, "type Maybe string?;");
    return expectFix("LOST_IN_SCHEMA", "Add `?` to the type", lockedAt("1.14.0", diff));
  });
});

describe("an optional ID field", () => {
  it("is made nilable", () =>
    expectFix(
      "LOST_IN_SCHEMA",
      "Add `?` to the type",
      returning("Book", "type Book record {|\n-    @graphql:ID int id?;\n+    @graphql:ID int? id?;\n|};\n"),
    ));
});

describe("a list of IDs with a default", () => {
  const source = returning(
    "Crew",
    `type Crew record {|
    @graphql:ID string[] plain = [];
    @graphql:ID readonly string[] frozen = [];
//                       ^^^^^^^^ warning LOST_IN_SCHEMA \`Crew.frozen\` is served as one \`ID\`
    @graphql:ID readonly & int[] sealed = [];
//              ^^^^^^^^^^^^^^^^ warning LOST_IN_SCHEMA \`Crew.sealed\` is served as one \`ID\`
|};`,
  );

  it("is one ID behind `readonly`, with a warning", async () => {
    await expectDiagnostics(source);
    assert.match((await generated(source)).sdl, /plain: \[ID!\]!\s+frozen: ID!\s+sealed: ID!/);
  });
});
