import assert from "node:assert/strict";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { packageOf } from "../support/workspace";

export const SERVICE = `import ballerina/graphql;
public type Profile record {| string name; int? age; Mood mood; float height; decimal worth; string?[] nicknames; |};
public type Address record {| string street; int number = 1; string? note = (); |};
// balgql-ignore ENUM_VALUE
public enum Mood { HAPPY, SAD = "sad" }
public type Pet distinct service object { resource function get name() returns string; };
public distinct service class Cat {
    *Pet;
    resource function get name() returns string => "Tom";
    resource function get lives() returns int => 9;
}
public distinct service class Dog {
    *Pet;
    resource function get name() returns string => "Rex";
    resource function get tricks(int most) returns string[] => [];
}
service /graphql on new graphql:Listener(9090) {
    # Finds a profile.
    # + id - Whose
    resource function get profile(int id) returns Profile|error => error("none");
    resource function get maybe() returns Profile? => ();
    resource function get greet(string name = "you", Mood? mood = ()) returns string => name;
    resource function get sum(int[] numbers) returns int => 0;
    resource function get price(decimal amount, float rate = 1.0) returns decimal => amount;
    resource function get code(@graphql:ID int id) returns @graphql:ID int => id;
    resource function get pet() returns Pet => new Cat();
    resource function get dog() returns Dog => new;
    remote function updateName(int id, string name) returns Profile|error => error("none");
    remote function move(Address to) returns boolean => true;
    remote function upload(graphql:Upload file) returns string => file.fileName;
}
`;

export const CLIENT = 'import ballerina/graphql;\nfinal graphql:Client api = check new ("localhost:9090/graphql");\n';

/** A package of the service and a client, whose function has this body. */
export function client(body, declarations = "") {
  return `//- client.bal\n${CLIENT}function run(string text, boolean flag) returns error? {\n${body}\n}\n${declarations}\n//- service.bal\n${SERVICE}`;
}

export function sending(document, rest = "") {
  return client(`json answer = check api->execute(string \`${document}\`${rest && `, ${rest}`});`);
}

/**
 * Checks that the warnings are exactly on the parts between « and », in any file, and that their messages, in order,
 * hold these words.
 */
export async function expectMarked(marked, ...words) {
  const { workspace, subject, files } = await packageOf(marked.replace(/[«»]/g, ""));
  const diagnostics = await diagnosticsOf(workspace, subject);
  const expected = (await packageOf(marked)).files;
  for (const [name, text] of Object.entries(files)) {
    const marks = diagnostics
      .filter(({ place }) => place.file.text === text)
      .flatMap(({ place: { span } }) => [
        [span.start, "«"],
        [span.end, "»"],
      ]);
    const actual = marks
      .sort(([a], [b]) => a - b)
      .reduceRight((whole, [at, sign]) => whole.slice(0, at) + sign + whole.slice(at), text);
    assert.equal(actual, expected[name], `${diagnostics.map(({ message }) => message).join("\n")}\n${actual}`);
  }
  for (const [index, part] of words.entries()) {
    const said = `${diagnostics[index].code} ${diagnostics[index].message}`;
    assert.ok(said.includes(part), `"${said}" does not say "${part}"`);
  }
  return diagnostics;
}

/** Takes the first fix of the one warning, and expects the warning to go. */
export async function expectFix(marked, replacement) {
  const [{ fixes }] = await expectMarked(marked);
  const [{ edits, isSafe }] = fixes();
  assert.equal(isSafe, false);
  assert.deepEqual(
    edits.map(({ file, span, text }) => [file.textOf(span), text]),
    [[/«(.*)»/.exec(marked)[1], replacement]],
  );
  await expectMarked(marked.replace(/«.*»/, () => replacement));
}
