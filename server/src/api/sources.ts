// From the paths that are asked for to the packages that they mean.
import { basename, dirname, resolve } from "node:path";
import type { Settings } from "../workspace/settings";
import { SETTINGS_FILE } from "../workspace/settingsFile";
import { Workspace } from "../workspace/workspace";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { openEnvironment } from "../host/openWorkspace";
import { holdsTypes } from "../operations/files/definitions";
import { CONFIG_NAMES, isGraphqlPath } from "../operations/files/listing";
import { findSources } from "../project/disk/discover";
import type { FileSystem } from "../project/disk/fileSystem";
import { LOCK_FILE, MANIFEST } from "../project/manifest";
import type { Package } from "../project/package";
import { type Environment, isSourceName } from "../project/project";
import { pointIn, readContent, refused, TextFile } from "../project/textFile";
import type { Problem } from "../rules/kit/problem";
import { ArgumentError } from "./argumentError";
import { displayPath, noSuchPath } from "./paths";

/** What has been read is let go each time that this much more text has been analysed. */
const CHARACTERS_PER_WORKSPACE = 2_000_000;

export interface Sources {
  /** What relative paths start at, in arguments and in messages. */
  cwd: string;
  /** Absolute, as they were asked for. */
  roots: string[];
  /** Every `.bal` file at or below them. */
  files: Set<string>;
  /** Every `.graphql` and `.gql` file at or below them. */
  graphqlFiles: Set<string>;
  /** The folders at or below them that may have a graphql-config. */
  configFolders: Set<string>;
  /** A sentence for each folder that cannot be read, by its path. */
  faults: Map<string, string>;
}

/** A package, and the part of it that was asked for. */
export interface Selection {
  workspace: Workspace;
  subject: Package;
  includes: (file: TextFile) => boolean;
  /** Whether the file itself was asked for, and not just a folder above it. */
  names: (file: TextFile) => boolean;
}

/** No path means `cwd`. Throws for one that is missing or is no source. */
export function sourcesAt(cwd: string, paths: string[]): Sources {
  return sourcesIn(
    nodeFileSystem,
    cwd,
    (paths.length > 0 ? paths : ["."]).map((path) => rootOf(cwd, path)),
  );
}

/** A check also takes files of operations. */
export function sourcesToCheck(cwd: string, paths: string[]): Sources {
  const roots = paths.map((given) => {
    const path = resolve(cwd, given);
    if (nodeFileSystem.stat(path)?.kind !== "file") return rootOf(cwd, given);
    if (CONFIG_NAMES.includes(basename(path))) return dirname(path);
    const isOfOperations = isGraphqlPath(path) && !holdsTypes(new TextFile(path, readContent(nodeFileSystem, path)));
    return isOfOperations ? path : rootOf(cwd, given);
  });
  return sourcesIn(nodeFileSystem, cwd, roots.length > 0 ? roots : [cwd]);
}

export function sourcesIn(fileSystem: FileSystem, cwd: string, roots: string[]): Sources {
  const sources: Sources = {
    cwd,
    roots,
    files: new Set(),
    graphqlFiles: new Set(),
    configFolders: new Set(),
    faults: new Map(),
  };
  const add = (path: string): void => {
    if (CONFIG_NAMES.includes(basename(path))) sources.configFolders.add(dirname(path));
    else (isGraphqlPath(path) ? sources.graphqlFiles : sources.files).add(path);
  };
  for (const root of new Set(roots)) {
    const kind = fileSystem.stat(root)?.kind;
    if (kind === "file") add(root);
    for (const found of kind === "folder" ? findSources(fileSystem, root, isSourceOrGraphql) : []) {
      if (found.kind === "source") add(found.path);
      else
        sources.faults.set(found.path, `The folder ${displayPath(cwd, found.path)} cannot be read: ${found.reason}.`);
    }
  }
  return sources;
}

function isSourceOrGraphql(name: string): boolean {
  return isSourceName(name) || isGraphqlPath(name) || CONFIG_NAMES.includes(name);
}

export function rootOf(cwd: string, given: string): string {
  const path = resolve(cwd, given);
  const kind = given === "" ? undefined : nodeFileSystem.stat(path)?.kind;
  if (!kind) throw noSuchPath(cwd, given);
  if (kind === "folder" || path.endsWith(".bal")) return path;
  // A hook passes whichever files have changed.
  if ([MANIFEST, LOCK_FILE, SETTINGS_FILE].includes(basename(path))) return dirname(path);
  const aside = /\.(graphqls?|gql)$/.test(path) ? " To generate Ballerina from a schema, use `balgql generate`." : "";
  throw new ArgumentError(`\`${given}\` is not Ballerina source. Name a \`.bal\` file or a folder.${aside}`);
}

export function problemsOfFolders({ faults }: Sources): Problem[] {
  return [...faults].map(([path, message]) => {
    const file = new TextFile(path, refused("UNREADABLE", message));
    return { code: "UNREADABLE", message, place: pointIn(file) };
  });
}

/** The parser is beside the bundle that this file is in. */
export function loadEnvironment(): Promise<Environment> {
  return openEnvironment(__dirname);
}

export function workspaceFor(environment: Environment, sources: Sources, flags: Partial<Settings>): Workspace {
  const { cwd, roots, files, graphqlFiles } = sources;
  const workspace = new Workspace(environment);
  workspace.flags = flags;
  workspace.workingFolder = cwd;
  workspace.folders = [...new Set([cwd, ...roots.filter((root) => !files.has(root) && !graphqlFiles.has(root))])];
  return workspace;
}

/** Each package once. Keep nothing of one past its turn, and memory stays bounded however many there are. */
export function* packagesOf(
  environment: Environment,
  sources: Sources,
  flags: Partial<Settings> = {},
  onProgress?: (done: number, path: string) => void,
): Generator<Selection> {
  const { roots, files } = sources;
  const named = new Set(roots);
  const waiting = new Set(files);
  let workspace: Workspace | undefined;
  let characters = 0;
  for (const path of waiting) {
    if (!workspace || characters > CHARACTERS_PER_WORKSPACE) {
      workspace = workspaceFor(environment, sources, flags);
      characters = 0;
    }
    const subject = workspace.project.packageOf(path);
    // Parsing is most of the work, and nothing else can report on it as it goes.
    const { usesGraphql } = subject;
    for (const file of subject.files) {
      onProgress?.(files.size - waiting.size, file.path);
      if (usesGraphql) file.parse();
      waiting.delete(file.path);
      characters += file.text.length;
    }
    yield { workspace, subject, includes: (file) => files.has(file.path), names: (file) => named.has(file.path) };
  }
}
