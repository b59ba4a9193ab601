// Reads from git's objects. Nothing here touches the work tree or the index.
import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { isWithin } from "../../project/paths";

export interface TreeEntry {
  /** Absolute. */
  path: string;
  kind: "file" | "link" | "submodule";
  id: string;
}

const KINDS = new Map<string, TreeEntry["kind"]>([
  ["120000", "link"],
  ["160000", "submodule"],
]);

/** Its message is a sentence for the user. */
export class GitFailure extends Error {}

export class Repository {
  private knownIndex: Repository["index"] | undefined;

  private constructor(readonly root: string) {}

  /** The repository that holds a folder, or git's reason why there is none. */
  static around(folder: string): Repository | { reason: string } {
    const { output, reason } = git(folder, ["rev-parse", "--show-toplevel"]);
    return output ? new Repository(resolve(pathIn(output))) : { reason };
  }

  /** Nothing if it is not checked out. */
  static ofSubmodule(folder: string): Repository | undefined {
    const found = Repository.around(folder);
    return found instanceof Repository && found.root === folder ? found : undefined;
  }

  /** The repository that has this one as a submodule. */
  get superproject(): Repository | undefined {
    const folder = pathIn(this.run(["rev-parse", "--show-superproject-working-tree"]));
    return folder ? new Repository(resolve(folder)) : undefined;
  }

  /** `revision:path` names a blob. */
  find(name: string): { id: string; kind: "commit" | "blob" } | undefined {
    // In `revision:./path`, the path starts at the working folder.
    const folder = isWithin(this.root, process.cwd()) ? process.cwd() : this.root;
    const idOf = (spelled: string): string | undefined =>
      git(folder, ["rev-parse", "--verify", "--quiet", "--end-of-options", spelled]).output?.toString().trim();
    const id = idOf(name);
    // `^main` verifies too.
    if (id === undefined || !/^\w+$/.test(id)) return undefined;
    const blob = idOf(`${id}^{blob}`);
    if (blob) return { id: blob, kind: "blob" };
    const commit = idOf(`${id}^{commit}`);
    return commit ? { id: commit, kind: "commit" } : undefined;
  }

  /** Of branches and tags. */
  names(): string[] {
    return this.run(["for-each-ref", "--format=%(refname:short)"]).toString().split("\n").filter(Boolean);
  }

  get isShallow(): boolean {
    return this.run(["rev-parse", "--is-shallow-repository"]).toString().trim() === "true";
  }

  entriesOf(revision: string): TreeEntry[] {
    const listing = this.run(["ls-tree", "-r", "-z", "--full-tree", revision]).toString();
    return [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].map(([, ...columns]) => this.entryOf(columns));
  }

  /** What the index holds. A sparse checkout leaves the skipped entries out of the work tree. */
  get index(): (TreeEntry & { isSkipped: boolean })[] {
    return (this.knownIndex ??= [
      ...this.run(["ls-files", "-t", "--stage", "-z"])
        .toString()
        .matchAll(/(.) (\d+) (\w+) \d\t([^\0]+)\0/g),
    ].map(([, tag, ...columns]) => ({ ...this.entryOf(columns), isSkipped: tag === "S" })));
  }

  /** By id. One process serves them all. */
  blobs(ids: string[]): Map<string, Buffer> {
    const output = this.run(["cat-file", "--batch"], `${ids.join("\n")}\n`);
    const blobs = new Map<string, Buffer>();
    for (let at = 0, end; (end = output.indexOf("\n", at)) >= 0;) {
      const [id = "", , size] = output.toString("latin1", at, end).split(" ");
      if (size === undefined) throw new GitFailure(`git does not have the object ${id}. Fetch the revision whole.`);
      blobs.set(id, output.subarray(end + 1, end + 1 + Number(size)));
      at = end + Number(size) + 2;
    }
    return blobs;
  }

  private entryOf([mode = "", id = "", path = ""]: string[]): TreeEntry {
    return { path: join(this.root, path), kind: KINDS.get(mode) ?? "file", id };
  }

  private run(words: string[], input?: string): Buffer {
    const { output, reason } = git(this.root, words, input);
    if (!output) throw new GitFailure(`\`git ${words[0] ?? ""}\` failed: ${reason}.`);
    return output;
  }
}

function pathIn(output: Buffer): string {
  return output.toString().replace(/\r?\n$/, "");
}

function git(folder: string, words: string[], input?: string): { output?: Buffer; reason: string } {
  // A hook is given these for its own repository, and git would use them whichever folder it runs in.
  const forHooks = { GIT_INDEX_FILE: undefined, ...(process.env.GIT_WORK_TREE ? {} : { GIT_DIR: undefined }) };
  // Reading the index would otherwise start whichever monitor the repository's configuration names.
  const { error, status, stdout, stderr } = spawnSync("git", ["-C", folder, "-c", "core.fsmonitor=", ...words], {
    input,
    env: { ...process.env, ...forHooks },
    maxBuffer: Infinity,
  });
  if (error) return { reason: "code" in error && error.code === "ENOENT" ? "git is not installed" : error.message };
  const reason = (stderr.toString().split("\n")[0] ?? "").replace(/^fatal: |\.$/g, "");
  return status === 0 ? { output: stdout, reason } : { reason };
}
