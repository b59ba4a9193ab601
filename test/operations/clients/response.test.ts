import assert from "node:assert/strict";
import { client, expectFix, expectMarked } from "../support";

/** `data` is a closed record with these fields. */
const binding = (document, fields, declarations = "", rest = "") =>
  client(
    `Response answer = check api->execute(string \`${document}\`${rest});`,
    `type Response record {| *graphql:GenericResponseWithErrors; record {| ${fields} |} data; |};\n${declarations}`,
  );
const profile = (selection, fields, ...rest) =>
  binding(`{ profile(id: 1) { ${selection} } }`, `record {| ${fields} |} profile;`, ...rest);

describe("operations: the answer's type", () => {
  it("must hold nil for a nullable field", async () => {
    const [{ related }] = await expectMarked(profile("age", "«int» age;"), "RESPONSE_TYPE `Profile.age` can be null");
    assert.deepEqual(
      related.map(({ place }) => place.file.textOf(place.span)),
      ["age"],
    );
    await expectFix(profile("age", "«int» age;"), "int?");
    await expectFix(profile("age", "«int» age?;"), "int?");
    await expectFix(profile("nicknames", "«string»[] nicknames;"), "string?");
    await expectFix(binding("{ maybe { name } }", "«record { string name; }» maybe;"), "record { string name; }?");
  });

  it("must not require what is not selected", async () => {
    await expectFix(profile("name", "string name; int? «age»;"), "age?");
    await expectMarked(profile("name", "string name; int age?; float height = 0;"));
  });

  it("must have room for what is selected", async () => {
    await expectMarked(profile("name «height»", "string name;"), "closed record");
    await expectMarked(profile("name height", "string name; float...;"));
    await expectMarked(profile("name height", "string name; «boolean»...;"));
    await expectMarked(binding("{ profile(id: 1) { name age } }", "record { string name; } profile;"));
  });

  const WRONG = [
    ["name", "«int» name;"],
    ["height", "«string» height;"],
    ["worth", "«string» worth;"],
    ["name", "«string[]» name;"],
    ["nicknames", "«string» nicknames;"],
    ["nicknames", "«int?»[] nicknames;"],
    ["mood", "«int» mood;"],
    ["mood", '«"HAPPY"» mood;'],
    ["__typename", "«int» __typename;"],
    ["called: name", "«boolean» called;"],
  ];
  for (const [selection, fields] of WRONG) {
    it(`cannot take ${selection} in ${fields}`, () => expectMarked(profile(selection, fields), "cannot hold"));
  }

  const FITTING = [
    ["height worth age", "int height; float worth; decimal? age;"],
    ["age name", "int:Signed32? age; string:Char|int name;"],
    ["age nicknames name", "json age; anydata nicknames; readonly & string name;"],
    ["mood", "Mood mood;"],
    ["mood", '"HAPPY"|"SAD" mood;'],
    ["name", "Mood name;"],
    ["nicknames", "[string?, string?] nicknames;"],
    ["type: name", "string 'type;"],
    ["name ... { age } ... on Profile { mood }", "string name; int? age; string mood;"],
    ["name ${text}", "string name; int? age;"],
    ["name age @skip(if: true)", "string name;"],
    ["name @include(if: ${flag})", "string name;"],
  ];
  for (const [selection, fields] of FITTING)
    it(`takes ${selection} in ${fields}`, () => expectMarked(profile(selection, fields)));

  it("takes an ID as a string or a number", () =>
    expectMarked(binding("{ a: code(id: 1) b: code(id: 1) }", "string a; int b;")));

  it("looks into maps and included records", async () => {
    await expectMarked(binding("{ profile(id: 1) { name age } }", "map<json> profile;"));
    await expectMarked(binding("{ profile(id: 1) { name height } }", "map<«string»> profile;"));
    await expectMarked(profile("name", "*Base;", "type Base record {| string name; float «height»; |};"));
  });

  it("follows @skip and @include", async () => {
    const document = "query($b: Boolean! = true) { greet @include(if: $b) }";
    await expectMarked(binding(document, "string «greet»;", "", ", {b: flag}"), "may leave it out");
    await expectMarked(binding(document, "string greet?;", "", ", {b: flag}"));
    await expectMarked(binding(document, "string greet;", "", ", {b: true}"));
    await expectMarked(binding(document, "string greet;"));
    await expectMarked(binding(document.replace("}", "greet @skip(if: $b) }"), "string greet;", "", ", {b: flag}"));
  });

  it("tries each type that an interface can be", async () => {
    const document = "{ pet { name ...C ... on Dog { tricks(most: 1) } } } fragment C on Cat { lives }";
    const types = "type C record {| string name; int lives; |}; type D record {| string name; string[] tricks; |};";
    await expectMarked(binding(document, "C|D pet;", types));
    await expectMarked(binding(document, "C|D pet;", types.replace("int lives", "«string» lives")));
    await expectMarked(binding(document, "record { int «lives»; } pet;"), "when the answer is a `Dog`");
    await expectMarked(binding("{ pet { ... on Cat { lives } } }", "record { int lives; } pet;"));
  });

  it("finds the type wherever the compiler does", async () => {
    const type = "type R record { record { «int» greet; } data; };";
    await expectMarked(client('R|graphql:ClientError a = api->executeWithType("{ greet }");', type));
    await expectMarked(client('R a; a = check api->execute("{ greet }");', type));
    await expectMarked(client('var a = check api->execute("{ greet }", targetType = R);', type));
    await expectMarked(client('json a = check api->execute("{ greet }", (), (), (), R);', type));
    await expectMarked(client("", `${type} function f() returns R|error { return api->execute("{ greet }"); }`));
    await expectMarked(client('record { record { «int» greet; } data; } a = check api->execute("{ greet }");'));
  });

  it("needs a place for `data`", async () => {
    await expectMarked(client('«string|error» a = api->execute("{ greet }");'), "An answer is an object");
    await expectMarked(
      client('«R» a = check api->execute("{ greet }");', "type R record { string greet; };"),
      "no `data`",
    );
    for (const type of ["json", "record {}", "map<json>", "graphql:GenericResponseWithErrors"]) {
      await expectMarked(client(`${type} a = check api->execute("{ maybe { age } }");`));
    }
  });

  it("waits until the document is right", () => expectMarked(profile("«nmae»", "string name;")));
});
