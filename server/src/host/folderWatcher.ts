// Watches a changing set of folders, each without what is below it.
import { type FSWatcher, watch } from "node:fs";
import { join } from "node:path";
import { nodeFileSystem } from "./nodeFileSystem";
import { isWithin } from "../project/project";

/** A checkout changes many files, and writes each in several steps. */
const GATHERING_MS = 40;

export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly wantedFolders: () => string[],
    private readonly onChange: (paths: string[]) => void,
  ) {}

  update(): void {
    const wanted = new Set(this.wantedFolders());
    for (const folder of this.watchers.keys()) if (!wanted.has(folder)) this.unwatch(folder);
    for (const folder of wanted) if (!this.watchers.has(folder)) this.watch(folder);
  }

  close(): void {
    clearTimeout(this.timer);
    for (const folder of this.watchers.keys()) this.unwatch(folder);
  }

  private watch(folder: string): void {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => this.note(join(folder, name ?? "")));
      this.watchers.set(folder, watcher);
      watcher.on("error", () => this.unwatch(folder));
    } catch {
      // It is not there, or not ours to read. If it is created, its parent's watcher says so.
    }
  }

  private unwatch(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  private note(path: string): void {
    this.changed.add(path);
    this.timer ??= setTimeout(() => this.report(), GATHERING_MS).unref();
  }

  private report(): void {
    const paths = [...this.changed];
    this.changed.clear();
    this.timer = undefined;
    // A watcher stays with a folder that is replaced. New ones start before anything is read, so that nothing is missed.
    const folders = paths.filter((path) => this.watchers.has(path) || isFolder(path));
    for (const watched of this.watchers.keys()) {
      if (folders.some((folder) => isWithin(folder, watched))) this.unwatch(watched);
    }
    if (folders.length > 0) this.update();
    this.onChange(paths);
  }
}

function isFolder(path: string): boolean {
  return nodeFileSystem.stat(path)?.kind === "folder";
}
