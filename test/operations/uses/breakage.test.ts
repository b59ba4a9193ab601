import assert from "node:assert/strict";
import { buildSchema, parse, validate } from "graphql";
import { classify } from "../../../server/src/features/diff/classify";
import { compareSchemas } from "../../../server/src/features/diff/compare";
import { outlineOfSchema } from "../../../server/src/features/diff/outline";
import { UsageFinder } from "../../../server/src/features/diff/usage";
import { printSchema } from "../../../server/src/schema/sdl";
import { exportTargetsOf } from "../../../server/src/workspace/exportTargets";
import { packageOf } from "../../support/workspace";
import { CLIENT } from "../support";

const SERVICE = `import ballerina/graphql;
enum Mood { HAPPY, SAD }
type Range record {| int least; int? most = (); |};
type Filter record {| Mood? mood = (); Range? range = (); int limit_ = 5; |};
type Book record {| string title; int pages; Mood tone; string[] tags; |};
type Pet distinct service object { resource function get name() returns string; };
distinct service class Cat { *Pet; resource function get name() returns string => ""; }
distinct service class Dog { *Pet; resource function get name() returns string => ""; }
distinct service class Cow { resource function get milk() returns int => 1; }
type Animal Cat|Dog|Cow;
service /graphql on new graphql:Listener(9090) {
    resource function get book(int id, string? lang, int size = 1) returns Book => {};
    resource function get count(Filter filter) returns int => 0;
    resource function get sum(int?[] terms) returns int => 0;
    resource function get pet() returns Pet => new Cat();
    resource function get animal() returns Animal => new Cat();
    remote function reset() returns boolean => true;
}`;

const edited = (edits) => edits.reduce((text, [old, now]) => text.replaceAll(old, now), SERVICE);
const breakingChanges = (old, now) =>
  compareSchemas(outlineOfSchema(old.service.schema), now.service).filter((one) => classify(one) === "breaking");

/** The changes that break an operation, which is a file's text or a client's statements. */
async function breaking(edits, user) {
  const after = edited(edits);
  assert.notEqual(after, SERVICE);
  const file = user.includes("api->")
    ? `client.bal\n${CLIENT}function run(anydata any_) returns error? { ${user} }`
    : `q.graphql\n${user}`;
  const [then, today] = [await packageOf(`//- s.bal\n${SERVICE}`), await packageOf(`//- s.bal\n${after}\n//- ${file}`)];
  const [old, now] = [then, today].map(({ subject }) => exportTargetsOf(subject)[0]);
  const usage = new UsageFinder(today.workspace, then.workspace).usageOf(old, now);
  assert.deepEqual([usage.operations.length, usage.gaps], [1, []]);
  return breakingChanges(old, now)
    .filter((one) => usage.brokenBy(one).length > 0)
    .map(({ coordinate, counterpart }) => [coordinate, counterpart].filter(Boolean).join("/"))
    .sort()
    .join(" ");
}

const COUNT = "query ($f: Filter!) { count(filter: $f) }";
const counting = (variables) => `json answer = check api->execute("${COUNT}", ${variables});`;
const holding = (field) =>
  `record { record { record { ${field}; } book; } data; } answer = check api->execute("{ book(id: 1) { pages } }");`;

const CASES = {
  "a removed field": [
    [["int pages; ", ""]],
    ["{ book(id: 1) { n: pages } }", "Book.pages"],
    ["{ book(id: 1) { ...F } } fragment F on Book { pages @skip(if: true) }", "Book.pages"],
    ["{ book(id: 1) { pages: title } }", ""],
    ["{ book(id: 1) { title pages @client } }", ""],
  ],
  "a removed field, under a new one": [
    [
      ["int pages; ", ""],
      ["get book(", "get volume("],
    ],
    ["{ volume(id: 1) { pages } }", "Book.pages"],
    ["{ volume(id: 1) { title } }", ""],
    ["{ book(id: 1) { pages } }", "Book.pages Query.book"],
  ],
  "a removed field of an interface": [
    [["get name()", "get nick()"]],
    ["{ pet { name } }", "Cat.name Dog.name Pet.name"],
    ["{ pet { ... on Cat { name } } }", "Cat.name"],
  ],
  "a removed root": [
    [["remote function reset", "function reset"]],
    ["mutation { reset }", "Mutation"],
    ["{ sum(terms: []) }", ""],
  ],
  "a new required argument": [
    [["book(int id", "book(int shelf, int id"]],
    ["{ book(id: 1) { title } }", "Query.book(shelf:)"],
    ["{ book(id: 1, shelf: 2) { title } }", ""],
  ],
  "a removed argument": [
    [["string? lang, ", ""]],
    ['{ book(id: 1, lang: "") { title } }', "Query.book(lang:)"],
    ["{ book(id: 1) { title } }", ""],
  ],
  "an argument that is now required": [
    [["string? lang", "string lang"]],
    ["{ book(id: 1) { title } }", "Query.book(lang:)"],
    ["{ book(id: 1, lang: null) { title } }", "Query.book(lang:)"],
    ["query ($l: String) { book(id: 1, lang: $l) { title } }", "Query.book(lang:)"],
    ['json a = check api->execute(string `{ book(id: 1, lang: "${any_}") { title } }`);', ""],
    ["query ($l: String!) { book(id: 1, lang: $l) { title } }", ""],
    ['{ book(id: 1, lang: "") { title } }', ""],
  ],
  "a lost default": [
    [["int size = 1", "int size"]],
    ["{ book(id: 1) { title } }", "Query.book(size:)"],
    ["query ($s: Int) { book(id: 1, size: $s) { title } }", "Query.book(size:)"],
    ["{ book(id: 1, size: 2) { title } }", ""],
  ],
  "an argument of another type": [
    [["book(int id", "book(float id"]],
    ["query ($id: Int!) { book(id: $id) { title } }", "Query.book(id:)"],
    ["query ($id: Float!) { book(id: $id) { title } }", ""],
    ["{ book(id: 1) { title } }", ""],
  ],
  "items that must not be null": [
    [["int?[]", "int[]"]],
    ["{ sum(terms: [1, null]) }", "Query.sum(terms:)"],
    ["{ sum(terms: [1]) }", ""],
  ],
  "a field that may now be null": [
    [["int pages", "int? pages"]],
    ["{ book(id: 1) { pages } }", "Book.pages"],
    [holding("int pages"), "Book.pages"],
    [holding("json pages"), "Book.pages"],
    [holding("int? pages"), ""],
  ],
  "a field of another type": [
    [["int pages", "string pages"]],
    ["{ book(id: 1) { pages } }", "Book.pages"],
    [holding("int pages"), "Book.pages"],
    [holding("string pages"), ""],
  ],
  "a number that gains a fraction": [[["int pages", "float pages"]], [holding("int pages"), "Book.pages"]],
  "a scalar that becomes an object": [
    [["int pages", "Cow pages"]],
    ["{ book(id: 1) { pages } }", "Book.pages"],
    ["{ book(id: 1) { pages { milk } } }", ""],
  ],
  "a renamed type": [
    [
      ["Book", "Volume"],
      ["int pages; ", ""],
    ],
    ["{ book(id: 1) { title } }", ""],
    ["{ book(id: 1) { pages } }", "Book Query.book"],
    ["{ book(id: 1) { __typename } }", "Book Query.book"],
    ["{ book(id: 1) { ... on Book { title } } }", "Book Query.book"],
    ["{ book(id: 1) { ... on Volume { title } } }", ""],
  ],
  "a renamed input type": [
    [["Filter", "Sieve"]],
    [COUNT, "Filter Query.count(filter:)"],
    ["{ count(filter: { mood: SAD }) }", ""],
  ],
  "a renamed type inside an input": [[["Range", "Span"]], [COUNT, ""]],
  "a replaced type inside an input": [
    [
      ["Range", "Span"],
      ["int least;", "string least;"],
    ],
    [COUNT, "Filter.range Range"],
  ],
  "a removed input field": [
    [["int? most = (); ", ""]],
    ["{ count(filter: { range: { least: 1, most: 2 } }) }", "Range.most"],
    ["{ count(filter: { range: { least: 1 } }) }", ""],
    [COUNT, "Range.most"],
    ["query ($m: Mood) { count(filter: { mood: $m }) }", ""],
    [counting("{f: {range: {least: 1, most: 2}}}"), "Range.most"],
    [counting("{f: {range: any_}}"), "Range.most"],
    [counting("{f: {mood: any_, range: {least: 1}}}"), ""],
  ],
  "a new required input field": [
    [["int least;", "int least; int step;"]],
    ["{ count(filter: { range: { least: 1 } }) }", "Range.step"],
    ["{ count(filter: {}) }", ""],
    [COUNT, "Range.step"],
    [counting("{f: {range: {least: 1, step: 1}}}"), ""],
  ],
  "an input field of another type": [
    [["int least", "string least"]],
    [COUNT, "Range.least"],
    ["{ count(filter: { range: { least: 1 } }) }", "Range.least"],
    ['{ count(filter: { range: { least: "" } }) }', ""],
  ],
  "an input field that takes more": [[["int least", "float least"]], [COUNT, ""]],
  "a removed enum value": [
    [[", SAD", ""]],
    ["{ count(filter: { mood: SAD }) }", "Mood.SAD"],
    ["{ count(filter: { mood: HAPPY }) }", ""],
    [COUNT, "Mood.SAD"],
    [counting('{f: {mood: "SAD"}}'), "Mood.SAD"],
    [counting('{f: {mood: "HAPPY"}}'), ""],
    ['json a = check api->execute("query ($m: Mood = SAD) { count(filter: { mood: $m }) }");', "Mood.SAD"],
    ["{ book(id: 1) { tone } }", ""],
  ],
  "a removed union member": [
    [["Cat|Dog|Cow", "Cat|Cow"]],
    ["{ animal { ... on Dog { name } } }", "Animal/Dog"],
    ["{ animal { ... on Pet { name } __typename } pet { ... on Dog { name } } }", ""],
  ],
  "a member that leaves the schema": [
    [["Cat|Dog|Cow", "Cat|Dog"]],
    ["{ animal { ...C } } fragment C on Cow { milk }", "Animal/Cow Cow"],
  ],
  "an interface that is given up": [
    [["Dog { *Pet;", "Dog {"]],
    ["{ pet { ... on Dog { name } } }", "Dog/Pet"],
    ["{ animal { ... on Pet { name } } }", "Dog/Pet"],
    ["{ pet { name } animal { ... on Dog { name } } }", ""],
  ],
};

describe("what a change breaks", () => {
  for (const [change, [edits, ...users]] of Object.entries(CASES)) {
    it(change, async () => {
      for (const [user, expected] of users) assert.equal(await breaking(edits, user), expected, user);
    });
  }

  it("is never less than the operations that graphql-js took before it, and refuses after", async () => {
    const all = Object.values(CASES).flatMap(([, ...users]) => users.map(([user]) => user));
    const operations = [...new Set(all.filter((user) => !user.includes("api->")))];
    const files = operations.map((text, index) => `\n//- ${index}.graphql\n${text}`).join("");
    const then = await packageOf(`//- s.bal\n${SERVICE}`);
    const [old] = exportTargetsOf(then.subject);
    const takenBy = ({ service }) => {
      const schema = buildSchema(printSchema(service.schema));
      return operations.filter((text) => validate(schema, parse(text)).length === 0);
    };
    const taken = takenBy(old);
    let refusals = 0;
    for (const [change, [edits]] of Object.entries(CASES)) {
      const today = await packageOf(`//- s.bal\n${edited(edits)}${files}`);
      const [now] = exportTargetsOf(today.subject);
      const usage = new UsageFinder(today.workspace, then.workspace).usageOf(old, now);
      const named = breakingChanges(old, now).flatMap((one) =>
        usage.brokenBy(one).map(({ place }) => place.file.text.trim()),
      );
      const stillTaken = takenBy(now);
      for (const text of taken.filter((one) => !stillTaken.includes(one))) {
        assert.ok(named.includes(text), `${change}: ${text}`);
        refusals++;
      }
    }
    assert.ok(refusals > 50, `${refusals}`);
  });
});
