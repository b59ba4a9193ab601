import { dirname, resolve } from "node:path";
import type { FileSystem } from "../project/fileSystem";
import type { Place, TextFile } from "../project/textFile";
import { readToml } from "../project/toml";
import type { Problem } from "../rules/kit/problem";
import { readSettings, type Settings } from "./settings";

export const SETTINGS_FILE = "balgql.toml";
/** The value of the file's optional `version` key. A file without one is in format 1. */
const FORMAT_VERSION = 1;

export interface SettingsFile {
  file: TextFile;
  /** Paths in them are absolute. */
  settings: Partial<Settings>;
  problems: Problem[];
}

export function readSettingsFile(fileSystem: FileSystem, path: string): SettingsFile | undefined {
  const toml = readToml(fileSystem, path);
  if (!toml) return undefined;
  const { file, fault } = toml;
  const { version = FORMAT_VERSION, ...table } = toml.table;
  const { settings, faults } = readSettings(table);
  if (version !== FORMAT_VERSION) {
    const message = `This release reads format ${FORMAT_VERSION} of ${SETTINGS_FILE}. Update Ballerina GraphQL, or correct \`version\`.`;
    faults.unshift({ key: "version", message });
  }
  const problems = [
    ...(fault ? [fault] : []),
    ...faults.map(({ key, message }) => ({ message, place: placeOfKey(file, key) })),
  ];
  return {
    file,
    settings: withAbsolutePaths(settings, dirname(path)),
    problems: problems.map((problem) => ({ code: "INVALID_SETTING", ...problem })),
  };
}

export function withAbsolutePaths(settings: Partial<Settings>, folder: string): Partial<Settings> {
  const absolute = (path: string | undefined): string | undefined => path && resolve(folder, path);
  const resolved = { ...settings };
  if (settings.schemaFolder) resolved.schemaFolder = resolve(folder, settings.schemaFolder);
  if (settings.clients) {
    resolved.clients = settings.clients.map((one) => ({
      ...one,
      schema: absolute(one.schema),
      service: absolute(one.service),
    }));
  }
  return resolved;
}

/** The TOML reader keeps no positions, so this is where the key is first written outside a comment. */
function placeOfKey(file: TextFile, key: string): Place {
  const uncommented = file.text.replace(/^\s*#.*/gm, (comment) => " ".repeat(comment.length));
  const pattern = new RegExp(`(?<![\\w-])${key.replace(/[^\w]/g, (sign) => `\\${sign}`)}(?=["']?\\s*[=\\].])`);
  const start = uncommented.search(pattern);
  return { file, span: start < 0 ? { start: 0, end: 0 } : { start, end: start + key.length } };
}
