// Paths as users type and read them.
import { basename, dirname, join, relative, resolve } from "node:path";
import type * as found from "../features/diagnostics/diagnostics";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { reasonOf } from "../project/disk/fileSystem";
import { relativePath } from "../project/paths";
import type { Place } from "../project/textFile";
import { didYouMean, similarNames } from "../rules/kit/messages/wording";
import { ArgumentError } from "./argumentError";
import type { Diagnostic, Location } from "./types";

/** Relative to `cwd`, with `/`. */
export function displayPath(cwd: string, path: string): string {
  return relativePath(cwd, resolve(cwd, path));
}

/** Lines and columns start at 1, and columns count UTF-16 units, as editors do. */
export function locationOf(cwd: string, { file, span }: Place, edge: "start" | "end" = "start"): Location {
  const { line, character } = file.lines.positionAt(span[edge]);
  return { file: displayPath(cwd, file.path), line: line + 1, column: character + 1 };
}

export function plainDiagnostic(
  cwd: string,
  { place, code, severity, message, related }: found.Diagnostic,
): Diagnostic {
  const end = locationOf(cwd, place, "end");
  return {
    ...locationOf(cwd, place),
    endLine: end.line,
    endColumn: end.column,
    code,
    severity,
    message,
    related: related.map((one) => ({ ...locationOf(cwd, one.place), message: one.message })),
  };
}

export function spellLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** Names the part of the path that is wrong, and what may have been meant. */
export function noSuchPath(cwd: string, given: string): ArgumentError {
  const missing = nearestMissing(resolve(cwd, given));
  const folder = dirname(missing);
  try {
    const names = nodeFileSystem.list(folder).map(({ name }) => name);
    const name = basename(missing);
    if (names.includes(name)) nodeFileSystem.realPath(missing);
    const similar = names.includes(`${name}.bal`) ? [`${name}.bal`] : similarNames(name, names);
    const meant = similar.map((one) => displayPath(cwd, join(folder, one, relative(missing, resolve(cwd, given)))));
    return new ArgumentError(`There is no file or folder \`${given}\`.${didYouMean(meant)}`);
  } catch (error) {
    return new ArgumentError(`\`${given}\` cannot be reached: ${reasonOf(error)}.`);
  }
}

/** The outermost part of a path that is not there. */
export function nearestMissing(path: string): string {
  const folder = dirname(path);
  return folder === path || nodeFileSystem.stat(folder) ? path : nearestMissing(folder);
}
