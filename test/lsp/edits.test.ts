import assert from "node:assert/strict";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { closeEditors, SHOP, startEditor } from "./support/editor";

const NAMES = ["service.bal", "types.bal"];
const PIECES = [
  "",
  " ",
  "\n",
  "\r\n",
  "Book",
  "NewBook",
  "json",
  "?",
  "[]",
  "{",
  "}",
  "(",
  ";",
  '"',
  "`",
  "😀",
  "// ",
  "# ",
  "context.",
  "@graphql:ID ",
];
const edit = fc.record({
  name: fc.constantFrom(...NAMES),
  at: fc.nat(400),
  length: fc.nat(8),
  text: fc.constantFrom(...PIECES),
  waits: fc.boolean(),
});

/** All that the server says of the package, with the folder's name taken out. */
async function answersOf(editor, probes) {
  const answers = [];
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  for (const name of NAMES) {
    await editor.diagnostics(name);
    for (const method of ["documentSymbol", "codeLens", "inlayHint"]) {
      answers.push(await editor.request(`textDocument/${method}`, editor.about(name, { range })));
    }
    for (const offset of probes) {
      const position = TextDocument.create("", "", 0, editor.text(name)).positionAt(offset);
      for (const method of ["hover", "definition", "references", "completion"]) {
        answers.push(await editor.request(`textDocument/${method}`, editor.about(name, { position, context: {} })));
      }
    }
  }
  answers.push(NAMES.map((name) => editor.published(name).at(-1).diagnostics));
  const local = (key, value) => (key === "service" ? undefined : value);
  return JSON.parse(JSON.stringify(answers, local).replaceAll(editor.uri(""), ""));
}

describe("after any edits", () => {
  afterEach(closeEditors);

  it("the server answers as a new one would", async () => {
    const options = { settings: { inlayHints: true } };
    const property = fc.asyncProperty(
      fc.array(edit, { maxLength: 8 }),
      fc.array(fc.nat(250), { minLength: 4, maxLength: 4 }),
      async (edits, probes) => {
        const edited = await startEditor(SHOP, options);
        for (const name of NAMES) await edited.open(name);
        for (const { name, at, length, text, waits } of edits) {
          const document = TextDocument.create("", "", 0, edited.text(name));
          const start = at % (edited.text(name).length + 1);
          await edited.change(name, [
            { range: { start: document.positionAt(start), end: document.positionAt(start + length) }, text },
          ]);
          if (waits) await edited.diagnostics(name);
        }
        const fresh = await startEditor(SHOP, options);
        for (const name of NAMES) await fresh.open(name, edited.text(name));
        assert.deepEqual(await answersOf(edited, probes), await answersOf(fresh, probes));
        await closeEditors();
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 30 });
  });
});
