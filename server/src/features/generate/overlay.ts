// A project as it would be with some files changed or added, to be checked before anything is written.
import { basename, dirname } from "node:path";
import { byName, type FileSystem, type FolderEntry } from "../../project/disk/fileSystem";
import { isWithin } from "../../project/paths";
import { Project } from "../../project/project";

/** It has the text that an editor holds, too. */
export function projectWith(project: Project, changes: ReadonlyMap<string, string>): Project {
  const open = [...project.openPaths].map((path) => [path, project.file(path).text] as const);
  const fileSystem = overlaid(project.fileSystem, new Map([...open, ...changes]));
  return new Project({ ...project.environment, fileSystem }, project.libraryVersionFor);
}

function overlaid(below: FileSystem, texts: ReadonlyMap<string, string>): FileSystem {
  const pathsIn = (folder: string): string[] => [...texts.keys()].filter((path) => isWithin(folder, path));
  return {
    stat(path) {
      const text = texts.get(path);
      if (text !== undefined) return { kind: "file", size: text.length };
      return below.stat(path) ?? (pathsIn(path).length > 0 ? { kind: "folder", size: 0 } : undefined);
    },
    readFile(path) {
      const text = texts.get(path);
      return text === undefined ? below.readFile(path) : Buffer.from(text);
    },
    list(folder) {
      const entries = new Map(below.list(folder).map((entry) => [entry.name, entry]));
      for (const path of pathsIn(folder)) {
        let inner = path;
        while (inner !== folder && dirname(inner) !== folder) inner = dirname(inner);
        const entry: FolderEntry = { name: basename(inner), kind: inner === path ? "file" : "folder" };
        entries.set(entry.name, entry);
      }
      return [...entries.values()].sort(byName);
    },
    realPath: (path) => (below.stat(path) ? below.realPath(path) : path),
  };
}
