// Writing files, so that a failure leaves each of them whole.
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { reasonOf } from "../project/disk/fileSystem";
import { encode, type Encoding } from "../project/encoding";
import { foldersAbove } from "../project/paths";
import { inPlainWords } from "./nodeFileSystem";

/** Writes a file whole or not at all, keeping its mode and any link to it. Throws with the cause in plain words. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  inPlainWords(() => {
    makeFoldersFor(path);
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

/** One at a time: Node's recursive `mkdir` tries for ever where a folder that exists answers "no such file". */
export function makeFoldersFor(path: string, mode?: number): void {
  for (const folder of missingFoldersOf(path)) {
    try {
      mkdirSync(folder, { mode });
    } catch (error) {
      // Another process may have made it meanwhile.
      if (!existsSync(folder)) throw error;
    }
  }
}

/** The outermost first. */
function missingFoldersOf(path: string): string[] {
  return [...foldersAbove(path)].filter((folder) => !existsSync(folder)).reverse();
}

export class WriteFailure extends Error {
  constructor(path: string, cause: unknown) {
    super(`${path} cannot be written: ${reasonOf(cause)}. No file has changed.`, { cause });
  }
}

/** If one cannot be written, those before it are put back as they were. Gives a function that puts all back. */
export function replaceFiles(files: { path: string; text: string; encoding: Encoding }[]): () => void {
  const steps: (() => void)[] = [];
  const undo = (): void => {
    for (const step of steps) step();
  };
  for (const { path, text, encoding } of files) {
    try {
      const before = existsSync(path) ? inPlainWords(() => readFileSync(path)) : undefined;
      for (const folder of missingFoldersOf(path)) steps.unshift(() => existsSync(folder) && rmdirSync(folder));
      replaceFile(path, encode(text, encoding));
      steps.unshift(() => (before ? replaceFile(path, before) : rmSync(path)));
    } catch (error) {
      undo();
      throw new WriteFailure(path, error);
    }
  }
  return undo;
}

/** For keeping both files: `a.1.graphql`, then `a.2.graphql`. */
export function nextFreePath(path: string): string {
  const extension = extname(path);
  for (let number = 1; ; number++) {
    const candidate = join(dirname(path), `${basename(path, extension)}.${number}${extension}`);
    if (!existsSync(candidate)) return candidate;
  }
}
