import assert from "node:assert/strict";
import { useParser } from "./support/summary";

const HEAD = "import ballerina/graphql;\n\nservice /books on new graphql:Listener(9090) {";
const FIRST = `
    resource function get books() returns Book[] {
        if true {
            return [];
        }
    }`;
const SECOND = `

    remote function add(int id) returns Book {
        return {id};
    }`;

describe("a service that is typed with no closing brace", () => {
  const parser = useParser();

  for (const [where, rest] of Object.entries({ "at the end": "", "above a type": "\n\ntype Book record {};\n" })) {
    it(`is known after every key, with its finished resolvers, ${where}`, () => {
      const members = FIRST + SECOND;
      for (let length = 0; length <= members.length; length++) {
        const text = HEAD + members.slice(0, length) + rest;
        const { declarations, syntaxErrors } = parser.summarise(text);
        const service = declarations.find(({ kind }) => kind === "service");
        assert.ok(service && syntaxErrors.length > 0, text);
        if (length >= FIRST.length) assert.ok(service.methods.length > 0, text);
        if (rest) assert.equal(declarations.at(-1).name.text, "Book", text);
      }
    });
  }
});
