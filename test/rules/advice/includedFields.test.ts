import { expectDiagnostics, expectSchema, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { returning } from "../support";

const STORED = `
type Stored record {|
    @graphql:ID
    int id;
    # How to page
    @deprecated
    string pager?;
|};`;

describe("an included field", () => {
  it("loses its ID and deprecation in an output, at any remove", async () => {
    const source = returning(
      "Kettle",
      `${STORED}
type Plain record {| string name; |};
type Named record {| *Stored; |};
type Kettle record {|
    *Plain;
    *Named;
//   ^^^^^ warning LOST_IN_SCHEMA \`id\` loses the type \`ID\`, \`pager\` loses its deprecation
|};`,
    );
    await expectDiagnostics(source);
    await expectSchema(source, "type Query { value: Kettle! } type Kettle { name: String! id: Int! pager: String }");
  });

  it("loses its description in an input", async () => {
    const source = service(
      "resource function get hits(Lookup lookup) returns int => 1;",
      `type Window record {|
    # How many rows to pass over
    int skip = 3;
|};
type Lookup record {|
    *Window;
//   ^^^^^^ warning LOST_DOCUMENTATION \`skip\` loses its description
|};`,
    );
    await expectDiagnostics(source);
    await expectSchema(source, "type Query { hits(lookup: Lookup!): Int! } input Lookup { skip: Int! = 3 }");
  });

  it("is not reported where the record declares it again", () =>
    expectDiagnostics(
      returning("Kettle", `${STORED}\ntype Kettle record {| *Stored; @graphql:ID int id; string pager?; |};`),
    ));

  it("is declared again, with the imports that it needs", () =>
    expectFix(
      "LOST_IN_SCHEMA",
      "Declare the field again in `Kettle`",
      `//- service.bal
${returning("Kettle")}
//- kettle.bal
import shop.keys;
+import ballerina/graphql;

type Kettle record {|
    *keys:Stored;
    float litres;
+    @graphql:ID
+    readonly int id;
|};
//- modules/keys/keys.bal
import ballerina/graphql;

public type Stored record {|
    @graphql:ID
    readonly int id;
|};
`,
    ));
});
