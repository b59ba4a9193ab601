import assert from "node:assert/strict";
import { service } from "../../support/expect";
import { expectFix, titlesOf } from "../../support/fixes";

const declaring = (member, declaration, rest = "") => `import ballerina/graphql;

service on new graphql:Listener(9090) {
    resource function get ${member} => load();
}
+
${declaration.replace(/^/gm, "+")}
${rest}`;
const CAT = "distinct service class Cat { resource function get lives() returns int => 9; }\n";
const CLASS = 'service class Parcel {\n    resource function get name() returns string => "";\n}';

describe("declaring an unknown type", () => {
  for (const [member, kind, declaration, rest] of [
    ["a() returns Parcel[]|error", "a record", "type Parcel record {|\n    string name;\n|};"],
    ["a() returns Parcel?", "a service class", CLASS],
    ["a() returns Parcel", "an enum", "enum Parcel {\n    UNKNOWN2\n}", "const UNKNOWN = 1;\n"],
    ["a() returns Cat|Parcel", "a distinct service class", `distinct ${CLASS}`, CAT],
    ["a(Parcel parcel = ASC) returns int", "an enum", "enum Parcel {\n    ASC\n}"],
    [
      "a(Parcel parcel) returns B",
      "a record",
      "type Parcel record {|\n    string value2;\n|};",
      "type B record {| string value; |};\n",
    ],
  ]) {
    it(`as ${kind} leaves no problem in ${member}`, () =>
      expectFix("UNKNOWN_TYPE", `Declare \`Parcel\` as ${kind}`, declaring(member, declaration, rest)));
  }

  it("as an error leaves no problem", () =>
    expectFix(
      "UNKNOWN_TYPE",
      "Declare `GoneError` as an error",
      declaring("a() returns int|GoneError", "type GoneError distinct error;"),
    ));

  for (const [member, kinds, rest = ""] of [
    ["a() returns Parcel", ["a record", "a service class", "an enum"]],
    ["a(Parcel parcel) returns int", ["a record", "an enum"]],
    ["a(Parcel parcel) returns Parcel", ["an enum"]],
    ["a() returns Parcel|Other", ["a distinct service class"]],
    ["a() returns table<Parcel>", ["a record"]],
    ["a() returns B", ["a record"], "type B record { *Parcel; int id; };"],
    ["a() returns @graphql:ID Parcel", []],
    ["a() returns Parcel", [], "function Parcel() {}"],
  ]) {
    it(`offers what fits ${member} ${rest}`, async () => {
      const titles = await titlesOf("UNKNOWN_TYPE", service(`resource function get ${member} => load();`, rest));
      assert.deepEqual(
        titles,
        kinds.map((kind) => `Declare \`Parcel\` as ${kind}`),
      );
    });
  }

  it("puts it in the module that its prefix names", () =>
    expectFix(
      "UNKNOWN_TYPE",
      "Declare `Parcel` as a record",
      `//- service.bal
import ballerina/graphql;
import shop.store;
service on new graphql:Listener(9090) {
    resource function get a() returns store:Parcel => load();
}
//- modules/store/store.bal
public enum Size {
    SMALL
}
+
+public type Parcel record {|
+    string name;
+|};
`,
    ));
});
