import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { expectFix, fixesOf, titlesOf } from "../../support/fixes";
import { relatedOf, returning, withQuery } from "../support";

describe("an enum whose members have other strings", () => {
  it("is one warning as an output, however deep", async () => {
    const [diagnostic] = await expectDiagnostics(
      returning(
        "Shirt",
        `type Shirt record { Size[] sizes; }; const L = "l";
enum Size { TINY = "TINY", SMALL = "s", LARGE = L }
//                         ^^^^^ warning ENUM_VALUE will hold \`"s"\` for \`SMALL\``,
      ),
    );
    assert.equal(relatedOf(diagnostic)[0], 'LARGE: Answered as `"l"`');
  });

  it("says so if a string is another member's name", () =>
    expectDiagnostics(
      returning("Side", 'enum Side { A = "B", B = "A" }\n//          ^ warning ENUM_VALUE another member'),
    ));

  it("is right as an input", () =>
    expectDiagnostics(withQuery("remote function pick(Size size) returns int => 1;", 'enum Size { SMALL = "s" }')));

  it("loses its strings by a fix", () =>
    expectFix(
      "ENUM_VALUE",
      "Remove the members' strings",
      returning(
        "Size",
        `enum Size {
-    SMALL = "http://s", // Kept.
+    SMALL, // Kept.
    LARGE
}`,
      ),
    ));

  it("has no fix that would give a member of two enums two values", async () => {
    const source = returning("Size", 'enum Size { SMALL = "s" } enum Cup { SMALL = string `s` }');
    assert.deepEqual(await fixesOf("ENUM_VALUE", source), []);
  });

  it("has no fix that would lose a comment", async () =>
    assert.deepEqual(await fixesOf("ENUM_VALUE", returning("Size", 'enum Size { SMALL = // Why.\n "s" }')), []));
});

describe("an enum whose strings other code spells out", () => {
  it("has no fix, as that code would break", async () => {
    const source = service('resource function get mood() returns Mood => "sad";', 'enum Mood { SAD = "sad", GLAD }');
    assert.deepEqual(await titlesOf("ENUM_VALUE", source), []);
  });
});
