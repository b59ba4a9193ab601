import assert from "node:assert/strict";
import { diagnosticsOf } from "../../../server/src/features/diagnostics/diagnostics";
import { answerRecordsAt } from "../../../server/src/features/operations/answerRecords";
import { applyEdits } from "../../../server/src/rules/kit/fixing/edits";
import { client, sending } from "../../operations/support";
import { cursorIn } from "../../support/cursor";

/** Takes the action at the cursor, which is on the first call unless it is marked. */
async function written(source) {
  const { workspace, project, subject, file, offset } = await cursorIn(
    source.includes("‸") ? source : source.replace("->execute", "->‸execute"),
  );
  const isHere = ({ place }) => place.file === file && place.span.start <= offset && offset <= place.span.end;
  const warnings = (await diagnosticsOf(workspace, subject)).filter(isHere);
  const offers = () => answerRecordsAt(workspace, subject, { file, span: { start: offset, end: offset } }, warnings);
  const [offer] = offers();
  if (!offer) return undefined;
  const texts = applyEdits(offer.fix.edits);
  for (const [{ path }, text] of texts) project.setText(path, text);
  const left = (await diagnosticsOf(workspace, subject)).map(({ code }) => code);
  return { text: [...texts.values()].join(""), title: offer.fix.title, misfits: offer.misfits.length, left };
}

async function expectWritten(source, ...parts) {
  const result = await written(source);
  assert.deepEqual(result.left, [], result.text);
  for (const part of parts) assert.ok(result.text.replace(/\s+/g, " ").includes(part), `${part}\n${result.text}`);
  return result;
}

describe("the records for an answer", () => {
  it("are written after the code, and the call uses them", async () => {
    const { text, title } = await expectWritten(
      sending("query Me { type: maybe { age mood worth nicknames } code(id: 1) }"),
    );
    assert.equal(title, "Write records for this answer, and use `MeResponse`");
    assert.equal(
      text.slice(text.indexOf("MeResponse")),
      `MeResponse answer = check api->execute(string \`query Me { type: maybe { age mood worth nicknames } code(id: 1) }\`);
}

type MeResponse record {|
    *graphql:GenericResponseWithErrors;
    MeData data;
|};

type MeData record {|
    MeProfile? 'type;
    int code;
|};

type MeProfile record {|
    int? age;
    string mood;
    decimal worth;
    string?[] nicknames;
|};
`,
    );
  });

  it("tell the types of an interface apart by `__typename`, with a last one for any other", () =>
    expectWritten(
      sending("{ pet { name ...C } } fragment C on Cat { name lives }"),
      "{ pet { __typename name ...C } }",
      "type PetPet PetCat|PetOtherPet;",
      'type PetCat record {| "Cat" __typename; string name; int lives; |};',
      "type PetOtherPet record {| string __typename; string name; |};",
    ));

  it("add no `__typename` that is not needed", async () => {
    await expectWritten(sending("{ pet { name } }"), "{ pet { name } }", "type PetPet record {| string name; |};");
    await expectWritten(sending("{ pet { t: __typename ... on Cat { lives } } }"), "{ pet { t:", '"Cat" t;');
  });

  it("put `__typename` on a line of its own, with the file's line ends", async () => {
    const source = sending("{\n  pet {\n    ... on Cat { lives }\n  }\n}").replace(/(?<!\.bal)\n(?!\/\/-)/g, "\r\n");
    const { text } = await expectWritten(source);
    assert.match(text, /pet \{\r\n {4}__typename\r\n {4}\.\.\. on/);
    assert.doesNotMatch(text.trimEnd(), /[^\r]\n[^\r]/);
  });

  it("leave alone a document that another call sends too", async () => {
    const calls = "json a = check api->execute(PET);\njson b = check api->execute(PET);";
    const { text } = await expectWritten(
      client(calls, 'const PET = "{ pet { ... on Cat { lives } } }";'),
      "PetResponse a",
    );
    assert.doesNotMatch(text, /__typename/);
  });

  it("make optional what a condition may leave out, whatever this call gives it", () =>
    expectWritten(
      sending(
        `query Q($x: Boolean!) { greet @include(if: $x) gone: greet @skip(if: true)
          maybe @skip(if: $x) { age } maybe { name }
          ... @include(if: $x) { dog { name } } ... @include(if: $x) { dog { name } } }`,
        "{x: true}",
      ),
      "record {| string greet?; QProfile? maybe; QDog dog?; |}",
      "QProfile record {| int? age?; string name; |}",
      "QDog record {| string name; |}",
    ));

  it("take names that are free, and share one record among equal selections", () =>
    expectWritten(
      client(
        'json a = check api->execute("query Q { a: maybe { age } b: maybe { age } c: maybe { name } }");',
        "type QResponse int;\nenum Taken { QData }",
      ),
      "QResponse2 a",
      "QData2 data;",
      "QProfile? a; QProfile? b; QProfile2? c;",
    ));

  it("import the library where the file does not, and follow `executeWithType`", () =>
    expectWritten(
      `//- other.bal\nfunction f() returns error? { json a = check api->executeWithType("{ greet }"); }\n${client("")}`,
      "import ballerina/graphql; function f()",
      "*graphql:GenericResponse;",
    ));

  it("hold any ID and any custom scalar of a schema file", () =>
    expectWritten(
      `${sending("{ id ids at }")}//- balgql.toml\n[[clients]]\nurl = "localhost:9090/graphql"\nschema = "s.graphqls"
//- s.graphqls\nscalar Date type Query { id: ID, ids: [ID!]!, at: Date }`,
      "string|int? id; (string|int)[] ids; anydata at;",
    ));

  it("replace the type in a union with errors, and as `targetType`", async () => {
    await expectWritten(client('json|error a = api->execute("{ greet }");'), "GreetResponse|error a");
    await expectWritten(
      client('json|graphql:ClientError a = api->execute("{ greet }");'),
      "GreetResponse|graphql:ClientError a",
    );
    await expectWritten(
      client('Old a = check api->execute("{ greet }", targetType = Old);', "type Old record {};"),
      'GreetResponse a = check api->execute("{ greet }", targetType = GreetResponse)',
    );
    await expectWritten(
      client('var a = check api->execute("{ greet }", targetType = Old);', "type Old record {};"),
      'a = check api->execute("{ greet }", targetType = GreetResponse)',
    );
  });

  it("are used where the answer is only printed", () =>
    expectWritten(
      client('json a = check api->execute("{ greet }"); io:println(a, a.toString());').replace(
        "import",
        "import ballerina/io;\nimport",
      ),
      "GreetResponse a",
    ));

  for (const [what, body, declarations] of [
    ["code reads the old type", "json a = check api->execute(PET); json b = check a.data;"],
    ["the type is written in place", "record { json data; } a = check api->execute(PET);"],
    ["a function returns the answer", "", "function f() returns json|error => api->execute(PET);"],
  ]) {
    it(`only add to the file where ${what}`, async () => {
      const source = client(body, `const PET = "{ pet { ... on Cat { lives } } }";\n${declarations ?? ""}`);
      const { text, title } = await expectWritten(source);
      assert.ok(text.startsWith(source.split(/\/\/- .*\n/)[1]));
      assert.equal(title, "Write records for this answer, as `PetResponse`");
    });
  }

  it("mend a `RESPONSE_TYPE` in a record elsewhere, which is kept", async () => {
    const old = "type Old record { record { record { ‸int age; }? maybe; } data; };";
    const source = client('Old a = check api->execute("{ maybe { age } }"); _ = a.data;', old);
    const { misfits } = await expectWritten(source, "MaybeResponse a", old.replace("‸", ""));
    assert.equal(misfits, 1);
  });

  it("are shared by a second call of the same operation", async () => {
    const { text } = await written(
      client('json a = check api->execute("{ greet }");\njson b = check api->execute("{ greet }");'),
    );
    const again = client("").replace(/(?<=client.bal\n)[^]*(?=\/\/- service)/, text.replace("json b", "json ‸b"));
    const second = await expectWritten(again, "GreetResponse b");
    assert.deepEqual([second.title, second.text.length - text.length], ["Use `GreetResponse` for this answer", 9]);
  });

  it("are not offered twice, away from a call, or for an answer that is not known", async () => {
    const { text } = await written(sending("{ greet }"));
    for (const source of [
      sending("").replace(/(?<=client.bal\n)[^]*(?=\/\/- service)/, text),
      sending("{ greet }").replace("function run", "function ‸run"),
      sending("{ nope }"),
      sending("{ greet ${text} }"),
      sending("{ greet }").replace("localhost", "example.com"),
    ]) {
      assert.equal(await written(source), undefined, source);
    }
  });
});
