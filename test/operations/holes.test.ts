import { client, expectMarked, sending } from "./support";

describe("operations: interpolated parts", () => {
  const UNKNOWN = [
    "{ profile(id: ${text}) { name } }",
    "{ profile(id: -${text}) { name } }",
    "{ price(amount: ${text}.${text}) }",
    '{ greet(name: "Dr ${text}") }',
    '{ greet(name: """${text}""") }',
    "{ sum(numbers: ${text}) a: sum(numbers: [${text}]) }",
    "{ profile(${text}) { name } }",
    "{ profile${text} { name } }",
    "{ profile ${text} { name } }",
    "{ maybe ${text} }",
    "{ maybe { ${text} } }",
    "{ maybe { na${text} } }",
    "{ ${text}: greet }",
    "{ ${text}(id: 1) { whatever } }",
    "{ maybe { ...${text} } }",
    "{ pet { ... on ${text} { lives } } }",
    "{ pet { ... ${text} { lives } } }",
    "{ maybe { ...F } } ${text}",
    "${text} query { maybe { ...F } }",
    "{ maybe { ${text} } } fragment F on Profile { name }",
    "query($id: Int) { ${text} }",
    "query Q(${text}) { profile(id: $id) { name } }",
    "query Q${text} { profile(id: $id) { name } }",
    "query Q ${text} { profile(id: $id) { name } }",
    "query($id: ${text}) { profile(id: $id) { name } }",
    "mutation { move(to: {${text}}) }",
    "mutation { move(to: {number: 1, ${text}}) }",
    "{ greet @${text} }",
    "${text} { updateName }",
    "${text} ($a: Int) { updateName }",
    "quer${text} { greet }",
    "{ maybe { name ${text}",
    "${text}",
  ];
  for (const document of UNKNOWN) it(`finds nothing wrong in ${document}`, () => expectMarked(sending(document)));

  const STILL_WRONG = [
    "{ profile(id: ${text}) { «nmae» } }",
    '{ «greeet»(name: "${text}") }',
    "{ maybe { ${text} «nmae» } }",
    "mutation { «updateName»(name: ${text}) { name } }",
    "mutation { move(to: «{»number: ${text}}) }",
    'query(«$id»: Int) { greet(name: "${text}") }',
    "query Q(${text}) { «nothing» } ${text}",
    "{ greet(«:» 1) ${text} }",
  ];
  for (const document of STILL_WRONG) it(`checks the rest of ${document}`, () => expectMarked(sending(document)));

  it("takes an unknown part of a concatenation the same way", () =>
    expectMarked(client('json a = check api->execute("{ profile(id: " + text.trim() + ") { «nmae» } }");')));
});
