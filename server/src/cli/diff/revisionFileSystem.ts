import { basename, dirname, join, resolve } from "node:path";
import type { FileSystem, FolderEntry, Stat } from "../../project/fileSystem";
import { isWithin } from "../../project/project";
import type { Repository, TreeEntry } from "./git";

const MAX_LINKS = 40;

/** The disk as it would be with a revision checked out. What git does not hold is the disk as it is. */
export class RevisionFileSystem implements FileSystem {
  private readonly entries = new Map<string, TreeEntry>();
  private readonly folders = new Map<string, Set<string>>();
  private readonly links = new Map<string, string>();
  /** Those of the folder that was last read from. */
  private blobs = new Map<string, Buffer>();

  /** `untracked` names folders that stay as they are even inside the repository. Submodules do too. */
  constructor(
    private readonly repository: Repository,
    revision: string,
    private readonly disk: FileSystem,
    private readonly untracked: string[],
  ) {
    this.folders.set(repository.root, new Set());
    for (const entry of repository.entriesOf(revision)) {
      const path = join(repository.root, entry.path);
      this.entries.set(path, entry);
      this.addToFolder(path);
      if (entry.kind === "submodule") this.untracked = [...this.untracked, path];
    }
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
    if (!entry) throw new Error("it is not in that revision");
    return this.contentOf(real, entry);
  }

  list(folder: string): FolderEntry[] {
    const real = this.follow(folder);
    if (real === undefined) return [];
    if (this.isOnDisk(real)) return this.disk.list(real);
    return [...(this.folders.get(real) ?? [])].sort().map((name) => {
      const path = join(real, name);
      const isFile = this.entries.get(path)?.kind === "file" || this.stat(path)?.kind !== "folder";
      return { name, kind: isFile ? "file" : "folder" };
    });
  }

  realPath(path: string): string {
    const real = this.follow(path);
    if (real === undefined) throw new Error("its links go round in a loop");
    return this.isOnDisk(real) ? this.disk.realPath(real) : real;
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

  /** Through the revision's links. Nothing for a loop. */
  private follow(path: string, budget = { links: MAX_LINKS }): string | undefined {
    if (path === this.repository.root || this.isOnDisk(path)) return path;
    const folder = this.follow(dirname(path), budget);
    if (folder === undefined) return undefined;
    const real = join(folder, basename(path));
    const entry = this.entries.get(real);
    if (entry?.kind !== "link") return real;
    const target = this.links.get(real) ?? resolve(folder, this.contentOf(real, entry).toString());
    this.links.set(real, target);
    return budget.links-- > 0 ? this.follow(target, budget) : undefined;
  }

  /** Whoever reads one source file reads its neighbours next, so they are fetched together. */
  private contentOf(path: string, { id }: TreeEntry): Buffer {
    if (!this.blobs.has(id)) {
      const neighbours = [...(this.folders.get(dirname(path)) ?? [])]
        .filter((name) => /\.(bal|toml)$/.test(name))
        .map((name) => this.entries.get(join(dirname(path), name)))
        .flatMap((entry) => (entry?.kind === "file" ? entry.id : []));
      this.blobs = this.repository.blobs([...new Set([id, ...neighbours])]);
    }
    return this.blobs.get(id) ?? Buffer.alloc(0);
  }
}
