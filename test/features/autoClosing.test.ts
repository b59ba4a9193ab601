import assert from "node:assert/strict";
import { mendClosers } from "../../server/src/features/autoClosing";
import { editedText } from "../../server/src/rules/kit/fixing/edits";
import { cursorIn } from "../support/cursor";

async function mended(source) {
  const { file, offset } = await cursorIn(source);
  const key = /[\n|};`](?= *‸)/.exec(source)[0];
  return editedText(file, { start: 0, end: file.text.length }, mendClosers(file, offset, key));
}

const RECORD = "type A record {|\n    int a;\n|};";

describe("mending closers", () => {
  for (const [typed, expected] of [
    ["type A record {|\n    ‸\n|}", "type A record {|\n    \n|};"],
    [
      "public type A readonly & record {\n    ‸\n}\n\nint b = 1;",
      "public type A readonly & record {\n    \n};\n\nint b = 1;",
    ],
    ["type A record {|\n    int a;\n|}‸\n|};", RECORD.slice(0, -1)],
    [`${RECORD}‸\n|};\nint b = 1;`, `${RECORD}\nint b = 1;`],
    [`${RECORD}\n‸\n|};`, `${RECORD}\n`],
    ["enum A {\n    B\n    }‸\n}", "enum A {\n    B\n}"],
    ["type A record {| int|string a; |}‸|}", "type A record {| int|string a; |}"],
    ["type A record {| int a; |};\n‸|}", "type A record {| int a; |};\n"],
    [`${RECORD};‸`, RECORD],
    [`${RECORD}‸;`, RECORD],
    ["function f() {\n    if a {\n    }‸\n    }\n}", "function f() {\n    if a {\n    }\n}"],
    ["string q = string `\n    { a }\n`‸`", "string q = string `\n    { a }\n`"],
    ["string q = string `\n    { a }\n`;‸`", "string q = string `\n    { a }\n`;"],
    ["type A record {|‸|\n    int a;\n};", "type A record {|\n    int a;\n};"],
  ]) {
    it(`mends ${JSON.stringify(typed)}, with either line end`, async () => {
      assert.equal(await mended(typed), expected);
      assert.equal(await mended(typed.replaceAll("\n", "\r\n")), expected.replaceAll("\n", "\r\n"));
    });
  }

  for (const source of [
    "type A record {|\n    ‸\n|};",
    "type A record {|\n    ‸\n|}[];",
    "type A record {|‸|}",
    "function f() {\n    if a {\n    }‸\n}",
    "function f() {\n    if a {\n    }‸\n}\n}",
    "type A record {| record {| int a; |}‸|};",
    "function f() {\nif a {\n}‸\n}",
    "string q = string `{\n}‸\n}\n`;\n}",
    "string q = string `\ntype A record {|\n‸\n|}\n`;",
    "string q = string `‸`;",
    "// `a`‸`",
  ]) {
    it(`leaves ${JSON.stringify(source)} alone`, async () => {
      assert.equal(await mended(source), source.replace("‸", ""));
    });
  }
});
