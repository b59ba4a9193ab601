import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { byName, type FileSystem, type FolderEntry, type Stat } from "../project/disk/fileSystem";

export const nodeFileSystem: FileSystem = {
  stat,
  readFile: (path) =>
    inPlainWords(() => {
      // Reading a pipe or a device could wait for ever.
      if (!statSync(path).isFile()) throw new Error("it is not a regular file");
      return readFileSync(path);
    }),
  list,
  realPath: (path) => inPlainWords(() => realpathSync.native(path)),
};

function stat(path: string): Stat | undefined {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found) return undefined;
    // Unlike mtime, ctime cannot be set back. The inode tells when a link or a rename has put another file here.
    const stamp = `${found.dev} ${found.ino} ${found.size} ${found.mtimeMs} ${found.ctimeMs}`;
    return { kind: found.isDirectory() ? "folder" : "file", size: found.size, stamp };
  } catch {
    return undefined;
  }
}

function list(folder: string): FolderEntry[] {
  if (stat(folder)?.kind !== "folder") return [];
  return inPlainWords(() => readdirSync(folder, { withFileTypes: true }))
    .map((entry): FolderEntry => {
      // A link that leads nowhere counts as a file, so that reading it says what is wrong.
      const isFolder = entry.isSymbolicLink() ? stat(join(folder, entry.name))?.kind === "folder" : entry.isDirectory();
      return { name: entry.name, kind: isFolder ? "folder" : "file" };
    })
    .sort(byName);
}

/** Rethrows a system error with only its cause as the message, such as "permission denied". */
export function inPlainWords<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause === undefined ? error : new Error(cause, { cause: error });
  }
}
