// Runs an editor with the set-up that docs/editors.md gives for it.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { temporaryFolder, writeFiles } from "../../support/folders";
import { eventually } from "./eventually";
import { EXAMPLE, ROOT } from "./workspace";

/** The first block of code under that heading of the page. */
export function documentedSetUp(heading: string): string {
  const page = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
  const block = new RegExp(`^#+ ${heading}\\n[^]*?^\`\`\`\\w+\\n([^]*?)^\`\`\``, "m").exec(page);
  assert.ok(block, `The page has no set-up under "${heading}"`);
  return block[1];
}

/** One of those that scripts/install-editors.sh installs. */
export function installedEditor(name: "nvim" | "hx"): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const path = join(process.env.BALGQL_EDITORS_DIR || join(cache, "balgql/editors"), "bin", name);
  assert.ok(existsSync(path), `There is no ${path}. Run scripts/install-editors.sh first.`);
  return path;
}

/** A home with these files and a copy of the example, and an environment with `balgql` on its PATH. */
function newUser(files: Record<string, string>) {
  const home = temporaryFolder();
  const folder = join(home, "my café #1");
  cpSync(EXAMPLE, folder, { recursive: true });
  writeFiles(home, files);
  symlinkSync(join(ROOT, "dist/cli.js"), join(home, "balgql"));
  const env = { PATH: home + delimiter + process.env.PATH, HOME: home, TMPDIR: home, LANG: "C.UTF-8" };
  return { home, folder, env };
}

/** Runs it to its end. The editor's script leaves JSON in `$REPORT`. */
export function runEditor(command: string, words: string[], homeFiles: Record<string, string>) {
  const { home, folder, env } = newUser(homeFiles);
  const report = join(home, "report.json");
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    cwd: folder,
    env: { ...env, REPORT: report },
    encoding: "utf8",
    timeout: 150_000,
  });
  assert.equal(status, 0, error?.message ?? stdout + stderr);
  return { folder, report: JSON.parse(readFileSync(report, "utf8")) };
}

/** Starts it in a tmux of its own, to press keys and read the screen. */
export function openInTerminal(command: string[], homeFiles: Record<string, string>) {
  const { home, folder, env } = newUser(homeFiles);
  const tmux = (...words: string[]) =>
    execFileSync("tmux", ["-S", join(home, "tmux"), ...words], { cwd: folder, env, encoding: "utf8" });
  tmux("new-session", "-d", "-x", "200", "-y", "50", ...command);
  const screen = () => tmux("capture-pane", "-p");
  return {
    folder,
    /** Each is the name of a key, such as `Enter`, or else text to type. */
    press: (...keys: string[]) => void tmux("send-keys", ...keys),
    shows: (pattern: RegExp) =>
      eventually(() => pattern.exec(screen()) ?? assert.fail(`No ${pattern} in:\n${screen()}`)),
    hides: (pattern: RegExp) => eventually(() => assert.doesNotMatch(screen(), pattern)),
    close: () => void tmux("kill-server"),
  };
}
