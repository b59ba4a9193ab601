import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { inPlainWords } from "./nodeFileSystem";

/** Writes a file whole or not at all, keeping its mode and any link to it. Throws with the cause in plain words. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  inPlainWords(() => {
    mkdirSync(dirname(path), { recursive: true });
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new Error("it is not a regular file");
    if (old) accessSync(path, constants.W_OK);
    const target = old ? realpathSync(path) : path;
    const draft = join(dirname(target), `.balgql-${process.pid}.tmp`);
    try {
      writeFileSync(draft, content, { flush: true });
      if (old) chmodSync(draft, old.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** For keeping both files: `a.1.graphql`, then `a.2.graphql`. */
export function nextFreePath(path: string): string {
  const extension = extname(path);
  for (let number = 1; ; number++) {
    const candidate = join(dirname(path), `${basename(path, extension)}.${number}${extension}`);
    if (!existsSync(candidate)) return candidate;
  }
}
