// From the paths on a command line to the packages that they mean.
import { basename, dirname, resolve } from "node:path";
import type { Settings } from "../workspace/settings";
import { SETTINGS_FILE } from "../workspace/settingsFile";
import { Workspace } from "../workspace/workspace";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { openWorkspace } from "../host/openWorkspace";
import { findSources } from "../project/discover";
import type { FileSystem } from "../project/fileSystem";
import { LOCK_FILE, MANIFEST } from "../project/manifest";
import type { Package } from "../project/package";
import type { Environment } from "../project/project";
import type { SourceFile } from "../project/sourceFile";
import type { TextFile } from "../project/textFile";
import { UsageError } from "./command";
import { displayPath, noSuchPath } from "./paths";
import { Progress } from "./progress";
import { tuneFor } from "./tuning";
import { atMost } from "./words";

/** What has been read is let go each time that this much more text has been analysed. */
const CHARACTERS_PER_WORKSPACE = 2_000_000;

export interface Sources {
  /** Absolute, as they were asked for. */
  roots: string[];
  /** Every `.bal` file at or below them. */
  files: Set<string>;
  /** A sentence for each folder that cannot be read, by its path. */
  faults: Map<string, string>;
}

/** A package, and the part of it that was asked for. */
export interface Selection {
  workspace: Workspace;
  subject: Package;
  includes: (file: TextFile) => boolean;
  /** Whether the file itself is on the command line, and not just a folder above it. */
  names: (file: TextFile) => boolean;
}

/** No path means the working folder. Throws a usage error for one that is missing or is no source. */
export function sourcesAt(paths: string[]): Sources {
  return sourcesIn(nodeFileSystem, (paths.length > 0 ? paths : ["."]).map(rootOf));
}

export function sourcesIn(fileSystem: FileSystem, roots: string[]): Sources {
  const sources: Sources = { roots, files: new Set(), faults: new Map() };
  for (const root of new Set(roots)) {
    const kind = fileSystem.stat(root)?.kind;
    if (kind === "file") sources.files.add(root);
    for (const found of kind === "folder" ? findSources(fileSystem, root) : []) {
      if (found.kind === "source") sources.files.add(found.path);
      else sources.faults.set(found.path, `The folder ${displayPath(found.path)} cannot be read: ${found.reason}.`);
    }
  }
  return sources;
}

export function rootOf(given: string): string {
  const path = resolve(given);
  const kind = given === "" ? undefined : nodeFileSystem.stat(path)?.kind;
  if (!kind) throw noSuchPath(given);
  if (kind === "folder" || path.endsWith(".bal")) return path;
  // A hook passes whichever files have changed.
  if ([MANIFEST, LOCK_FILE, SETTINGS_FILE].includes(basename(path))) return dirname(path);
  const aside = /\.(graphqls?|gql)$/.test(path) ? " To generate Ballerina from a schema, use `bal graphql`." : "";
  throw new UsageError(`\`${given}\` is not Ballerina source. Name a \`.bal\` file or a folder.${aside}`);
}

export function spellRoots({ roots }: Sources): string {
  return atMost(3, roots, (root) => `\`${displayPath(root)}\``).join(", ");
}

export function noSourceIn(sources: Sources): string {
  return `There is no Ballerina file in ${spellRoots(sources)}.`;
}

/** `roots` are the paths that will be analysed, if they are known. */
export async function loadEnvironment(roots?: string[]): Promise<Environment> {
  if (roots) tuneFor(roots);
  return (await openWorkspace(__dirname)).project.environment;
}

/** Each package once. Keep nothing of one past its turn, and memory stays bounded however many there are. */
export function* packagesOf(
  environment: Environment,
  { roots, files }: Sources,
  flags: Partial<Settings> = {},
): Generator<Selection> {
  const named = new Set(roots);
  const waiting = new Set(files);
  const progress = new Progress(files.size);
  let workspace: Workspace | undefined;
  let characters = 0;
  try {
    for (const path of waiting) {
      if (!workspace || characters > CHARACTERS_PER_WORKSPACE) {
        workspace = new Workspace(environment);
        workspace.flags = flags;
        workspace.workingFolder = process.cwd();
        workspace.folders = [...new Set([process.cwd(), ...roots.filter((root) => !files.has(root))])];
        characters = 0;
      }
      const subject = workspace.project.packageOf(path);
      // Parsing is most of the work, and nothing else can report on it as it goes.
      const { usesGraphql } = subject;
      for (const file of subject.files) {
        progress.update(files.size - waiting.size, () => displayPath(file.path));
        if (usesGraphql) parse(file);
        waiting.delete(file.path);
        characters += file.text.length;
      }
      yield { workspace, subject, includes: (file) => files.has(file.path), names: (file) => named.has(file.path) };
    }
  } finally {
    progress.end();
  }
}

function parse(file: SourceFile): unknown {
  return file.summary;
}
