// Writing several files, all or none.
import { existsSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { encode, type Encoding } from "../project/encoding";
import { reasonOf } from "../project/disk/fileSystem";
import { foldersAbove } from "../project/project";
import { inPlainWords } from "./nodeFileSystem";
import { replaceFile } from "./replaceFile";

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
      const newFolders = [...foldersAbove(path)].filter((folder) => !existsSync(folder));
      steps.unshift(...newFolders.map((folder) => () => existsSync(folder) && rmdirSync(folder)));
      replaceFile(path, encode(text, encoding));
      steps.unshift(() => (before ? replaceFile(path, before) : rmSync(path)));
    } catch (error) {
      undo();
      throw new WriteFailure(path, error);
    }
  }
  return undo;
}
