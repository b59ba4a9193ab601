/** The only way in which the analysis reaches the disk. Paths are absolute, in the platform's spelling. */
export interface FileSystem {
  /** What is at the path, after links; nothing if it is missing or cannot be reached. */
  stat(path: string): Stat | undefined;
  /** Throws an error whose message says why, in words for the user. */
  readFile(path: string): Uint8Array;
  /** Sorted by name, and empty if there is no such folder. Throws like `readFile` if it cannot be read. */
  list(folder: string): FolderEntry[];
  realPath(path: string): string;
}

export type EntryKind = "file" | "folder";

export interface Stat {
  kind: EntryKind;
  size: number;
  /** Differs after any change to the file. Absent where that is not known. */
  modified?: number;
}

export interface FolderEntry {
  name: string;
  kind: EntryKind;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For places where a folder that cannot be read is as good as an empty one. */
export function subfoldersOf(fileSystem: FileSystem, folder: string): string[] {
  try {
    return fileSystem
      .list(folder)
      .filter((entry) => entry.kind === "folder")
      .map((entry) => entry.name);
  } catch {
    return [];
  }
}
