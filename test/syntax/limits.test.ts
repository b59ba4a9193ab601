import assert from "node:assert/strict";
import { loadParser } from "../../server/src/syntax/parser";
import { documentOf, useParser } from "./support/summary";

const DEEP = 20_000;

describe("the limits", () => {
  const parser = useParser();

  it("refuse a type that nests too deep, and go on to the next file", () => {
    const { exceededLimit, declarations } = parser.summarise(`type T int${"[]".repeat(DEEP)};`);
    assert.match(exceededLimit, /nests deeper than the limit of 200/);
    assert.deepEqual(declarations, []);
    assert.equal(parser.summarise("type T int;").declarations.length, 1);
  });

  it("refuse brackets that nest too deep, until they no longer do", () => {
    const document = parser.open();
    const nested = `function f() { ${"if natural { (".repeat(DEEP)} }`;
    assert.match(document.update(nested).exceededLimit, /Brackets .* the limit of 1000/);
    assert.equal(document.update("type T int;").declarations.length, 1);
    document.dispose();
  });

  it("refuse a file that takes too many steps, and go on to the next", async () => {
    const frugal = await loadParser({ limits: { parseSteps: 1000 } });
    assert.match(frugal.summarise("type T int;".repeat(1000)).exceededLimit, /limit of 1000 steps/);
    assert.equal(frugal.summarise("type T int;").declarations.length, 1);
  });

  it("refuse a long file only if it is broken", async () => {
    const strict = await loadParser({ limits: { brokenLength: 5 } });
    assert.equal(strict.summarise("type T int;").exceededLimit, undefined);
    assert.match(strict.summarise("type T int").exceededLimit, /has a syntax error, .* limit of 5 characters/);
  });

  it("refuse a file whose time is up", async () => {
    const hasty = await loadParser({ limits: { parseSeconds: -1 } });
    assert.match(hasty.summarise("type T int;".repeat(1000)).exceededLimit, /took longer than the limit/);
    assert.deepEqual(documentOf(hasty, "T a;").nameUses("T"), []);
  });

  it("give up the rest of a file with too many mistakes", async () => {
    const impatient = await loadParser({ limits: { syntaxErrors: 2 } });
    const { declarations, syntaxErrors } = impatient.summarise("type T record {\n    int\n};\n".repeat(5));
    assert.deepEqual([declarations.map(({ kind }) => kind), syntaxErrors.length], [["type", "type", "lost"], 2]);
  });

  const deepButFine = {
    "a long union": `type T A${"|A".repeat(DEEP)};`,
    "a long sum": `const c = 1${" + 1".repeat(DEEP)};`,
    "nested parentheses": `const c = ${"(".repeat(1000)}1${")".repeat(1000)};`,
    "nested blocks": `function f() ${"{".repeat(999)} S s = service object {}; ${"}".repeat(999)}`,
    "brackets in strings and comments": `const c = "${"(".repeat(DEEP)}"; // ${"{".repeat(DEEP)}`,
    "a long union after `is`": `var a = b is A${"|A".repeat(DEEP)};`,
    "a long query": `var a = from var b in c ${"where A ".repeat(DEEP)} select b;`,
    // Read both ways at every colon, this overflows tree-sitter's own stack.
    "a long chain of conditionals": `var a = ${"b ? c : ".repeat(DEEP)}d;`,
  };
  for (const [title, text] of Object.entries(deepButFine)) {
    it(`let ${title} through`, () => {
      const { exceededLimit, syntaxErrors, declarations } = parser.summarise(text);
      assert.deepEqual([exceededLimit, syntaxErrors, declarations.length > 0], [undefined, [], true]);
      assert.equal(documentOf(parser, text).nameUses("A").length, text.split("A").length - 1);
    });
  }

  for (const opener of ["{", "(", "`${", "}"]) {
    it(`make one error of many unpaired ${opener}`, () => {
      assert.equal(parser.summarise(`function f() => ${opener.repeat(900)}`).syntaxErrors.length, 1);
    });
  }
});
