import assert from "node:assert/strict";
import {
  completeInDocument,
  definitionInDocument,
  hoverInDocument,
  tokensInDocuments,
} from "../../../server/src/features/operations/editing";
import { DOCUMENT_TOKEN_TYPES } from "../../../server/src/operations/editing/tokenTypes";
import { client, sending } from "../../operations/support";
import { packageOf, pathOf } from "../../support/workspace";

/** Asks at the ‸ in client.bal. */
async function ask(feature, source) {
  const offset = (await packageOf(source)).files["client.bal"].indexOf("‸");
  const { workspace, project } = await packageOf(source.replace("‸", ""));
  const file = project.file(pathOf("client.bal"));
  return { file, answer: await feature(workspace, file, offset) };
}

describe("completion in a document", () => {
  const PROFILE_FIELDS = "name age mood height worth nicknames __typename";
  const CASES = [
    ["‸", "query mutation fragment"],
    ["{ maybe { ‸", PROFILE_FIELDS],
    ["{ maybe { name, a‸ } }", PROFILE_FIELDS],
    ["{\r\n  maybe {\r\n‸\r\n}}", PROFILE_FIELDS],
    ["{ profile(id: ${text}) { ${text} ‸ } }", PROFILE_FIELDS],
    ["mutation { ‸ }", "updateName move upload __typename"],
    ["{ greet(‸) }", "name mood"],
    ['{ greet(name: "a", ‸', "name mood"],
    ["{ greet(mood: ‸) }", "HAPPY SAD"],
    ["mutation { move(to: {‸}) }", "street number note"],
    ["query($who: String, $n: Int) { greet(name: $‸) }", "$who"],
    ["query($who: String) { greet(name: ‸) }", "$who"],
    ["{ pet { ... on ‸ } }", "Cat Dog Pet"],
    ["{ maybe { ...‸ } } fragment Basics on Profile { name }", "Basics on"],
    ["{ greet @‸ }", "include skip"],
    ['{ greet(name: "a ‸ b") }', ""],
    ["{ greet # a ‸\n }", ""],
  ];
  for (const [document, labels] of CASES) {
    it(`offers "${labels}" in ${JSON.stringify(document)}`, async () => {
      const { answer } = await ask(completeInDocument, sending(document));
      assert.deepEqual(answer.items.map(({ label }) => label).sort(), labels.split(" ").filter(Boolean).sort());
    });
  }

  it("replaces the word at the cursor, and describes each item", async () => {
    const { answer, file } = await ask(
      completeInDocument,
      client(String.raw`json a = check api->execute("{\npro‸f }");`),
    );
    assert.equal(file.textOf(answer.span), "prof");
    const item = answer.items.find(({ label }) => label === "profile");
    assert.deepEqual(item, { label: "profile", kind: "Field", detail: "Profile!", documentation: "Finds a profile." });
  });

  it("works in an empty literal", async () => {
    const { answer } = await ask(completeInDocument, client('json a = check api->execute("‸");'));
    assert.ok(answer.items.some(({ label }) => label === "query"));
  });

  const UNFINISHED = [
    'json a = check api->execute("{ ‸ }")',
    'api->execute("{ ‸ }")',
    "json a = check api->execute(string `{\r\n  ‸\r\n}`)\r\n    return;",
    "json a = check api->execute(string `{ ‸ }`\n    return;",
    'string d = "{ ‸ }"\n json a = check api->execute(d);',
  ];
  for (const statement of UNFINISHED) {
    it(`works in the unfinished ${JSON.stringify(statement)}`, async () => {
      const { answer } = await ask(completeInDocument, client(statement));
      assert.ok(answer?.items.some(({ label }) => label === "greet"));
    });
  }

  it("gives nothing outside a document", async () => {
    for (const source of [
      sending("{ ${te‸xt} }"),
      client('string s = "{ ‸ }"; json a = check api->execute("{ greet }");'),
    ]) {
      assert.equal((await ask(completeInDocument, source)).answer, undefined);
    }
  });
});

describe("hover and definition in a document", () => {
  const CASES = [
    [
      "{ pro‸file(id: 1) { name } }",
      "Query.profile(id: Int!): Profile!\n```\n\nFinds a profile.",
      "get ‸profile(int id)",
    ],
    ["{ profile(‸id: 1) { name } }", "id: Int!\n```\n\nWhose", "profile(int ‸id)"],
    ["{ maybe { years: age‸ ", "Profile.age: Int", "int? ‸age;"],
    ["{ a: greet(‸name: ${text}) }", 'name: String! = "you"', "greet(string ‸name"],
    ["{ greet(mood: SA‸D) }", "Mood.SAD", "‸SAD ="],
    ["mutation { move(to: {str‸eet: 1}) }", "Address.street: String!", "string ‸street;"],
    ["{ pet { ... on C‸at { lives } } }", "type Cat implements Pet {", "class ‸Cat"],
    ["query($who: String!) { greet(name: $w‸ho) }", "$who: String!", "query($‸who"],
    ["{ ...Ba‸sics } fragment Basics on Query { greet }", "fragment Basics on Query", "fragment ‸Basics"],
  ];
  for (const [document, shown, target] of CASES) {
    it(`knows ${document}`, async () => {
      const { answer: hover, file } = await ask(hoverInDocument, sending(document));
      assert.ok(hover.markdown.startsWith(`\`\`\`graphql\n${shown}`), hover.markdown);
      assert.equal(file.textOf(hover.span), /\w*‸\w*/.exec(document)[0].replace("‸", ""));
      const { file: home, span } = (await ask(definitionInDocument, sending(document))).answer;
      assert.ok(`${home.text.slice(0, span.start)}‸${home.text.slice(span.start)}`.includes(target));
    });
  }

  it("has nothing for a name that the schema lacks", async () => {
    for (const document of ["{ noth‸ing }", "{ greet(vol‸ume: 1) }", "{ greet ‸ }"]) {
      assert.equal((await ask(hoverInDocument, sending(document))).answer, undefined);
    }
  });

  it("lands in an SDL file", async () => {
    const settings = '//- balgql.toml\n[[clients]]\nurl = "localhost:9090/graphql"\nschema = "api.graphql"';
    const source = `${sending("{ rem‸ote }")}\n${settings}\n//- api.graphql\ntype Query { remote: Int }`;
    const { file, span } = (await ask(definitionInDocument, source)).answer;
    assert.deepEqual([file.path, file.textOf(span)], [pathOf("api.graphql"), "remote"]);
  });
});

describe("colours in a document", () => {
  async function colours(source) {
    const { answer, file } = await ask(tokensInDocuments, source);
    assert.ok(answer.every(({ type }) => DOCUMENT_TOKEN_TYPES.includes(type)));
    return answer.filter(({ type }) => type !== "operator").map(({ span, type }) => `${file.textOf(span)}=${type}`);
  }

  it("names each token", async () => {
    assert.equal(
      (await colours(sending("query Q($a: Int) { b: greet(mood: SAD, n: 1) @skip(if: true) # c\n}"))).join(" "),
      "query=keyword Q=function $=variable a=variable Int=type b=property greet=property mood=parameter SAD=enumMember " +
        "n=parameter 1=number @=decorator skip=decorator if=parameter true=keyword # c=comment",
    );
  });

  it("leaves out interpolations, and splits at line ends", async () => {
    assert.deepEqual(await colours(sending('{ ${text} a(b: "c${text}d", e: """f\r\ng""") }')), [
      "a=property",
      "b=parameter",
      '"c=string',
      'd"=string',
      "e=parameter",
      '"""f=string',
      'g"""=string',
    ]);
  });

  it("colours a constant once, through its escapes, for calls in another file", async () => {
    const source = `//- client.bal\nconst Q = "{ a(b: \\"c\\") }";\n${client("json a = check api->execute(Q); json b = check api->execute(Q);").replace("client.bal", "main.bal")}`;
    assert.deepEqual(await colours(source), ["a=property", "b=parameter", '\\"c\\"=string']);
  });
});
