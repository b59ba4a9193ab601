import { client, expectFix, expectMarked, sending } from "../support";

const PROFILE = "query($id: Int!) { profile(id: $id) { name } }";
const MOVE = "mutation($to: Address!) { move(to: $to) }";
const GREET = "query($mood: Mood) { greet(mood: $mood) }";

describe("operations: variables", () => {
  const WRONG = [
    [PROFILE, '{id: «"1"»}', "`$id` is of type `Int!`, and this is a string"],
    [PROFILE, '{"id": «-1.5»}', "a number with a fraction"],
    [PROFILE, "variables = {id: «()»}", "this is null"],
    [PROFILE, "«{}»", "needs the variable `$id: Int!`"],
    [PROFILE, "«()»", "needs the variable"],
    [MOVE, "{to: «{number: 1}»}", "`Address` needs the field `street"],
    [MOVE, "{to: {street: «true»}}", "`Address.street`"],
    [GREET, "{mood: «SAD»}", "no value `sad`. Send the member's name"],
    ["query($all: [Int!]!) { sum(numbers: $all) }", '{all: [1, «"2"», text]}', "An item of `$all`"],
  ];
  for (const [document, given, words] of WRONG)
    it(`refuses ${given}`, () => expectMarked(sending(document, given), words));

  const ACCEPTED = [
    [PROFILE, "{id: 9007199254740993, spare: 1}"],
    [PROFILE, "{id: <int>1.5}"],
    [PROFILE, "{id: text.length()}"],
    [PROFILE, "{...others()}"],
    [PROFILE, "{[text]: 1}"],
    [PROFILE, "others()"],
    [MOVE, "{to: <Address>{}}"],
    [MOVE, '{to: {street: "a" + text, note: null}}'],
    [GREET, "{mood: HAPPY}"],
    [GREET, "{}"],
    ["query($a: Decimal!, $b: Float!) { price(amount: $a, rate: $b) }", "{a: 1.5d, b: 2}"],
    ["query($id: ID!) { code(id: $id) }", "{id: 1}"],
  ];
  for (const [document, given] of ACCEPTED) it(`takes ${given}`, () => expectMarked(sending(document, given)));

  it("says on the method that there is no map", () =>
    expectMarked(client(`json a = check api->«execute»("${PROFILE}");`)));

  it("follows a map in a variable, unless it may be changed", async () => {
    const call = `json a = check api->execute("${PROFILE}", given);`;
    await expectMarked(client(`map<anydata> given = {id: «"1"»}; ${call}`));
    await expectMarked(client(`map<anydata> given = {}; given["id"] = 1; ${call}`));
    await expectMarked(client(`map<anydata> given = {}; fill(given); ${call}`));
    await expectMarked(client(`Given given = {}; ${call}`, "type Given record {| int id = 1; |};"));
  });

  it("follows a number in a variable, unless a cast has rounded it", async () => {
    const call = (id) => `json a = check api->execute("${PROFILE}", {id: ${id}});`;
    await expectMarked(client(`float n = 1.5; ${call("«n»")}`));
    await expectMarked(client(`int n = <int>1.5; ${call("n")}`));
  });

  it("corrects a misspelt name or value", async () => {
    await expectFix(sending(PROFILE, '{«"Id"»: 1}'), '"id"');
    await expectFix(sending(GREET, '{mood: «"HAPY"»}'), '"HAPPY"');
  });
});

describe("operations: the operation's name", () => {
  const TWO = "query First { greet } query Second { greet }";
  it("must be in the document", () => expectFix(sending(TWO, '(), «"Secnod"»'), '"Second"'));
  it("must be given where there are several", () =>
    expectMarked(client(`json a = check api->«execute»("${TWO}");`), "`First` or `Second`"));
  it("may be in an interpolated part", () => expectMarked(sending("query A { greet } ${text}", '(), "B"')));
});
