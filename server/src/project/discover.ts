import { join } from "node:path";
import { type FileSystem, reasonOf } from "./fileSystem";
import { isSourceName } from "./project";

export type Finding = { kind: "source"; path: string } | { kind: "unreadable folder"; path: string; reason: string };

/** The wanted files below a folder, lazily and without reading any. A folder behind several links is seen once. */
export function* findSources(fileSystem: FileSystem, start: string, isWanted = isSourceName): Generator<Finding> {
  const seen = new Set<string>();
  const waiting = [start];
  for (let folder; (folder = waiting.pop()) !== undefined;) {
    let entries;
    try {
      const real = fileSystem.realPath(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      entries = fileSystem.list(folder);
    } catch (error) {
      yield { kind: "unreadable folder", path: folder, reason: reasonOf(error) };
      continue;
    }
    for (const { name, kind } of entries) {
      if (kind === "file" && isWanted(name)) yield { kind: "source", path: join(folder, name) };
    }
    for (const { name, kind } of entries.toReversed()) {
      // `target` is the compiler's output, unless a module has that name.
      const isOutput = name === "target" && !/[\\/](modules|generated)$/.test(folder);
      if (kind === "folder" && !isOutput && !name.startsWith(".") && name !== "node_modules") {
        waiting.push(join(folder, name));
      }
    }
  }
}
