/** The only way in which the analysis reaches the disk. Paths are absolute, in the platform's spelling. */
export interface FileSystem {
  /** What is at the path, after links; nothing if it is missing or cannot be reached. */
  stat(path: string): Stat | undefined;
  /** Throws an error whose message says why, in words for the user. */
  readFile(path: string): Uint8Array;
  /**
   * Sorted by name, and empty if there is no such folder. Throws like `readFile` if it cannot be read.
   * `matters` leaves nothing out. It says which entries the caller uses, so that a change of the others is no change.
   */
  list(folder: string, matters?: EntryFilter): FolderEntry[];
  realPath(path: string): string;
}

type EntryKind = "file" | "folder";

export interface Stat {
  kind: EntryKind;
  size: number;
  /** Differs after any change to the file, unless that came within one tick of the last. Absent where that is not known. */
  stamp?: string;
}

export interface FolderEntry {
  name: string;
  kind: EntryKind;
}

export type EntryFilter = (entry: FolderEntry, folder: string) => boolean;

const isFolder: EntryFilter = ({ kind }) => kind === "folder";

/** The order of `list`. */
export function byName(a: FolderEntry, b: FolderEntry): number {
  return a.name < b.name ? -1 : 1;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For places where a folder that cannot be read is as good as an empty one. `isWanted` must not be made anew each time. */
export function namesIn(fileSystem: FileSystem, folder: string, isWanted: EntryFilter): string[] {
  try {
    return fileSystem.list(folder, isWanted).flatMap((entry) => (isWanted(entry, folder) ? entry.name : []));
  } catch {
    return [];
  }
}

export function subfoldersOf(fileSystem: FileSystem, folder: string): string[] {
  return namesIn(fileSystem, folder, isFolder);
}
