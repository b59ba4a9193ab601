import { dirname, resolve } from "node:path";
import type { FileSystem } from "../project/disk/fileSystem";
import type { TextFile } from "../project/textFile";
import { readToml } from "../project/toml";
import type { Problem } from "../rules/kit/problem";
import type { Span } from "../syntax/summary";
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
  const spans = faults.length > 0 ? spansOfKeys(file.text) : undefined;
  const problems = [
    ...(fault ? [fault] : []),
    ...faults.map(({ key, message }) => ({ message, place: { file, span: spans?.get(key) ?? { start: 0, end: 0 } } })),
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

/** A comment, a string or a bare word, each taken whole so that no text is read twice. */
const TOKEN = /#.*|"((?:[^"\\\n]|\\.)*)"?|'([^'\n]*)'?|([\w-]+)/g;
const AFTER_KEY = /[ \t]*[=\].]/y;

/** The TOML reader keeps no positions, so these are where each key is first written. */
function spansOfKeys(text: string): Map<string, Span> {
  const spans = new Map<string, Span>();
  for (const { 0: token, 1: basic, 2: literal, 3: bare, index } of text.matchAll(TOKEN)) {
    const key = bare ?? basic ?? literal;
    AFTER_KEY.lastIndex = index + token.length;
    if (key === undefined || spans.has(key) || !AFTER_KEY.test(text)) continue;
    const start = bare === undefined ? index + 1 : index;
    spans.set(key, { start, end: start + key.length });
  }
  return spans;
}
