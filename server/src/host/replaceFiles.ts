// Writing several files, all or none.
import { existsSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { reasonOf } from "../project/fileSystem";
import { foldersAbove } from "../project/project";
import { inPlainWords } from "./nodeFileSystem";
import { replaceFile } from "./replaceFile";

/** Its message is the cause, in plain words. */
export class WriteFailure extends Error {
  constructor(
    readonly path: string,
    cause: unknown,
  ) {
    super(reasonOf(cause), { cause });
  }
}

/** If one cannot be written, those before it are put back as they were. */
export function replaceFiles(files: { path: string; content: Uint8Array }[]): void {
  const undoings: (() => void)[] = [];
  for (const { path, content } of files) {
    try {
      const before = existsSync(path) ? inPlainWords(() => readFileSync(path)) : undefined;
      const newFolders = [...foldersAbove(path)].filter((folder) => !existsSync(folder));
      undoings.unshift(...newFolders.map((folder) => () => existsSync(folder) && rmdirSync(folder)));
      replaceFile(path, content);
      undoings.unshift(() => (before ? replaceFile(path, before) : rmSync(path)));
    } catch (error) {
      for (const undo of undoings) undo();
      throw new WriteFailure(path, error);
    }
  }
}
