import assert from "node:assert/strict";
import { meaningOf, useParser } from "./support/summary";

const inService = (line: string) => `service on l {\n${line}\n}\n`;

describe("a character that only looks right", () => {
  const parser = useParser();

  for (const [pasted, plain, message] of [
    [
      inService("\u00a0\u00a0resource function get a() => 1;"),
      inService("  resource function get a() => 1;"),
      "This is a no-break space (U+00A0), which Ballerina does not accept here. Write a plain space instead. It is the first of 2 such characters.",
    ],
    ["type A record {\n\u00a0string b;\n};", "type A record {\n string b;\n};", "This is a no-break space"],
    ["type\u3000A int;", "type A int;", "This is a typographic space (U+3000)"],
    ["const A = “it’s – so”;", 'const A = "it’s – so";', "This is a curly quote (U+201C)"],
    ['const A = [“a”, "b"];', 'const A = ["a", "b"];', "This is a curly quote"],
    ['const A = "a”;', 'const A = "a";', "This is a curly quote (U+201D)"],
    ["type A record { int ‘type; };", "type A record { int 'type; };", "This is a curly quote (U+2018)"],
    ["const A = 2 – 1;", "const A = 2 - 1;", "This is a dash (U+2013)"],
    ["type A int\uff1b", "type A int;", "This is a look-alike (U+FF1B)"],
    ["\u200btype A int;", "type A int;", "There is an invisible character (U+200B)"],
    ["type B int;\n\ufefftype A int;", "type B int;\ntype A int;", "There is an invisible character (U+FEFF)"],
  ]) {
    it(`is named, and has a remedy: ${JSON.stringify(pasted)}`, () => {
      const { syntaxErrors, declarations } = parser.summarise(pasted);
      assert.deepEqual(
        syntaxErrors.map((fault) => fault.message.slice(0, message.length)),
        [message],
      );
      const mend = (text, { start, end, text: plain }) => text.slice(0, start) + plain + text.slice(end);
      assert.equal(syntaxErrors[0].remedy.reduceRight(mend, pasted), plain);
      if (pasted.length === plain.length) {
        assert.deepEqual(meaningOf(declarations), meaningOf(parser.summarise(plain).declarations));
      }
    });
  }

  for (const text of [
    'const A = "“a”\u00a0–";',
    "// “a”\u00a0\n# “b”\ntype A int;",
    "string a = string `“a”\u00a0`;",
    "string a = natural { Say “a”\u00a0– twice };",
    "int a\\\u00a0b = 1;",
    "int a\u200bb = 1;",
    "int año = 1;",
  ]) {
    it(`is no fault in ${JSON.stringify(text)}`, () => assert.deepEqual(parser.summarise(text).syntaxErrors, []));
  }
});
