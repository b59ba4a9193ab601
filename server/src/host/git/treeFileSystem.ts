import { basename, dirname, join, resolve } from "node:path";
import type { FileSystem, FolderEntry, Stat } from "../../project/disk/fileSystem";
import { isWithin } from "../../project/paths";
import { remembered } from "../../project/caches/remembered";
import { Repository, type TreeEntry } from "./repository";

const MAX_LINKS = 40;

type Stored = TreeEntry & { repository: Repository };

/** The disk as it would be if a repository's work tree held these entries. Outside it, the disk is as it is. */
export class TreeFileSystem implements FileSystem {
  private readonly entries = new Map<string, Stored>();
  private readonly folders = new Map<string, Set<string>>();
  private readonly links = new Map<string, string>();
  /** Of each submodule that has been entered, why its files cannot be had, if they cannot. */
  private readonly submodules = new Map<string, string | undefined>();
  /** Those of the folder that was last read from. */
  private blobs = new Map<string, Buffer>();

  /** `untracked` names folders that stay as they are even inside the repository. */
  constructor(
    private readonly repository: Repository,
    entries: TreeEntry[],
    private readonly disk: FileSystem,
    private readonly untracked: string[] = [],
  ) {
    this.folders.set(repository.root, new Set());
    this.add(repository, entries);
  }

  stat(path: string): Stat | undefined {
    const real = this.follow(path);
    if (real === undefined) return undefined;
    if (this.isOnDisk(real)) return this.disk.stat(real);
    if (this.folders.has(real)) return { kind: "folder", size: 0 };
    const entry = this.entries.get(real);
    return entry && { kind: "file", size: this.contentOf(real, entry).length };
  }

  readFile(path: string): Uint8Array {
    const real = this.realPath(path);
    if (this.isOnDisk(real)) return this.disk.readFile(real);
    const entry = this.entries.get(real);
    if (entry?.kind !== "file") throw new Error("it is not in that revision");
    return this.contentOf(real, entry);
  }

  list(folder: string): FolderEntry[] {
    const real = this.follow(folder);
    if (real === undefined) return [];
    if (this.isOnDisk(real)) return this.disk.list(real);
    const fault = this.submodules.get(real);
    if (fault !== undefined) throw new Error(fault);
    return [...(this.folders.get(real) ?? [])].sort().map((name) => {
      const path = join(real, name);
      const isLink = this.entries.get(path)?.kind === "link";
      const isFolder = isLink ? this.stat(path)?.kind === "folder" : this.folders.has(path);
      return { name, kind: isFolder ? "folder" : "file" };
    });
  }

  realPath(path: string): string {
    const real = this.follow(path);
    if (real === undefined) throw new Error("its links go round in a loop");
    return this.isOnDisk(real) ? this.disk.realPath(real) : real;
  }

  private add(repository: Repository, entries: TreeEntry[]): void {
    for (const entry of entries) {
      this.entries.set(entry.path, { ...entry, repository });
      this.addToFolder(entry.path);
      if (entry.kind === "submodule") this.folders.set(entry.path, new Set());
    }
  }

  /** Adds the files of the commit that the entry names, or says why it cannot. */
  private addSubmodule({ path, id, repository: parent }: Stored): string | undefined {
    const repository = Repository.ofSubmodule(path);
    if (repository) {
      if (!repository.find(id)) return `its submodule lacks the commit ${id}, which \`git fetch\` in it may bring`;
      this.add(repository, repository.entriesOf(id));
      return undefined;
    }
    const current = parent.index.find((entry) => entry.path === path);
    // One that is not checked out and has not changed is empty on both sides.
    if (current?.id === id) return undefined;
    return current
      ? "its submodule has changed and is not checked out, which `git submodule update --init` mends"
      : "it was a submodule, which is no longer there";
  }

  private addToFolder(path: string): void {
    const folder = dirname(path);
    if (!this.folders.has(folder)) {
      this.folders.set(folder, new Set());
      this.addToFolder(folder);
    }
    this.folders.get(folder)?.add(basename(path));
  }

  private isOnDisk(path: string): boolean {
    return !isWithin(this.repository.root, path) || this.untracked.some((folder) => isWithin(folder, path));
  }

  /** Through links, and into submodules. Nothing for a loop. */
  private follow(path: string, budget = { links: MAX_LINKS }): string | undefined {
    if (path === this.repository.root || this.isOnDisk(path)) return path;
    const folder = this.follow(dirname(path), budget);
    if (folder === undefined) return undefined;
    const real = join(folder, basename(path));
    const entry = this.entries.get(real);
    if (entry?.kind === "submodule" && !this.submodules.has(real)) this.submodules.set(real, this.addSubmodule(entry));
    if (entry?.kind !== "link") return real;
    const target = remembered(this.links, real, () => resolve(folder, this.contentOf(real, entry).toString()));
    return budget.links-- > 0 ? this.follow(target, budget) : undefined;
  }

  /** Whoever reads one source file reads its neighbours next, so they are fetched together. */
  private contentOf(path: string, { id, repository }: Stored): Buffer {
    if (!this.blobs.has(id)) {
      const neighbours = [...(this.folders.get(dirname(path)) ?? [])]
        .filter((name) => /\.(bal|toml)$/.test(name))
        .map((name) => this.entries.get(join(dirname(path), name)))
        .flatMap((entry) => (entry?.kind === "file" ? entry.id : []));
      this.blobs = repository.blobs([...new Set([id, ...neighbours])]);
    }
    return this.blobs.get(id) ?? Buffer.alloc(0);
  }
}
