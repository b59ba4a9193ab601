import { parse, TomlError } from "smol-toml";
import type { FileSystem } from "./disk/fileSystem";
import { type Place, pointIn, readContent, TextFile } from "./textFile";

export type Table = Record<string, unknown>;

export interface TomlFile {
  file: TextFile;
  /** Empty if there is a fault. */
  table: Table;
  fault?: { place: Place; message: string };
}

export function readToml(fileSystem: FileSystem, path: string): TomlFile | undefined {
  if (fileSystem.stat(path)?.kind !== "file") return undefined;
  const file = new TextFile(path, readContent(fileSystem, path));
  const faultAt = (start: number, message: string): TomlFile => ({
    file,
    table: {},
    fault: { place: pointIn(file, start), message },
  });
  if (file.refusal) return faultAt(0, file.refusal.message);
  try {
    return { file, table: parse(file.text, { integersAsBigInt: "asNeeded" }) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "") ?? "";
    const start = file.lines.offsetAt({ line: error.line - 1, character: error.column - 1 });
    return faultAt(start, `This is not valid TOML: ${cause}.`);
  }
}

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function stringOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
