import assert from "node:assert/strict";
import { existsSync, renameSync, rmSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { Workspace } from "../../server/src/workspace/workspace";
import { exportTargetsOf, generate } from "../../server/src/workspace/exportTargets";
import { eventually } from "../e2e/support/eventually";
import { closeEditors, startEditor } from "../lsp/support/editor";
import { MANIFEST } from "../support/workspace";
import { applyEdit, randomEdit } from "./edits";
import { holds, SCALE } from "./holds";
import { declarationsOf, serviceModel } from "./randomService";

const IMPORT = "import ballerina/graphql;\n";
/** `main.bal` stays open. `linked.bal` leads out of the opened folder. */
const SOURCES = ["main.bal", "a.bal", "generated/b.bal", "linked.bal"];

/** Each gives the path that a watcher would name. */
const ACTIONS = {
  type({ editor, open, name, edited }) {
    if (!open.has(name)) return;
    open.set(name, edited(open.get(name)));
    void editor.change(name, [{ text: open.get(name) }]);
  },
  "open or close"({ editor, open, name, saved }) {
    if (name === "main.bal") return;
    if (open.delete(name)) void editor.close(name);
    else void editor.startOpening(name, open.set(name, saved).get(name));
  },
  save: ({ editor, open, name }) => void (open.has(name) && editor.save(name)),
  write: ({ editor, name, saved, edited }) => (editor.write({ [name]: edited(saved) }), name),
  "write the same size": ({ editor, name, saved }) => (editor.write({ [name]: saved.replace(/\bint\b/, "any") }), name),
  remove: ({ editor, name }) => (rmSync(editor.path(name), { force: true }), name),
  "link anew"({ editor, originals, edited, at }) {
    editor.write({ [`../${at}.bal`]: edited(originals["linked.bal"]) });
    rmSync(editor.path("linked.bal"), { force: true });
    symlinkSync(`../${at}.bal`, editor.path("linked.bal"));
    return "linked.bal";
  },
  "move a folder away or back"({ editor }) {
    const [inside, outside] = [editor.path("generated"), editor.path("../away")];
    if (existsSync(outside)) rmSync(inside, { recursive: true, force: true });
    renameSync(...(existsSync(outside) ? [outside, inside] : [inside, outside]));
    return "generated";
  },
  "remove or restore the manifest": ({ editor }) => toggle(editor, "Ballerina.toml", MANIFEST),
  "remove or restore settings": ({ editor }) =>
    toggle(editor, "../balgql.toml", '[rules]\nUNKNOWN_TYPE = "off"\nSYNTAX = "off"'),
};

function toggle(editor, name, text) {
  if (existsSync(editor.path(name))) rmSync(editor.path(name));
  else editor.write({ [name]: text });
  return name;
}

const step = fc.record({
  action: fc.constantFrom("type", "write", "open or close", ...Object.keys(ACTIONS)),
  edit: randomEdit,
  isReported: fc.boolean(),
  isCompared: fc.boolean(),
});

async function freshAnswers(editor, open) {
  const workspace = new Workspace(editor.workspace.project.environment);
  const { project } = workspace;
  for (const [name, text] of open) project.setText(editor.path(name), text);
  const subject = project.packageOf(editor.path("main.bal"));
  const diagnostics = await diagnosticsOf(workspace, subject);
  const answers = {
    schemas: exportTargetsOf(subject).flatMap((target) => generate(target).sdl ?? []),
    messages: subject.files.map(({ path }) => [
      path,
      diagnostics.filter(({ place }) => place.file.path === path).map(({ message }) => message),
    ]),
  };
  for (const name of open.keys()) project.close(editor.path(name));
  return answers;
}

async function compare(editor, open) {
  const outputDir = editor.path("../exported");
  const { files } = await editor
    .execute("balgql.exportSchema", { uri: editor.uri("main.bal"), outputDir, announce: true })
    .catch((error) => (assert.match(error.message, /no GraphQL service/), { files: [] }));
  const schemas = files.map((uri) => editor.read(`../exported/${uri.split("/").at(-1)}`));
  rmSync(outputDir, { recursive: true, force: true });
  const fresh = await freshAnswers(editor, open);
  assert.deepEqual(schemas, fresh.schemas);
  const shown = (path) => editor.published(path.slice(editor.folder.length)).at(-1)?.diagnostics ?? [];
  await eventually(() => {
    const messages = fresh.messages.map(([path]) => [path, shown(path).map(({ message }) => message)]);
    assert.deepEqual(messages, fresh.messages);
  }, 10_000);
}

describe("properties of the server", function () {
  this.timeout(120_000 * SCALE);
  afterEach(closeEditors);

  it("after any edits and changes on disk, reported or not, its answers equal those of a fresh analysis", () =>
    holds(15, serviceModel, fc.array(step, { minLength: 6, maxLength: 14 }), async (model, steps) => {
      const [main, ...types] = declarationsOf(model);
      const parts = [[main], types.slice(0, 3), types.slice(3, 6), types.slice(6)];
      const originals = Object.fromEntries(SOURCES.map((name, index) => [name, IMPORT + parts[index].join("")]));
      const editor = await startEditor({ "Ballerina.toml": MANIFEST, ...originals });
      renameSync(editor.path("linked.bal"), editor.path("../target.bal"));
      symlinkSync("../target.bal", editor.path("linked.bal"));
      const open = new Map([["main.bal", originals["main.bal"]]]);
      await editor.open("main.bal");

      for (const { action, edit, isReported, isCompared } of steps) {
        const name = SOURCES[edit.file % SOURCES.length];
        const saved = existsSync(editor.path(name)) ? editor.read(name) : originals[name];
        const edited = (text) => applyEdit(text, originals[name], edit);
        const changed = ACTIONS[action]({ editor, open, originals, name, saved, edited, at: edit.at });
        if (changed && isReported) await editor.reportChanges(changed);
        if (isCompared) await compare(editor, open);
      }
      await compare(editor, open);
      await closeEditors();
    }));
});
