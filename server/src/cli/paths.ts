// Paths as users type and read them.
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { reasonOf } from "../project/fileSystem";
import type { Place } from "../project/textFile";
import { didYouMean, similarNames } from "../rules/kit/wording";
import { UsageError } from "./command";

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

/** Names the part of the path that is wrong, and what may have been meant. */
export function noSuchPath(given: string): UsageError {
  const missing = nearestMissing(resolve(given));
  const folder = dirname(missing);
  try {
    const names = nodeFileSystem.list(folder).map(({ name }) => name);
    const name = basename(missing);
    if (names.includes(name)) nodeFileSystem.realPath(missing);
    const similar = names.includes(`${name}.bal`) ? [`${name}.bal`] : similarNames(name, names);
    const meant = similar.map((one) => displayPath(join(folder, one, relative(missing, given))));
    return new UsageError(`There is no file or folder \`${given}\`.${didYouMean(meant)}`);
  } catch (error) {
    return new UsageError(`\`${given}\` cannot be reached: ${reasonOf(error)}.`);
  }
}

/** The outermost part of a path that is not there. */
export function nearestMissing(path: string): string {
  const folder = dirname(path);
  return folder === path || nodeFileSystem.stat(folder) ? path : nearestMissing(folder);
}
