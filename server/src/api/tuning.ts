import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { findSources } from "../project/disk/discover";
import { MANIFEST } from "../project/manifest";
import { foldersAbove } from "../project/paths";

/** About 40,000 lines. */
const SMALL_INPUT_BYTES = 1_000_000;

/**
 * V8 optimises the parser's WebAssembly in the background, and the process cannot end before it has. On a small input
 * that more than doubles the run. This must come before the parser is loaded, and only in a process of our own.
 */
export function tuneFor(roots: string[]): void {
  if (isSmall(roots)) setFlagsFromString("--liftoff-only");
}

function isSmall(roots: string[]): boolean {
  const sizeOf = (path: string): number => nodeFileSystem.stat(path)?.size ?? 0;
  const packageAround = (root: string): string =>
    [...foldersAbove(root)].find((folder) => nodeFileSystem.stat(join(folder, MANIFEST))) ?? root;
  let bytes = 0;
  for (const root of new Set(roots.map(packageAround))) {
    const isFile = nodeFileSystem.stat(root)?.kind === "file";
    for (const { path } of isFile ? [{ path: root }] : findSources(nodeFileSystem, root)) {
      if ((bytes += sizeOf(path)) > SMALL_INPUT_BYTES) return false;
    }
  }
  return true;
}
