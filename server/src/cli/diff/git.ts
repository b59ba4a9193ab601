// Reads from git's objects. Nothing here touches the work tree or the index.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { isWithin } from "../../project/project";
import { Failure } from "../command";

export interface TreeEntry {
  /** From the root of the repository, with `/`. */
  path: string;
  kind: "file" | "link" | "submodule";
  id: string;
}

const KINDS = new Map<string, TreeEntry["kind"]>([
  ["120000", "link"],
  ["160000", "submodule"],
]);

export class Repository {
  private constructor(readonly root: string) {}

  /** The repository that holds a folder, or git's reason why there is none. */
  static around(folder: string): Repository | { reason: string } {
    const { output, reason } = git(folder, ["rev-parse", "--show-toplevel"]);
    return output ? new Repository(resolve(output.toString().replace(/\r?\n$/, ""))) : { reason };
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
    return [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].map(([, mode = "", id = "", path = ""]) => ({
      path,
      kind: KINDS.get(mode) ?? "file",
      id,
    }));
  }

  /** By id. One process serves them all. */
  blobs(ids: string[]): Map<string, Buffer> {
    const output = this.run(["cat-file", "--batch"], `${ids.join("\n")}\n`);
    const blobs = new Map<string, Buffer>();
    for (let at = 0, end; (end = output.indexOf("\n", at)) >= 0;) {
      const [id = "", , size] = output.toString("latin1", at, end).split(" ");
      if (size === undefined) throw new Failure(`git does not have the object ${id}. Fetch the revision whole.`);
      blobs.set(id, output.subarray(end + 1, end + 1 + Number(size)));
      at = end + Number(size) + 2;
    }
    return blobs;
  }

  private run(words: string[], input?: string): Buffer {
    const { output, reason } = git(this.root, words, input);
    if (!output) throw new Failure(`\`git ${words[0] ?? ""}\` failed: ${reason}.`);
    return output;
  }
}

function git(folder: string, words: string[], input?: string): { output?: Buffer; reason: string } {
  // A hook is given GIT_DIR, and git then takes whichever folder it runs in for the root of the work tree.
  const env = { ...process.env, ...(process.env.GIT_WORK_TREE ? {} : { GIT_DIR: undefined }) };
  const { error, status, stdout, stderr } = spawnSync("git", ["-C", folder, ...words], {
    input,
    env,
    maxBuffer: Infinity,
  });
  if (error) return { reason: "code" in error && error.code === "ENOENT" ? "git is not installed" : error.message };
  const reason = (stderr.toString().split("\n")[0] ?? "").replace(/^fatal: |\.$/g, "");
  return status === 0 ? { output: stdout, reason } : { reason };
}
