import assert from "node:assert/strict";
import { readFileSync, renameSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { GET_PREVIEW } from "../../server/src/lsp/protocol";
import { eventually } from "../e2e/support/eventually";
import { service } from "../support/expect";
import { MANIFEST } from "../support/workspace";
import { closeEditors, startEditor } from "./support/editor";

const record = (field) => `public type Item record {| int ${field}; |};`;
const [OLD, NEW] = [record("stale"), record("fresh")];
const serving = (type, imports = "") => imports + service(`resource function get it() returns ${type} => f();`);
const OWN = { "Ballerina.toml": MANIFEST, "main.bal": serving("Item") };
const IMPORTING = { ...OWN, "main.bal": serving("model:Item", "import acme/model;\n") };
const MODEL = MANIFEST.replace("shop", "model");
const library = (repository, version) => `../${repository}/bala/acme/model/${version}/any/modules/model/a.bal`;
const pinned = (table, version) => `\n[[${table}]]\norg = "acme"\nname = "model"\nversion = "${version}"\n`;

/** Each has its files, what to do before the file is opened, and the change after which the field is `fresh`. */
const CHANGES = {
  "a rewrite that keeps the size and the time": {
    files: { ...OWN, "item.bal": OLD },
    change(editor) {
      const { atime, mtime } = statSync(editor.path("item.bal"));
      editor.write({ "item.bal": NEW });
      utimesSync(editor.path("item.bal"), atime, mtime);
    },
  },
  "a package that was closed and reopened": {
    files: { ...OWN, "item.bal": OLD },
    async change(editor) {
      await editor.close("main.bal");
      await editor.execute("balgql.listServices");
      editor.write({ "item.bal": NEW });
      await editor.startOpening("main.bal");
    },
  },
  "a workspace sibling outside the opened folder": {
    files: {
      ...IMPORTING,
      "../Ballerina.toml": '[workspace]\npackages = ["shop", "model"]',
      "../model/Ballerina.toml": MODEL,
      "../model/a.bal": OLD,
    },
    change: (editor) => editor.write({ "../model/a.bal": NEW }),
  },
  "a library that is pushed again to local": {
    files: {
      ...IMPORTING,
      "Ballerina.toml": `${MANIFEST}${pinned("dependency", "1.0.0")}repository = "local"`,
      [library("local", "1.0.0")]: OLD,
    },
    change(editor) {
      rmSync(editor.path("../local/bala/acme"), { recursive: true });
      editor.write({ [library("local", "1.0.0")]: NEW });
    },
  },
  "a newer library": {
    files: { ...IMPORTING, [library("central", "1.0.0")]: OLD },
    change: (editor) => editor.write({ [library("central", "1.1.0")]: NEW }),
  },
  "a new lock file": {
    files: { ...IMPORTING, [library("central", "1.0.0")]: NEW, [library("central", "1.1.0")]: OLD },
    change: (editor) => editor.write({ "Dependencies.toml": pinned("package", "1.0.0") }),
  },
  "the target of a link": {
    files: { ...OWN, "../item.bal": OLD },
    prepare: (editor) => symlinkSync("../item.bal", editor.path("item.bal")),
    change: (editor) => editor.write({ "../item.bal": NEW }),
  },
  "a link to a folder that now leads elsewhere": {
    files: { ...OWN, "../one/item.bal": OLD, "../two/item.bal": NEW },
    prepare: (editor) => symlinkSync("../one", editor.path("generated")),
    change(editor) {
      rmSync(editor.path("generated"));
      symlinkSync("../two", editor.path("generated"));
    },
  },
  "a folder that is removed and restored": {
    files: { ...OWN, "generated/item.bal": OLD },
    async change(editor) {
      rmSync(editor.path("generated"), { recursive: true });
      await editor.execute("balgql.listServices");
      editor.write({ "generated/item.bal": NEW });
    },
  },
  "the package's own folder, swapped for another": {
    files: { ...OWN, "item.bal": OLD },
    change(editor) {
      renameSync(editor.folder, `${editor.folder}.old`);
      editor.write({ ...OWN, "item.bal": NEW });
    },
  },
};

/** So many files that the server does not look at the disk for a mere key. */
const BALLAST = Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`modules/ballast/${n}.bal`, ""]));

async function opening(files, { prepare, settings } = {}) {
  const editor = await startEditor(files, { initializationOptions: { virtualDocuments: true }, settings });
  editor.workspace.project.environment.repositories = () =>
    ["local", "central"].map((one) => editor.path(`../${one}/bala`));
  prepare?.(editor);
  await editor.open("main.bal");
  return editor;
}

async function exported(editor) {
  const { files } = await editor.execute("balgql.exportSchema", { uri: editor.uri("main.bal") });
  return readFileSync(fileURLToPath(files[0]), "utf8");
}

describe("with no word from a watcher", () => {
  afterEach(closeEditors);

  for (const [name, { files, prepare, change }] of Object.entries(CHANGES)) {
    it(`an export sees ${name}`, async () => {
      const editor = await opening({ ...files, ...BALLAST }, { prepare });
      assert.match(await exported(editor), /stale/);
      await change(editor);
      assert.match(await exported(editor), /fresh/);
    });
  }

  it("an export sees a balgql.toml above the opened folder come, change and go", async () => {
    const editor = await opening({ ...OWN, "item.bal": OLD });
    const planned = async () => (await editor.execute("balgql.planExport", { uri: editor.uri("main.bal") }))[0].file;
    const first = await planned();
    for (const folder of ["one", "two"]) {
      editor.write({ "../balgql.toml": `schemaFolder = "${folder}"` });
      assert.ok((await planned()).startsWith(editor.uri(`../${folder}/`)));
    }
    rmSync(editor.path("../balgql.toml"));
    assert.equal(await planned(), first);
  });

  it("a preview and a save see a change", async () => {
    const editor = await opening({ ...OWN, ...BALLAST, "item.bal": OLD }, { settings: { exportOnSave: true } });
    const [{ previewUri: uri }] = await editor.execute("balgql.listServices");
    const [{ file }] = await editor.execute("balgql.planExport", { uri: editor.uri("main.bal") });
    editor.write({ "item.bal": NEW });
    assert.match((await editor.request(GET_PREVIEW, { uri })).text, /fresh/);
    editor.write({ "item.bal": record("saved") });
    await editor.save("main.bal");
    await eventually(() => assert.match(readFileSync(fileURLToPath(file), "utf8"), /saved/));
  });

  it("the next key sees the service that a client is checked against", async () => {
    const editor = await opening({
      "Ballerina.toml": MANIFEST,
      "balgql.toml": '[[clients]]\nurl = "https://api.example"\nservice = "../api"',
      "main.bal": `import ballerina/graphql;
        function main() returns error? {
          graphql:Client api = check new ("https://api.example");
          json answer = check api->execute("{ it { stale } }");
        }`,
      "../api/Ballerina.toml": MODEL,
      "../api/main.bal": serving("Item"),
      "../api/item.bal": OLD,
    });
    assert.deepEqual(editor.codes("main.bal"), []);
    editor.write({ "../api/item.bal": NEW });
    await editor.replace("main.bal", "answer", "result");
    await editor.expectCodes("main.bal", ["INVALID_OPERATION"]);
    await editor.replace("main.bal", "stale", "fresh");
    assert.deepEqual(editor.codes("main.bal"), []);
  });
});
