// What the user writes while trying a service: kept from one day to the next, and out of the project.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { RunFailure } from "../features/run/runFailure";
import { decode } from "../project/encoding";
import { reasonOf } from "../project/disk/fileSystem";
import { inPlainWords } from "./nodeFileSystem";
import { makeFoldersFor, replaceFile } from "./replaceFile";

/** A folder of the user's own, outside every project, for what is kept about `subject`. It may not exist yet. */
export function stateFolderFor(purpose: string, subject: string): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const base =
    [XDG_STATE_HOME, LOCALAPPDATA].find((one) => one && isAbsolute(one)) ?? join(homedir(), ".local", "state");
  return join(base, "balgql", purpose, createHash("sha256").update(subject).digest("hex").slice(0, 12));
}

export function readStateFile(path: string): string | undefined {
  return existsSync(path) ? naming(path, "read", () => decode(readFileSync(path)).text) : undefined;
}

/** Its folder is closed to the machine's other users. */
export function writeStateFile(path: string, text: string): void {
  naming(path, "written", () => {
    makeFoldersFor(path, 0o700);
    replaceFile(path, text);
  });
}

function naming<Result>(path: string, verb: string, work: () => Result): Result {
  try {
    return inPlainWords(work);
  } catch (error) {
    throw new RunFailure(`${path} cannot be ${verb}: ${reasonOf(error)}. To use another folder, set XDG_STATE_HOME.`);
  }
}
