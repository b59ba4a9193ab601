// Questions about paths that need no disk.
import { dirname, relative, sep } from "node:path";

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** From the nearest to the root. */
export function* foldersAbove(path: string): Generator<string> {
  for (let inner = path, folder; (folder = dirname(inner)) !== inner; inner = folder) yield folder;
}

/** As users read it: from the folder, with `/`. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/") || ".";
}
