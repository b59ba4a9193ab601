// Paths as users type and read them.
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { nodeFileSystem } from "../host/nodeFileSystem";
import type { Place } from "../project/textFile";
import { UsageError } from "./command";
import { suggest } from "./suggest";

export interface Location {
  file: string;
  line: number;
  column: number;
}

/** Relative to the working folder, with `/`. */
export function displayPath(path: string): string {
  return relative(".", path).split(sep).join("/") || ".";
}

/** Lines and columns start at 1, and columns count UTF-16 units, as editors do. */
export function locationOf({ file, span }: Place, edge: "start" | "end" = "start"): Location {
  const { line, character } = file.lines.positionAt(span[edge]);
  return { file: displayPath(file.path), line: line + 1, column: character + 1 };
}

export function spellLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

export function noSuchPath(given: string): UsageError {
  const folder = dirname(given);
  let names: string[];
  try {
    names = nodeFileSystem.list(resolve(folder)).map(({ name }) => name);
  } catch (error) {
    return new UsageError(`\`${given}\` cannot be reached: ${(error as Error).message}.`);
  }
  const name = basename(given);
  const hint = suggest(names.includes(`${name}.bal`) ? `${name}.ba` : name, names);
  return new UsageError(
    `There is no file or folder \`${given}\`.${hint.replace(/`(.+?)`/g, (_all, one: string) => `\`${join(folder, one)}\``)}`,
  );
}
