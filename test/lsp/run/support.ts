import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { EXAMPLE } from "../../e2e/support/workspace";
import { temporaryFolder } from "../../support/folders";
import { closeServers, serviceOn } from "../../support/libraryServer";
import { closeEditors, startEditor } from "../support/editor";

export const TITLES = "query Titles { items { title } }";
export const ARRIVALS = "subscription Arrivals { arrivals(genre: FICTION) { title } }";

/** Gives each test of the suite a state folder and a secret of its own. */
export function isolateRuns() {
  const before = process.env.XDG_STATE_HOME;
  beforeEach(() => Object.assign(process.env, { XDG_STATE_HOME: temporaryFolder(), LIBRARY_TOKEN: "s3cret/t0ken" }));
  afterEach(async () => {
    await closeEditors().finally(closeServers);
    if (before === undefined) delete process.env.XDG_STATE_HOME;
    else process.env.XDG_STATE_HOME = before;
    delete process.env.LIBRARY_TOKEN;
  });
}

export function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}

/** An editor on a copy of the example, whose listener is given `listener`. */
export async function editorOn(listener, files = {}, options = {}) {
  const editor = await startEditor({ ...filesIn(EXAMPLE), "service.bal": serviceOn(listener), ...files }, options);
  return Object.assign(editor, {
    run: (name, given = {}) => editor.execute("balgql.runOperation", { uri: editor.uri(name), ...given }),
    lenses: async (name) =>
      (await editor.request("textDocument/codeLens", editor.about(name))).map((one) => one.command),
    async click(name, title, index = 0) {
      const commands = (await editor.lenses(name)).filter((one) => one.title === title);
      return editor.request("workspace/executeCommand", commands[index]);
    },
    /** The URI of the nth file that the server has asked to show. */
    shown: async (index = 0) => (await editor.until(() => editor.all("window/showDocument")[index])).uri,
    told: (pattern) =>
      editor.until(() => editor.all("window/showMessage").find(({ message }) => pattern.test(message))),
    questions: () => editor.all("window/showMessageRequest").map(({ message }) => message),
  });
}

export function textAt(uri) {
  return readFileSync(fileURLToPath(uri), "utf8");
}
