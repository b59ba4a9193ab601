// Runs an editor with the set-up that docs/editors.md gives for it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { EXAMPLE, ROOT, temporaryFolder, writeFiles } from "./workspace";

/** Writes the page's one code block in that language to a file, and gives its path. */
export function documentedSetUp(language: string, fileName: string): string {
  const page = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
  const blocks = [...page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))];
  assert.equal(blocks.length, 1);
  const folder = temporaryFolder();
  writeFiles(folder, { [fileName]: blocks[0][1] });
  return join(folder, fileName);
}

/** Runs it in a copy of the example, with `balgql` on its PATH. The editor's script leaves JSON in `$REPORT`. */
export function runEditor(command: string, words: string[]) {
  const home = temporaryFolder();
  const folder = join(home, "my café #1");
  cpSync(EXAMPLE, folder, { recursive: true });
  symlinkSync(join(ROOT, "dist/cli.js"), join(home, "balgql"));
  const env = {
    PATH: home + delimiter + process.env.PATH,
    HOME: home,
    LANG: "C.UTF-8",
    REPORT: join(home, "report.json"),
  };
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    cwd: folder,
    env,
    encoding: "utf8",
    timeout: 150_000,
  });
  assert.equal(status, 0, error?.message ?? stdout + stderr);
  return { folder, report: JSON.parse(readFileSync(env.REPORT, "utf8")) };
}
