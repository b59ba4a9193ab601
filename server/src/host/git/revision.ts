// A git revision and the work tree, as two disks to compare.
import { join } from "node:path";
import { byName, type FileSystem, type FolderEntry } from "../../project/disk/fileSystem";
import { isWithin } from "../../project/paths";
import { Repository } from "./repository";
import { TreeFileSystem } from "./treeFileSystem";

export interface Revision {
  /** As the user named it. */
  name: string;
  id: string;
  kind: "commit" | "blob";
  repository: Repository;
}

/** Seen from above a submodule, a name means a revision of the outer repository, if that has one so named. */
export function findRevision(name: string, repository: Repository, workingFolder: string): Revision | undefined {
  const outer = isWithin(repository.root, workingFolder) ? undefined : repository.superproject;
  const inOuter = outer && findRevision(name, outer, workingFolder);
  if (inOuter && isWithin(inOuter.repository.root, workingFolder)) return inOuter;
  const found = repository.find(name);
  return found && { name, ...found, repository };
}

/** `untracked` names folders that stay as they are even inside the repository. */
export function diskAt({ repository, id }: Revision, disk: FileSystem, untracked: string[]): FileSystem {
  return new TreeFileSystem(repository, repository.entriesOf(id), disk, untracked);
}

/** The disk, with the files that a sparse checkout leaves out as the index has them. */
export function wholeWorkTree(repository: Repository, disk: FileSystem): FileSystem {
  const skipped = repository.index.filter(({ isSkipped }) => isSkipped);
  if (skipped.length === 0) return disk;
  const rest = new TreeFileSystem(repository, skipped, disk);
  const holderOf = (path: string): FileSystem => (!disk.stat(path) && rest.stat(path) ? rest : disk);
  return {
    stat: (path) => holderOf(path).stat(path),
    readFile: (path) => holderOf(path).readFile(path),
    realPath: (path) => holderOf(path).realPath(path),
    list(folder) {
      const entries = new Map<string, FolderEntry>(disk.list(folder).map((entry) => [entry.name, entry]));
      for (const entry of rest.list(folder)) if (!disk.stat(join(folder, entry.name))) entries.set(entry.name, entry);
      return [...entries.values()].sort(byName);
    },
  };
}
