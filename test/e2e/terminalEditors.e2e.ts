// Neovim 0.12 and Helix in a terminal, with the set-ups and the keys that docs/editors.md gives.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../support/folders";
import { closeServers, startLibrary } from "../support/libraryServer";
import { documentedSetUp, installedEditor, openInTerminal } from "./support/documentedEditor";
import { eventually } from "./support/eventually";
import { balgql } from "./support/workspace";

const NEOVIM = {
  name: "Neovim 0.12",
  program: "nvim",
  setUp: () => ({ ".config/nvim/init.lua": documentedSetUp("Neovim") + documentedSetUp("A command for exporting") }),
  open: (file) => [`:edit ${file}`, "Enter"],
  find: (text) => [`gg/${text}`, "Enter"],
  /** The mark of a problem in the margin. */
  mark: /^[EW] /m,
  problem: ["gg]d", "C-w", "d"],
  hover: ["K"],
  complete: ["C-x", "C-o"],
  definition: ["C-]"],
  exportTitle: "Export Schema",
  async choose(editor, title) {
    editor.press("gra");
    const [, number] = await editor.shows(new RegExp(`^(\\d+): ${title}[^]*Type number`, "m"));
    editor.press(number, "Enter");
  },
};

const HELIX = {
  name: "Helix",
  program: "hx",
  setUp: () => ({ ".config/helix/languages.toml": documentedSetUp("Helix") }),
  open: (file) => [`:open ${file}`, "Enter"],
  find: (text) => [`gg/${text}`, "Enter", "\\;"],
  mark: /^●/m,
  problem: ["gg]d"],
  hover: ["Space", "k"],
  complete: [],
  definition: ["gd"],
  exportTitle: "Export and Overwrite Schema",
  /** `position` is its place in the menu. */
  async choose(editor, title, position) {
    editor.press("Space", "a");
    await editor.shows(new RegExp(title));
    editor.press(...Array(position).fill("Down"), "Enter");
  },
};

for (const keys of [NEOVIM, HELIX]) {
  describe(`${keys.name}, set up as documented`, () => {
    let editor;
    const choose = (title, position = 0) => keys.choose(editor, title, position);

    // The first mark shows that the server has started.
    beforeEach(async () => {
      editor = openInTerminal([installedEditor(keys.program), "service.bal"], keys.setUp());
      await editor.shows(/service \/library/);
      editor.press("ggi%");
      await editor.shows(/%import/);
      await leaveInsertMode();
      await editor.shows(keys.mark);
      editor.press("u");
      await editor.hides(keys.mark);
    });
    afterEach(async () => {
      editor?.close();
      await closeServers();
    });

    /** A key right after Escape would be read with it as one. */
    async function leaveInsertMode() {
      editor.press("Escape");
      await editor.hides(/-- INSERT|^ INS /m);
    }

    async function addResolver(text) {
      editor.press(...keys.find("service /library"), "o", text);
      await editor.shows(/get wish/);
      await leaveInsertMode();
    }

    it("marks a mistake as it is typed, and fixes it", async () => {
      await addResolver("resource function get wish() returns Wish => load()\\;");
      await editor.shows(keys.mark);
      editor.press(...keys.problem);
      await editor.shows(/There is no type named `Wish`/);
      await choose("Declare `Wish` as a record");
      await editor.hides(keys.mark);
      editor.press(...keys.find("type Wish"));
      await editor.shows(/type Wish record \{\|/);
    });

    it("shows a resolver's field on hover", async () => {
      editor.press(...keys.find("loans.graphql"), ...keys.hover);
      await editor.shows(/loans: \[Loan!\]!/);
    });

    it("completes a type", async () => {
      editor.press(
        ...keys.find("service /library"),
        "o",
        "resource function get wish() returns Borr",
        ...keys.complete,
      );
      await editor.shows(/BorrowResult/);
    });

    it("exports what the command line does, also over an earlier export", async () => {
      writeFiles(editor.folder, { "schema_library.graphql": "type Query { old: Int }\n" });
      editor.press(...keys.find("first = 20"));
      await choose(keys.exportTitle);
      if (keys === NEOVIM) {
        await editor.shows(/1: Overwrite|\(O\)verwrite/);
        editor.press("1", "Enter");
      }
      const expected = balgql(editor.folder, "export", "--stdout");
      await eventually(() =>
        assert.equal(readFileSync(join(editor.folder, "schema_library.graphql"), "utf8"), expected),
      );
    });

    it("says why an export is refused", async () => {
      await addResolver("resource function get wish() returns json => 1\\;");
      await editor.shows(keys.mark);
      editor.press(...keys.find("first = 20"));
      await choose(keys.exportTitle);
      await editor.shows(/was not exported: .*`json` cannot/);
    });

    it("shows the schema, and goes from it to the source", async () => {
      editor.press(...keys.find("get items"));
      await choose("Show Schema of /library", 1);
      await editor.shows(/# Live schema of \/library/);
      editor.press(...keys.find("input LoanReq"), "W", ...keys.definition);
      await editor.shows(/type LoanRequest record/);
    });

    it("checks a file of operations", async () => {
      writeFiles(editor.folder, { "mine.graphql": "{ loans { duee } }\n" });
      editor.press(...keys.open("mine.graphql"));
      await editor.shows(keys.mark);
      await editor.shows(/duee/);
      editor.press(...keys.problem);
      await choose("Change to `due`");
      await editor.shows(/\{ loans \{ due \} \}/);
    });

    it("tries a resolver, and runs its operation", async () => {
      const { url } = await startLibrary();
      writeFiles(editor.folder, { "balgql.toml": `[run]\nurl = "${url}"\n` });
      editor.press(...keys.find("loans.graphql"));
      await choose("Try the query loans", 3);
      await editor.shows(/query Loans \{/);
      await choose("Run Loans");
      await editor.shows(/\/\/ 200 OK/);
    });

    if (keys === HELIX) {
      it("says that it cannot ask for consent, and sends nothing", async () => {
        const { url, requests } = await startLibrary();
        const settings = `[run]\nurl = "${url}"\nheaders = { Language = "\${env:LANG}" }\n`;
        writeFiles(editor.folder, { "balgql.toml": settings, "mine.graphql": "query Mine { loans { due } }\n" });
        editor.press(...keys.open("mine.graphql"));
        await editor.shows(/query Mine/);
        await choose("Run Mine");
        await editor.shows(/This editor cannot show a question/);
        assert.deepEqual(requests, []);
      });
    } else {
      it("keeps the schema beside the code, read-only and live", async () => {
        editor.press(...keys.find("get items"));
        await choose("Show Schema of /library");
        await editor.shows(/│# Live schema[^]*\[RO\]/);
        editor.press("C-w", "h");
        await addResolver("resource function get wish() returns int => 1\\;");
        await editor.shows(/│ +wish: Int!/);
      });

      it("exports with :BalgqlExport", async () => {
        editor.press(":BalgqlExport", "Enter");
        await eventually(() =>
          assert.match(readFileSync(join(editor.folder, "schema_library.graphql"), "utf8"), /Query/),
        );
      });
    }
  });
}
