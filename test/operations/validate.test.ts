import assert from "node:assert/strict";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { packageOf } from "../support/workspace";
import { client, expectFix, expectMarked, sending } from "./support";

describe("operations: the document", () => {
  it("gives the wrong value and the missing argument", () =>
    expectMarked(
      sending("mutation { «updateName»(name: «1») { name, age } }"),
      "INVALID_OPERATION `updateName` needs the argument `id: Int!`",
      "INVALID_OPERATION `name` is of type `String!`, and this is an integer",
    ));

  it("does not suggest `__typename` for every name that ends like it", async () => {
    const { workspace, subject } = await packageOf(sending("{ username }"));
    const [{ message }] = await diagnosticsOf(workspace, subject);
    assert.equal(message, "`Query` has no field `username`.");
  });

  const WRONG = [
    ["{ «nothing» }", "`Query` has no field `nothing`"],
    ["{ «typename» }", "Did you mean `__typename`?"],
    ["{ pet { «lives» } }", "inside `... on Cat"],
    ["{ pet { ... on Cat { «tricks» } } }", "`Cat` has no field"],
    ["{ «maybe» }", "Select its fields"],
    ["{ greet «{ length }» }", "has no fields"],
    ["{ greet(«volume»: 1) }", "no argument `volume`. Remove it."],
    ["{ profile(id: «null») { name } }", "this is null"],
    ["{ profile(id: «1.5») { name } }", "a number with a fraction"],
    ["{ profile(id: «9223372036854775808») { name } }", "64 bits"],
    ['{ sum(numbers: [1, «"2"»]) }', "An item of `numbers`"],
    ["{ sum(numbers: «1») }", "does not make one of a single value"],
    ['{ price(amount: «"1"») }', "Give it a number"],
    ["{ code(id: «1.5») }", "a string or an integer"],
    ["mutation { move(to: «{number: 2}») }", "`Address` needs the field `street: String!`"],
    ['mutation { move(to: «"home"») }', "Give it an object"],
    ["{ greet } fragment «F» on Query { greet }", "never used"],
    ["«subscription» { greet }", "no subscription fields"],
    ["{ ...«F» }", "no fragment `F`"],
    ["{ ...F } fragment F on Query { ...«F» }", "within itself"],
    ["{ maybe { ... on «Cat» { name } } }", "can never be of type `Cat`"],
    ["{ greet @«cached» }", "no directive `@cached`"],
    ["{ greet @«skip» }", "`@skip` needs the argument `if: Boolean!`"],
    ["query @«skip»(if: true) { greet }", "may not be used on QUERY"],
    ['{ greet(name: "a") «greet»(name: "b") }', "alias"],
    ['{ greet(name: "a", «name»: "b") }', "only one argument"],
    ["query(«$a»: Int) { greet }", "never used"],
    ["{ greet(name: $«who») }", "declares no variable `$who`"],
    ["query($a: Int) { profile(id: «$a») { name } }", "`Int!` is needed here"],
    ["query($a: String) { dog { tricks(most: «$a») } }", "`Int!` is needed here"],
    ['query($a: Int = «"1"») { profile(id: $a) { name } }', "`$a` is of type `Int`"],
    ["query A { greet } «{» greet }", "Give it a name"],
    ["{ greet } type «T» { a: Int }", "not executable"],
    ["{ greet(name «}» }", "not valid GraphQL"],
    ["{ maybe { name «}»  ", "end of document"],
    ["«»", "empty"],
    ["($a: String) { «nothing» greet(name: $a) }", "no field"],
    ["{ dog { ... on Dog { «tricks» } } }", "needs the argument"],
  ];
  for (const [document, words] of WRONG) it(`refuses ${document}`, () => expectMarked(sending(document), words));

  const ACCEPTED = [
    "{ profile(id: 9223372036854775807) { name } }",
    "{ profile(id: 007) { name } }",
    "{ price(amount: 1, rate: 2) a: price(amount: 1.5e3) }",
    '{ a: code(id: 1) b: code(id: "1") c: code(id: one) }',
    '{ greet(name: "C:\\dir \\u12") }',
    "mutation { upload }",
    "{ a: greet a: __typename }",
    "query($a: Int = 1) { profile(id: $a) { name } }",
    "query($a: Int) { dog { tricks(most: $a) } }",
    "{ pet { ... on Dog { tricks } ...D } } fragment D on Dog { ...E } fragment E on Dog { more: tricks }",
    "($a: String) { greet(name: $a) }",
    '{ __typename __schema { types { name } } __type(name: "Cat") { kind } }',
    "{ pet { name ... on Cat { lives } ...D } } fragment D on Dog { tricks(most: 1) }",
  ];
  for (const document of ACCEPTED) it(`takes ${document}, as the engine does`, () => expectMarked(sending(document)));

  it("looks only at the operation that is run", async () => {
    await expectMarked(sending("query A { greet } query B { nothing }", 'operationName = "A"'));
    await expectMarked(sending("query A { greet } query B { «nothing» }", 'operationName = "B"'));
    await expectMarked(sending("query A { greet } query B { «nothing» }", "operationName = text"));
  });

  const FIXES = [
    ["{ «gret» }", "greet"],
    ["{ profile(«di»: 1) { name } }", "id"],
    ["{ greet(mood: «HAPY») }", "HAPPY"],
    ['{ greet(mood: «"SAD"») }', "SAD"],
    ['mutation { move(to: {«stret»: "a"}) }', "street"],
    ["{ pet { ... on «Catt» { lives } } }", "Cat"],
    ["{ greet @«skpi»(if: true) }", "skip"],
    ["query($name: String) { greet(name: $«nmae») }", "name"],
  ];
  for (const [document, name] of FIXES) it(`corrects ${document}`, () => expectFix(sending(document), name));

  it("is silenced by a comment", () =>
    expectMarked(client('json a = check api->execute("{ nothing }"); // balgql-ignore INVALID_OPERATION')));

  it("passes over what would overflow the stack", async () => {
    const chain = Array.from({ length: 4000 }, (_, n) => `fragment F${n} on Query { ...F${n + 1} }`).join("\n");
    await expectMarked(sending(`{ ...F0 } ${chain}`));
    await expectMarked(sending(`${"{ a ".repeat(20_000)}`));
    await expectMarked(sending(`{ sum(numbers: ${'["]" '.repeat(20_000)}) }`));
  });

  it("stops at a hundred warnings", async () => {
    const diagnostics = await expectMarked(sending(`{ ${"«zzzzzz» ".repeat(100)}${"zzzzzz ".repeat(5000)}}`));
    assert.equal(diagnostics.length, 100);
  });
});
