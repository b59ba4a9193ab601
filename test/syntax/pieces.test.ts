import assert from "node:assert/strict";
import { mock } from "node:test";
import { Tree } from "web-tree-sitter";
import { LIMITS } from "../../server/src/syntax/limits";
import { Engine } from "../../server/src/syntax/tree/engine";
import { loadLanguage } from "../../server/src/syntax/tree/language";
import { checkEdits, editsOf } from "./support/mutation";
import { documentOf, useParser } from "./support/summary";

const method = (n: number) => `
    # Finds book ${n}.
    resource function get book${n}(@graphql:ID int id) returns Book|error {
        if id < 0 {
            return error("No such book");
        }
        return db->queryRow(${n % 50 === 0 ? "`SELECT * FROM book\n            WHERE id = ${id}`" : "[id]"});
    }
`;
const record = (n: number) => `\npublic type Book${n} record {|\n    string title;\n|};\n`;
const several = (count: number, make) => Array.from({ length: count }, (_, n) => make(n)).join("");
const shopOf = (count: number) =>
  `import ballerina/graphql;\n\nservice /shop on l {\n${several(count, method)}}\n${several(count, record)}`;

const lineOf = (text: string, offset: number) => text.slice(0, offset).split("\n").length;
const namesIn = ({ declarations }) =>
  declarations.flatMap((one) => one.methods?.map(({ path }) => path[0]?.text) ?? one.name?.text ?? []);

describe("a file in pieces", () => {
  const parser = useParser();

  let document;

  /** How much text the parser is handed for an edit. */
  function workOf(text: string, edited: string) {
    document ??= parser.open();
    const names = namesIn(document.update(text));
    const run = mock.method(Engine.prototype, "run");
    const summary = document.update(edited);
    run.mock.restore();
    return { names, summary, work: run.mock.calls.reduce((sum, call) => sum + call.arguments[0].length, 0) };
  }

  for (const unclosed of ["string a = string `", "g(`${", "if a {", "g(", "int[] a = [", 'g("', "record {|", "}"]) {
    for (const [where, before, indent] of [
      ["a body", "        if id < 0 {\n", 8],
      ["a service", "\n    # Finds book 32.", 4],
      ["the module", "\npublic type Book32 ", 0],
    ] as const) {
      it(`has one error on the line of ${unclosed} in ${where}, for work that does not grow with the file`, () => {
        const [small, large] = [80, 240].map((count) => {
          const text = shopOf(count);
          const at = text.indexOf(before, text.indexOf("book31("));
          const edited = `${text.slice(0, at)}${" ".repeat(indent)}${unclosed}\n${text.slice(at)}`;
          const { names, summary, work } = workOf(text, edited);
          const lines = summary.syntaxErrors.map(({ start }) => lineOf(edited, start));
          assert.deepEqual(lines, [lineOf(edited, at)]);
          assert.deepEqual(namesIn(summary), names);
          if (count === 80) assert.deepEqual(summary, parser.summarise(edited));
          return work;
        });
        assert.ok(large < small * 1.5, `${small} and ${large} characters`);
      });
    }
  }

  it("puts a service's missing brace on the service, and keeps all else", () => {
    const text = shopOf(40);
    const summary = parser.summarise(text.replace("    }\n}\n", "    }\n"));
    assert.deepEqual(
      summary.syntaxErrors.map(({ start }) => start),
      [text.indexOf("{")],
    );
    assert.deepEqual(namesIn(summary), namesIn(parser.summarise(text)));
  });

  it("loses a service with its head, for one error, and gets it back without parsing it again", () => {
    const text = shopOf(400);
    const broken = text.replace("/shop on l", "/shop on");
    const { syntaxErrors, declarations } = parser.summarise(broken);
    assert.deepEqual([syntaxErrors.length, declarations[0].kind, declarations.length], [1, "lost", 401]);
    assert.ok(workOf(broken, text).work < text.length / 10);
  });

  it("blames no service for a brace in the middle of it", () => {
    const text = shopOf(40).replace("    # Finds book 30", "${\n$&");
    const lines = parser.summarise(text).syntaxErrors.map(({ start }) => lineOf(text, start));
    assert.deepEqual(lines, [lineOf(text, text.indexOf("${\n"))]);
  });

  it("keeps the methods that an edit of their service does not touch", () => {
    const text = shopOf(40);
    const document = documentOf(parser, "type A int;");
    const [before, after] = [text, text.replace("book20(", "volume(")].map(
      (one) => document.update(one).declarations[0],
    );
    const changed = after.methods.filter((one) => !before.methods.includes(one));
    assert.deepEqual(
      changed.map(({ path }) => path[0].text),
      ["volume"],
    );
  });

  const misleading = {
    "declarations in a template": `const a = 1;\nstring b = string \`${shopOf(40).replaceAll(/[`$]/g, "")}\`;\ntype C int;`,
    "methods at the margin": `class A {\n${several(200, (n) => `function m${n}() {\n}\n`)}}\ntype C int;`,
    "indented functions after a class": `class A {\n}\n${several(200, (n) => `  function m${n}() {\n  }\n`)}type C int;`,
    "an object in a method": `class A {\n  function f() {\n    var b = object {${several(40, method)}};\n  }\n}\ntype C int;`,
    "annotations with blank lines": `${several(60, (n) => `@A {\n  a: 1,\n\n  b: 2\n}\nfunction f${n}() {}\n`)}type C int;`,
    "a line separator in a comment": `${several(200, (n) => `// \u2028function f${n}() {\n`)}type C int;`,
  };
  for (const [what, text] of Object.entries(misleading)) {
    it(`is not misled by ${what}`, () => {
      const { syntaxErrors, declarations } = parser.summarise(text);
      assert.deepEqual([syntaxErrors, declarations.at(-1).name.text], [[], "C"]);
    });
  }

  it("agrees with a fresh summary after any edits, and with a parse of the whole on whether it is broken", async () => {
    const engine = new Engine(await loadLanguage(), LIMITS);
    for (let seed = 1; seed <= 12; seed++) {
      const texts = editsOf([shopOf(24)], seed, 5);
      checkEdits(parser, texts);
      for (const text of texts.filter((one) => !one.includes("\u2028"))) {
        engine.startClock();
        const whole = engine.parse(text);
        assert.equal(parser.summarise(text).syntaxErrors.length === 0, whole instanceof Tree, text);
        if (whole instanceof Tree) whole.delete();
      }
    }
  });

  it("answers for a body whose tree has been given up", () => {
    const document = documentOf(parser, "function f() { g(); }");
    for (let round = 0; round < 3; round++) documentOf(parser, `function h() {} // ${"x".repeat(100_000)}`);
    assert.equal(document.codeWith("g")[0].calls[0].callee.name, "g");
  });
});
