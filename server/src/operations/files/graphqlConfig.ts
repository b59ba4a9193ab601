// Reads a graphql-config as data. One that is code is never run, and the environment is never read.
import { basename, dirname, extname } from "node:path";
import { parse as parseToml, TomlError } from "smol-toml";
import { parse as parseYaml, YAMLError } from "yaml";
import { reasonOf } from "../../project/disk/fileSystem";
import { type Place, pointIn, type TextFile } from "../../project/textFile";
import { isTable, stringOf, type Table } from "../../project/toml";
import type { Problem } from "../../rules/kit/problem";

export interface GraphqlConfig {
  projects: ConfigProject[];
  problems: Problem[];
  /** It is code, or is broken, so any file below it may be its own. */
  isUnread?: boolean;
}

export interface ConfigProject {
  file: TextFile;
  /** What its paths and globs start from. */
  folder: string;
  schema: Pointer[];
  documents: string[];
  include: string[];
  exclude: string[];
}

/** A path, a glob or a URL, with its options. */
export interface Pointer {
  target: string;
  options: Table;
}

/** Nothing for a `package.json` that has no configuration in it. */
export function readGraphqlConfig(file: TextFile): GraphqlConfig | undefined {
  const isManifest = basename(file.path) === "package.json";
  if (isManifest && !/"graphql"\s*:\s*\{/.test(file.text)) return undefined;
  if (/^\.[cm]?[jt]s$/.test(extname(file.path))) return { projects: [], problems: [], isUnread: true };
  if (file.refusal) return broken(pointIn(file), file.refusal.message);
  let data: unknown;
  try {
    data = parseData(file);
  } catch (error) {
    return brokenSyntax(file, error);
  }
  if (isManifest) data = isTable(data) ? data.graphql : undefined;
  if (isManifest && !isTable(data)) return undefined;
  if (data === null || data === undefined) return { projects: [], problems: [] };
  if (!isTable(data)) return broken(pointIn(file), "This should be a mapping, with `schema` and `documents`.");

  const { projects = { "": data } } = data;
  if (!isTable(projects) || !Object.values(projects).every(isTable)) {
    const message = "`projects` should map each project's name to its `schema` and `documents`.";
    return broken(placeIn(file, "projects"), message);
  }
  const read = Object.entries(projects).map(([name, table]) => readProject(file, name, table as Table));
  return { projects: read.flatMap((one) => one.projects), problems: read.flatMap((one) => one.problems) };
}

/** Where the text is first written outside a comment. The readers keep no positions. */
export function placeIn(file: TextFile, text: string): Place {
  const start = file.text.replace(/^[ \t]*#.*/gm, (comment) => " ".repeat(comment.length)).indexOf(text);
  return start < 0 ? pointIn(file) : { file, span: { start, end: start + text.length } };
}

function readProject(file: TextFile, name: string, table: Table): GraphqlConfig {
  const problems: Problem[] = [];
  const pointersAt = (...keys: string[]): Pointer[] => {
    const key = keys.find((one) => table[one] !== undefined && table[one] !== null);
    const pointers = key === undefined ? [] : pointersIn(table[key]);
    const message = `\`${key ?? ""}\`${name && ` of \`${name}\``} should be a path or a glob, or a list of them.`;
    if (!pointers) problems.push(...broken(placeIn(file, key ?? ""), message).problems);
    return pointers ?? [];
  };
  const globsAt = (...keys: string[]): string[] => pointersAt(...keys).map(({ target }) => target);
  const project = {
    file,
    folder: dirname(file.path),
    // The second names are those of the older `.graphqlconfig`.
    schema: pointersAt("schema", "schemaPath"),
    documents: globsAt("documents"),
    include: globsAt("include", "includes"),
    exclude: globsAt("exclude", "excludes"),
  };
  if (problems.length > 0) return { projects: [], problems };
  if (project.schema.length > 0) return { projects: [project], problems };
  if (project.documents.length === 0) return { projects: [], problems };
  const message = `${name ? `The project \`${name}\`` : "This"} has \`documents\` and no \`schema\`. Name a \`.bal\` file or a schema file.`;
  return broken(placeIn(file, name || "documents"), message);
}

function pointersIn(value: unknown): Pointer[] | undefined {
  const items: unknown[] = [value].flat();
  if (!items.every((item) => isTable(item) || stringOf(item))) return undefined;
  return items
    .flatMap((item): [string, unknown][] => (isTable(item) ? Object.entries(item) : [[String(item), {}]]))
    .map(([target, options]) => ({ target, options: isTable(options) ? options : {} }));
}

function formatOf({ path }: TextFile): "JSON" | "TOML" | "YAML" {
  return path.endsWith(".json") ? "JSON" : path.endsWith(".toml") ? "TOML" : "YAML";
}

function parseData(file: TextFile): unknown {
  const format = formatOf(file);
  if (format === "JSON") return file.text.trim() === "" ? undefined : JSON.parse(file.text);
  // `${NAME}` and `${NAME:default}` come from the environment, so they are not known, and need not be valid here.
  const text = file.text.replace(/\$\{(?:(?!\$\{)[^}\n])*\}/g, (variable) => "$".repeat(variable.length));
  if (format === "TOML") return parseToml(text.replace(/\$(?<==\s*\$)\$*/g, (unknown) => `"${unknown.slice(2)}"`));
  return parseYaml(text, { merge: true, logLevel: "error", prettyErrors: false });
}

function brokenSyntax(file: TextFile, error: unknown): GraphqlConfig {
  let offset = Number(/ at position (\d+)/.exec(reasonOf(error))?.[1] ?? 0);
  if (error instanceof YAMLError) [offset] = error.pos;
  if (error instanceof TomlError) offset = file.lines.offsetAt({ line: error.line - 1, character: error.column - 1 });
  // Node quotes the text around a fault in JSON, which may hold a secret.
  const cause = reasonOf(error).replace(/^Invalid TOML document: | in JSON at position.*|, \.*".*|\n.*/gs, "");
  const hint = /alias/i.test(cause) ? " Put a glob that starts with `*` in quotes." : "";
  return broken(pointIn(file, offset), `This is not valid ${formatOf(file)}: ${cause}.${hint}`);
}

function broken(place: Place, cause: string): GraphqlConfig {
  const message = `${cause} Until that is corrected, it names no schema for files of operations.`;
  return { projects: [], problems: [{ code: "INVALID_SETTING", message, place }], isUnread: true };
}
