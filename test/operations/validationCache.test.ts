import assert from "node:assert/strict";
import { parseDocument } from "../../server/src/operations/parse";
import { servedByParts } from "../../server/src/operations/schemas/served";
import { validateDocument } from "../../server/src/operations/validate";
import { validationOf, validations } from "../../server/src/operations/validationCache";
import { contentOf, TextFile } from "../../server/src/project/textFile";

const SDL = `directive @cached(ttl: Int) on FIELD
  type Query { a(n: Int = 1, f: Filter, fs: [Filter!]): Int pet: Pet any: Any dog: Dog mood: Mood }
  type Mutation { set(mood: Mood!): Boolean }
  input Filter { inner: Inner text: String! = "" } input Inner { mood: Mood when: Date } scalar Date
  enum Mood { HAPPY SAD } interface Pet { name: String } union Any = Dog | Cat
  type Dog implements Pet { name: String tricks: Int } type Cat implements Pet { name: String lives: Int }`;

const DOCUMENTS = [
  "{ a }",
  "{ a(n: 1) @cached(ttl: 1) }",
  "{ a(f: {inner: {mood: SAD, when: 1}}) }",
  "{ a(fs: [{}]) }",
  "query($f: Filter = {inner: {mood: SAD}}) { a(f: $f) }",
  "query($d: Date) { a(f: {inner: {when: $d}}) }",
  "{ pet { ... on Cat { name } } }",
  "{ any { ...F } } fragment F on Cat { lives }",
  "{ dog { ... on Any { __typename } } mood }",
  "{ pet { lives } any { tricks } dog { trick } }",
  "{ pet { ... on Catt { name } } }",
  "mutation { set(mood: SAD) }",
];

const EDITS = [
  ["n: Int = 1", "n: Int!"],
  ["n: Int = 1", "n: String"],
  ["ttl: Int", "ttl: String"],
  ["on FIELD", "on QUERY"],
  ['String! = ""', "String!"],
  ["HAPPY SAD", "HAPPY"],
  ["when: Date", "when: String"],
  ["scalar Date", "enum Date { NOW }"],
  ["Cat implements Pet", "Cat"],
  ["Dog | Cat", "Dog"],
  ["Dog | Cat", "Cat"],
  ["lives: Int", "life: Int"],
  ["tricks: Int", "trick: Int"],
  ["mood: Mood }", "mood: Dog }"],
  ["type Mutation", "type Other"],
  ["scalar Date", "scalar Date type Catt implements Pet { name: String }"],
  ["scalar Date", "scalar Date type Cart { name: String }"],
];

const servedBy = (sdl) => servedByParts([new TextFile("a.graphql", contentOf(sdl))], []);

describe("a validation that is kept", () => {
  for (const [from, to] of EDITS) {
    it(`says what a new one would, after \`${from}\` becomes \`${to}\``, () => {
      const [before, after] = [servedBy(SDL), servedBy(SDL.replace(from, to))];
      const changed = DOCUMENTS.map((text) => parseDocument(text, [])).filter((document) => {
        const old = validationOf(document, before).faults;
        const { faults } = validateDocument(document, after);
        assert.deepEqual(validationOf(document, after).faults, faults, document.text);
        return JSON.stringify(old) !== JSON.stringify(faults);
      });
      assert.notEqual(changed.length, 0);
    });
  }

  it("is made again only for the documents that use what has changed", () => {
    const documents = DOCUMENTS.map((text) => parseDocument(text, []));
    const remade = (served) =>
      documents
        .filter((document) => {
          const { count } = validations;
          validationOf(document, served);
          return validations.count > count;
        })
        .map(({ text }) => text);
    assert.equal(remade(servedBy(SDL)).length, DOCUMENTS.length);
    assert.deepEqual(remade(servedBy(SDL.replace("): Boolean", "): Int"))), [DOCUMENTS.at(-1)]);
    assert.deepEqual(remade(servedBy(SDL.replace("dog: Dog", "dog: Dog more: Int"))), []);
  });
});
