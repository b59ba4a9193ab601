// A workspace over files in memory.
import { dirname, relative, resolve, sep } from "node:path";
import { Workspace } from "../../server/src/workspace/workspace";
import { loadParser } from "../../server/src/syntax/parser";

export const ROOT = resolve("/project");
export const MANIFEST = '[package]\norg = "acme"\nname = "shop"\nversion = "0.1.0"\n';

let parser;

/** `files` maps paths, relative to ROOT or absolute, to text or bytes. Change `disk` to change the files. */
export async function workspaceOf(files, { repositories = [] } = {}) {
  const disk = new Map(Object.entries(files).map(([path, content]) => [pathOf(path), content]));
  const reads = [];
  const bytesOf = (path) => Buffer.from(disk.get(path));
  const below = (folder) => [...disk.keys()].filter((path) => path.startsWith(folder.replace(/[\\/]?$/, sep)));
  const fileSystem = {
    stat(path) {
      if (disk.has(path)) return { kind: "file", size: disk.get(path).length };
      return below(path).length > 0 ? { kind: "folder", size: 0 } : undefined;
    },
    readFile(path) {
      if (!disk.has(path)) throw new Error("no such file or directory");
      reads.push(path);
      return bytesOf(path);
    },
    list(folder) {
      const entries = below(folder).map((path) => [
        relative(folder, path).split(sep)[0],
        dirname(path) === folder ? "file" : "folder",
      ]);
      return [...new Map(entries)].map(([name, kind]) => ({ name, kind })).sort((a, b) => (a.name < b.name ? -1 : 1));
    },
    realPath: (path) => path,
  };
  parser ??= await loadParser();
  const workspace = new Workspace({ parser, fileSystem, repositories: () => repositories.map(pathOf) });
  workspace.folders = [ROOT];
  return { workspace, project: workspace.project, disk, reads };
}

export function pathOf(name) {
  return resolve(ROOT, name);
}

/** One file is a program by itself. `//- path` lines split the text into the files of the package `acme/shop`. */
export function filesOf(source) {
  if (!/^\s*\/\/- /m.test(source)) return { "service.bal": source };
  const [, ...parts] = source.split(/^\s*\/\/- (\S+)\n/m);
  const files = { "Ballerina.toml": MANIFEST };
  for (let index = 0; index < parts.length; index += 2) files[parts[index]] = parts[index + 1];
  return files;
}

/** The package of the source's first `.bal` file. */
export async function packageOf(source, options) {
  const files = filesOf(source);
  const opened = await workspaceOf(files, options);
  const first = Object.keys(files).find((name) => name.endsWith(".bal"));
  return { ...opened, files, subject: opened.project.packageOf(pathOf(first)) };
}
