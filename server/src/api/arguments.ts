// The arguments of a call, which may come from JavaScript and so be anything.
import { resolve } from "node:path";
import { inspect } from "node:util";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { isTable, type Table } from "../project/toml";
import { suggest } from "../rules/kit/messages/wording";
import { ArgumentError } from "./argumentError";
import { type Sources, sourcesAt } from "./sources";

/** `known` has the names of the options besides `cwd`. Those that were given come back, not yet checked. */
export function readArguments(
  workingFolder: string,
  given: unknown,
  all: unknown,
  known: string[] = [],
  find = sourcesAt,
): { sources: Sources; options: Table } {
  const { cwd, paths, options } = readPlainArguments(workingFolder, given, all, known);
  return { sources: find(cwd, paths), options };
}

/** For paths that need not be Ballerina's. */
export function readPlainArguments(
  workingFolder: string,
  paths: unknown = [],
  options: unknown = {},
  known: string[] = [],
): { cwd: string; paths: string[]; options: Table } {
  if (!Array.isArray(paths) || !Array.from(paths).every((path) => typeof path === "string")) {
    throw mustBe("The paths", 'an array of strings, such as ["api"]', paths);
  }
  if (!isTable(options)) throw mustBe("The options", "an object", options);
  const { cwd, ...rest } = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const names = ["cwd", ...known];
  const unknown = Object.keys(rest).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const hint = suggest(unknown, names) || ` The options are ${names.join(", ")}.`;
    throw new ArgumentError(`There is no option \`${unknown}\`.${hint}`);
  }
  const folder = resolve(workingFolder, stringOption("cwd", cwd) ?? "");
  if (nodeFileSystem.stat(folder)?.kind !== "folder") throw mustBe("`cwd`", "a folder that exists", cwd);
  return { cwd: folder, paths: paths as string[], options: rest };
}

export function stringOption(name: string, value: unknown): string | undefined {
  if (value === undefined || typeof value === "string") return value;
  throw mustBe(`\`${name}\``, "a string", value);
}

export function booleanOption(name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === "boolean") return value;
  throw mustBe(`\`${name}\``, "true or false", value);
}

export function mustBe(what: string, wanted: string, given: unknown): ArgumentError {
  return new ArgumentError(`${what} must be ${wanted}, not ${inspect(given, { depth: 0, breakLength: Infinity })}.`);
}
