import assert from "node:assert/strict";
import { useParser } from "./support/summary";

const inBody = (line: string) => `function f() {\n    ${line}\n    return;\n}\n\ntype After int;\n`;
const inRecord = (line: string) => `type T record {|\n    int a;\n    ${line}\n|};\n`;
const inService = (line: string) => `service on l {\n    ${line}\n\n    remote function b() {\n    }\n}\n`;

/** A text with its one fault between `«` and `»`, and how the message starts. */
const CASES = [
  [inBody("int a = «1»"), "Expected `;` after `1`."],
  [inBody("int a = 1 + «;»"), "Expected an expression, but found `;`."],
  [inBody("g(a, h(b«)»"), "Expected `)` after `)`."],
  [inBody("g(a «b»);"), "Expected `,`, but found `b`."],
  [inBody("g(a«,»);"), "Nothing follows this `,`."],
  [inBody("self«.»"), "Expected a name after `.`."],
  [inBody("if a «{»"), "This `{` is never closed."],
  [inBody('g({a: «"text});»'), "This string is never closed."],
  [inBody('string a = "b«\\d»";'), "`\\d` is not an escape."],
  [inBody("string a = string «`»text;\n    string b = string `more text`;"), "This template is never closed."],
  [inBody("string a = string `${1 + «}»`;"), "Unexpected `}` in this interpolation."],
  [inBody("int a = «0x12g»;"), "`0x12g` is not a valid number."],
  [inBody("byte[] a = base16 «`abc`»;"), "This is not valid base16."],
  [inBody("«# A note»"), "Documentation can only stand before a declaration or a member."],
  [inBody("io:«pri»\n    Book book = find();"), "Expected a name after `pri`."],
  [inBody("    g();\n    «}»"), "This `}` closes nothing."],
  [inRecord("«string»"), "Expected a name after `string`."],
  [inRecord("string «type»;"), "`type` is a keyword. To use it as a name, write `'type`."],
  [inRecord("«# Nothing»"), "This documentation has no declaration under it."],
  [inService("«resou»"), "Expected a name after `resou`."],
  [inService("resource function get«(») {}"), "Expected a resource path, but found `(`."],
  [inService("resource function get a() «returns»"), "Expected a type after `returns`."],
  [inService("resource function get a() returns «int»"), "Expected `{` after `int`."],
  [inService("resource function get a(graphql:Field «field») {}"), "`field` is a keyword."],
  [inService("«return» 1;"), "Expected a field or a method, but found `return`."],
  ["import ballerina/«graphql»\n\ntype T int;", "Expected `;` after `graphql`."],
  ["type T record {|\n    int a;\n«|}»", "Expected `;` after `|}`."],
  ["type T record «{|»\n    int a;\n\ntype U int;", "This `{|` is never closed. Add `|}`"],
  [inBody("string a = string `b «${»c`;\n    string d = string `e`;"), "This `${` is never closed."],
  [inBody("g(`SELECT «`»order` FROM a`);"), "This backtick ends the template"],
  [inBody("g«(»\n    int a = 1;"), "This `(` is never closed."],
  [inBody("g(`a\n        b«`»"), "Expected `)` after a template."],
  [inBody("if a «{»\n        g();\n    if b {\n        g();\n    }"), "This `{` is never closed."],
  [inBody("g(a«}»);"), "Expected `)`, but found `}`."],
  ["type T record {|\n    int a;\n«}»;", "This `}` does not match the `{|` that it closes."],
  ["type T record {\n    int a;\n«|}»;", "This `|}` does not match the `{` that it closes."],
  [inBody("g«(»h(\n        a\n    );"), "This `(` is never closed."],
  ["enum E {\n    «A»\n    B\n}", "Expected `,` after `A`."],
];

describe("a syntax error", () => {
  const parser = useParser();

  for (const [marked, message] of CASES) {
    it(`says: ${message}`, () => {
      const text = marked.replace(/[«»]/g, "");
      const described = parser
        .summarise(text)
        .syntaxErrors.map(({ start, end, message: whole }) => [
          `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`,
          whole.slice(0, message.length),
        ]);
      assert.deepEqual(described, [[marked, message]]);
    });
  }

  it("is reported for each of several mistakes, in order", () => {
    const text = inRecord("int") + inBody("int a = ;") + inService("resou");
    const lines = parser.summarise(text).syntaxErrors.map(({ start }) => text.slice(0, start).split("\n").length);
    assert.deepEqual(lines, [3, 6, 12]);
  });
});
