import assert from "node:assert/strict";
import { Shapes } from "../../server/src/schema/shapes";
import { packageOf } from "../support/workspace";

async function areSame(a, b, more = "") {
  const [module] = (await packageOf(`type A ${a}; type B ${b}; ${more}`)).subject.modules;
  return new Shapes().areSame(module.lookUp("A"), module.lookUp("B"));
}

describe("record shapes", () => {
  for (const [what, a, b, more] of [
    ["field order", "record {| int a; string b; |}", "record {| string b; int a; |}"],
    ["defaults", "record {| int a = 1; |}", "record {| int a; |}"],
    ["inclusion", "record {| int a; |}", "record {| *A; |}"],
    ["an included rest type", "record { int a; }", "record {| *A; |}"],
    ["a spelled-out rest type", "record { int a; }", "record {| int a; anydata...; |}"],
    ["the spelling of nil", "record {| int? a; |}", "record {| ()|int a; |}"],
    ["a named nilable type", "record {| int? a; |}", "record {| M? a; |}", "type M int?;"],
    [
      "the names of nested records",
      "record {| X[] a; |}",
      "record {| Y[] a; |}",
      "type X record {| int n; |}; type Y record {| int n; |};",
    ],
    ["how a cycle is unrolled", "record {| A? a; |}", "record {| C? a; |}", "type C record {| B? a; |};"],
  ]) {
    it(`ignore ${what}`, async () => assert.equal(await areSame(a, b, more), true));
  }

  for (const [what, a, b, more] of [
    ["a field's type", "record {| int a; |}", "record {| float a; |}"],
    ["an optional mark", "record {| int a; |}", "record {| int a?; |}"],
    ["nil", "record {| int a; |}", "record {| int? a; |}"],
    ["a readonly field", "record {| int a; |}", "record {| readonly int a; |}"],
    ["being open", "record {| int a; |}", "record { int a; }"],
    ["an array's length", "record {| int[] a; |}", "record {| int[2] a; |}"],
    [
      "a nested record",
      "record {| X a; |}",
      "record {| Y a; |}",
      "type X record {| int n; |}; type Y record {| int m; |};",
    ],
    ["a difference inside a cycle", "record {| A? a; |}", "record {| C? a; |}", "type C record { B? a; };"],
    ["an inclusion that cannot be read", "record {| int a; *x:Y; |}", "record {| int a; |}"],
  ]) {
    it(`differ by ${what}`, async () => assert.equal(await areSame(a, b, more), false));
  }
});
