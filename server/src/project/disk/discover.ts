import { join } from "node:path";
import { type EntryFilter, type FileSystem, type FolderEntry, reasonOf } from "./fileSystem";
import { isSourceName } from "../project";
import { remembered } from "../caches/remembered";

type Finding = { kind: "source"; path: string } | { kind: "unreadable folder"; path: string; reason: string };

/** The wanted files below a folder, lazily and without reading any. A folder behind several links is seen once. */
export function* findSources(fileSystem: FileSystem, start: string, isWanted = isSourceName): Generator<Finding> {
  for (const findings of searchFolders(fileSystem, start, isWanted)) yield* findings;
}

/** The same, a folder at a time, so that a long search can be put down even where it finds nothing. */
export function* searchFolders(
  fileSystem: FileSystem,
  start: string,
  isWanted: (name: string) => boolean,
): Generator<Finding[]> {
  const matters = remembered(
    filters,
    isWanted,
    (): EntryFilter => (entry, folder) => isSearched(entry, folder) || isWanted(entry.name),
  );
  const seen = new Set<string>();
  const waiting = [start];
  for (let folder; (folder = waiting.pop()) !== undefined;) {
    let entries;
    try {
      const real = fileSystem.realPath(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      entries = fileSystem.list(folder, matters);
    } catch (error) {
      yield [{ kind: "unreadable folder", path: folder, reason: reasonOf(error) }];
      continue;
    }
    const found: Finding[] = [];
    for (const { name, kind } of entries) {
      if (kind === "file" && isWanted(name)) found.push({ kind: "source", path: join(folder, name) });
    }
    yield found;
    for (const entry of entries.toReversed()) if (isSearched(entry, folder)) waiting.push(join(folder, entry.name));
  }
}

function isSearched({ name, kind }: FolderEntry, folder: string): boolean {
  // `target` is the compiler's output, unless a module has that name.
  const isOutput = name === "target" && !/[\\/](modules|generated)$/.test(folder);
  return kind === "folder" && !isOutput && !name.startsWith(".") && name !== "node_modules";
}

/** A reader keeps each filter that it is given, so the same search must give the same one. */
const filters = new WeakMap<(name: string) => boolean, EntryFilter>();
