// Folders of files on the real disk, and the built command line run in them as a user would.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { temporaryFolder } from "../../support/folders";

export const CLI = resolve(__dirname, "../../../dist/cli.js");
export const MANIFEST = '[package]\norg = "acme"\nname = "shop"\nversion = "0.1.0"\n';

const INHERITED = Object.entries(process.env).filter(([name]) => !/^(GIT|GITHUB_|NO_COLOR|FORCE_COLOR)/.test(name));
export const ENVIRONMENT = { ...Object.fromEntries(INHERITED), TERM: "xterm" };

/** `files` maps relative paths to text or bytes. */
export function projectOf(files = {}) {
  const root = temporaryFolder();
  const path = (name) => join(root, name);
  const project = {
    root,
    path,
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), content);
      }
    },
    read: (name) => readFileSync(path(name), "utf8"),
    list: (folder = ".") => readdirSync(path(folder)).sort(),
    /** `words` is a list, or a string to split at spaces. */
    run(words, { cwd = ".", env = {}, node = [], cli = CLI, ...options } = {}) {
      const given = Array.isArray(words) ? words : words.split(" ").filter(Boolean);
      const { status, stdout, stderr, error } = spawnSync(process.execPath, [...node, cli, ...given], {
        cwd: path(cwd),
        env: { ...ENVIRONMENT, ...env },
        encoding: "utf8",
        maxBuffer: Infinity,
        ...options,
      });
      assert.ifError(error);
      assert.doesNotMatch(stderr, /^\s+at |fault in balgql/m);
      return { status, stdout, stderr };
    },
    diagnostics: (words = "", options) =>
      JSON.parse(project.run(`check --format json ${words}`, options).stdout).diagnostics,
    git(...words) {
      const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
      const { status, stdout, stderr } = spawnSync("git", [...identity, ...words], { cwd: root, env: ENVIRONMENT });
      assert.equal(status, 0, String(stderr));
      return String(stdout);
    },
    commit() {
      project.git("init", "--quiet", "--initial-branch=main");
      project.git("add", "--all");
      project.git("commit", "--quiet", "--message=A change");
      return project;
    },
  };
  project.write(files);
  return project;
}

export const HELLO = 'resource function get hello() returns string => "";';
export const BROKEN = 'resource function put hello() returns string => "";';
export const LATE_CONTEXT = 'resource function get late(int id, graphql:Context context) returns string => "";';

/** Its members start on line 3. */
export function serviceAt(basePath, members = HELLO, declarations = "") {
  return `import ballerina/graphql;\nservice ${basePath} on new graphql:Listener(9090) {\n${members}\n}\n${declarations}`;
}

export function briefly(diagnostics) {
  return diagnostics.map(({ file, severity, code }) => `${file} ${severity} ${code}`);
}
