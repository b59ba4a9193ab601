// Remembers every answer that the disk has given, so that it can be asked whether they all still hold.
import { type Fact, factOfFile, factOfFolder, factOfStat, factOfValue } from "./facts";
import type { EntryFilter, FileSystem, FolderEntry, Stat } from "./fileSystem";

/** Whatever is kept from one request to the next is read through this, and `refresh` brings all of it up to date. */
export class Disk {
  private readonly readers = new Set<DiskReader>();
  private hasUntoldChange = false;

  /** `now` is a clock in milliseconds that never goes back. */
  constructor(
    private readonly fileSystem: FileSystem,
    private readonly now: () => number = () => process.uptime() * 1000,
  ) {}

  /** Whether a refresh takes no more than this many calls of `stat` would. */
  costsAtMost(limit: number): boolean {
    let cost = 0;
    for (const reader of this.readers) {
      for (const fact of reader.facts.values()) if ((cost += fact.cost) > limit) return false;
    }
    return true;
  }

  /** When an answer of this reader no longer holds, it forgets them all, and `onChange` must drop what was made of them. */
  reader(onChange: () => void): DiskReader {
    return new DiskReader(this.fileSystem, this.now, this.readers, () => {
      this.hasUntoldChange = true;
      onChange();
    });
  }

  /** Keeps what `read` makes of each path for as long as what it read stays the same. */
  cache<Value>(read: (fileSystem: FileSystem, path: string) => Value): DiskCache<Value> {
    const entries = new Map<string, { reader: DiskReader; value: Value }>();
    const get = (path: string): Value => {
      let entry = entries.get(path);
      if (!entry) {
        const reader = this.reader(() => entries.delete(path));
        entries.set(path, (entry = { reader, value: read(reader, path) }));
      }
      return entry.value;
    };
    return {
      get,
      current(path) {
        entries.get(path)?.reader.refresh();
        return get(path);
      },
    };
  }

  /** Says whether anything has changed since the last refresh. Packages and offsets from before it are then void. */
  refresh(): boolean {
    for (const reader of [...this.readers]) reader.refresh();
    return this.takeNews();
  }

  /** A refresh that can be put down after each question to the disk. Nothing changes until its last step. */
  *refreshInSteps(): Generator<undefined, boolean> {
    for (const reader of this.readers) yield* reader.examine();
    for (const reader of [...this.readers]) reader.reportChange();
    return this.takeNews();
  }

  private takeNews(): boolean {
    const news = this.hasUntoldChange;
    this.hasUntoldChange = false;
    return news;
  }
}

export interface DiskCache<Value> {
  /** As of the last refresh. It does not touch the disk for a path that it knows. */
  get(path: string): Value;
  /** As it is now, at the cost of a `stat` or so. */
  current(path: string): Value;
}

/** A file system that notes its answers. It never answers from its notes. */
export class DiskReader implements FileSystem {
  readonly facts = new Map<string, Fact>();
  private readonly filters = new Map<string, Set<EntryFilter>>();
  private isOutdated = false;

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly now: () => number,
    private readonly active: Set<DiskReader>,
    private readonly onChange: () => void,
  ) {}

  stat(path: string): Stat | undefined {
    // What was read of a file says more than its `stat`.
    return this.facts.has(`file ${path}`)
      ? this.fileSystem.stat(path)
      : this.note(`stat ${path}`, factOfStat(this.fileSystem, path));
  }

  readFile(path: string): Uint8Array {
    const fact = factOfFile(this.fileSystem, path, this.now);
    const earlier = this.facts.get(`stat ${path}`) as Fact<Stat | undefined> | undefined;
    if (earlier?.agreesWith({ value: fact.stat })) this.facts.delete(`stat ${path}`);
    return this.note(`file ${path}`, fact);
  }

  list(folder: string, matters: EntryFilter = everything): FolderEntry[] {
    const filters = this.filters.get(folder) ?? new Set();
    this.filters.set(folder, filters);
    try {
      return this.note(`folder ${folder}`, factOfFolder(this.fileSystem, folder, filters));
    } finally {
      filters.add(matters);
    }
  }

  realPath(path: string): string {
    return this.ask(`real path ${path}`, 2, () => this.fileSystem.realPath(path));
  }

  /** For plain data that comes from the disk by another way. `cost` is counted in calls of `stat`. */
  ask<Value>(key: string, cost: number, question: () => Value): Value {
    return this.note(key, factOfValue(question, cost));
  }

  forget(): void {
    this.facts.clear();
    this.filters.clear();
    this.isOutdated = false;
    this.active.delete(this);
  }

  refresh(): void {
    Array.from(this.examine());
    this.reportChange();
  }

  *examine(): Generator<undefined> {
    for (const fact of this.facts.values()) {
      if (this.isOutdated) return;
      this.isOutdated = !fact.holds();
      yield;
    }
  }

  reportChange(): void {
    if (!this.isOutdated) return;
    this.forget();
    this.onChange();
  }

  private note<Value>(key: string, fact: Fact<Value>): Value {
    // Something may have been made of the earlier answer.
    if (this.facts.get(key)?.agreesWith(fact.answer) === false) this.isOutdated = true;
    this.facts.set(key, fact);
    this.active.add(this);
    if ("error" in fact.answer) throw fact.answer.error;
    return fact.answer.value;
  }
}

const everything: EntryFilter = () => true;
