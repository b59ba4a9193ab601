import assert from "node:assert/strict";
import fc from "fast-check";
import { buildSchema, parse } from "graphql";
import { failedFieldsIn } from "../../../server/src/features/run/errorPaths";
import { Secrets } from "../../../server/src/features/run/headers";
import { layOut } from "../../../server/src/features/run/json";
import { transcriptOf, wrapped } from "../../../server/src/features/run/transcript";

function laidOut(json, secrets = new Map()) {
  for (const work = layOut(json, new Secrets(secrets)); ;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

describe("the text of an answer", () => {
  it("is laid out as JSON.stringify would", () => {
    const isAlike = (value) => laidOut(JSON.stringify(value, undefined, "\t")) === JSON.stringify(value, undefined, 2);
    fc.assert(fc.property(fc.jsonValue({ maxDepth: 6 }), isAlike), { seed: 1 });
  });

  it("keeps the digits that JavaScript would lose", () => {
    assert.equal(laidOut("[9223372036854775807,1.10]"), "[\n  9223372036854775807,\n  1.10\n]");
  });

  it("hides a secret in a key, a string or a number", () => {
    const text = laidOut('{"a4711":["\\u0034711",4711]}', new Map([["4711", "${env:PIN}"]]));
    assert.deepEqual(JSON.parse(text), { "a${env:PIN}": ["${env:PIN}", "${env:PIN}"] });
  });

  it("wraps a long message between its words", () => {
    const message = `${"word ".repeat(12)}${"x".repeat(70)} end`;
    assert.deepEqual(wrapped(message), ["word ".repeat(11).trim(), "word", "x".repeat(70), "end"]);
  });

  it("keeps each remark on its line", () => {
    assert.equal(transcriptOf(["a\r\nb\u001b"], "1"), "// a b \n1\n");
  });
});

describe("the field that an error's path leads to", () => {
  const schema = buildSchema(`
    type Query { pets: [[Pet]], found: Found }
    interface Pet { name: String, friend: Pet }
    type Cat implements Pet { name: String, friend: Pet, lives: Int }
    type Dog implements Pet { name: String, friend: Pet, bones: Int }
    union Found = Cat | Dog`);
  const cat = { found: { __typename: "Cat" } };
  for (const [text, path, expected, data] of [
    ["{ all: pets { name } }", ["all"], ["Query.pets"]],
    ["{ pets { n: name } }", ["pets", 0, 2, "n"], ["Cat.name", "Dog.name"]],
    ["{ pets { __typename name } }", ["pets", 0, 0, "name"], ["Dog.name"], { pets: [[{ __typename: "Dog" }]] }],
    ["{ found { ... on Cat { n: lives } ... on Dog { n: bones } } }", ["found", "n"], ["Cat.lives"], cat],
    ["{ found { ... on Dog { ...P } } } fragment P on Pet { name ...P }", ["found", "name"], ["Dog.name"]],
    ["{ found { ... on Cat { friend { ... on Dog { bones } } } } }", ["found", "friend", "bones"], ["Dog.bones"]],
    ["{ pets { name } }", ["pets", 0, "constructor"], []],
  ]) {
    it(`is ${expected.join(" or ") || "none"} for ${path.join(".")} in ${text}`, () => {
      const ast = parse(text);
      const found = failedFieldsIn(
        { data, errors: [{ path }, { path }] },
        { parse: { ast }, node: ast.definitions[0] },
        schema,
      );
      assert.deepEqual(
        found.map(({ coordinate }) => coordinate),
        expected,
      );
    });
  }
});
