// The services of other packages, read from the disk, which may export to the same folder as one's own.
import { basename, dirname, join } from "node:path";
import { findSources } from "../project/disk/discover";
import { type FileSystem, namesIn, subfoldersOf } from "../project/disk/fileSystem";
import { MANIFEST } from "../project/manifest";
import type { Package } from "../project/package";
import { foldersAbove, isWithin } from "../project/paths";
import { type Environment, isSource } from "../project/project";
import { once, remembered } from "../project/caches/remembered";
import { exportTargetsOf } from "./exportTargets";
import { type Claim, claimOf, stemOf } from "./fileClaims";
import { Workspace } from "./workspace";

/** It holds nothing of its package, so that memory stays bounded however many there are. */
export interface Neighbour {
  /** That of its package. */
  key: string;
  root: string;
  schemaFolder: string;
  claims(stem: string): Claim[];
}

export interface Area {
  path: string;
  /** Otherwise only its own files and the packages right below it count. */
  isDeep: boolean;
}

/** An editor asks at each save, and a package is analysed again only if it has changed. */
const knownClaims = new WeakMap<Environment, Map<string, { stamp: string; claims: Claim[] }>>();

/**
 * Where to look for others that export to `folder`: in what holds the package, its settings and that folder. That may
 * be a whole disk, so it is searched in depth only if it is part of a project.
 */
export function areaAround(workspace: Workspace, subject: Package, folder: string): Area {
  const settingsFile = workspace.settingsFileFor(subject)?.file.path;
  const settingsFolder = settingsFile && dirname(settingsFile);
  const start = settingsFolder ?? subject.root;
  const path = [start, ...foldersAbove(start)].find((one) => isWithin(one, folder)) ?? start;
  const isInGit = (): boolean =>
    [path, ...foldersAbove(path)].some((one) => workspace.project.fileSystem.stat(join(one, ".git")));
  if (path === settingsFolder || workspace.folders.some((one) => isWithin(one, path)) || isInGit()) {
    return { path, isDeep: true };
  }
  if (path === subject.root || path === dirname(subject.root)) return { path, isDeep: false };
  return { path: start, isDeep: settingsFolder !== undefined };
}

/** In the order in which an export of the whole area meets them. */
export function neighboursIn(workspace: Workspace, area: Area): Neighbour[] {
  const neighbours: Neighbour[] = [];
  const seen = new Set<string>();
  for (const path of sourcesOf(workspace.project.fileSystem, area)) {
    if (seen.has(path)) continue;
    const disk = onDisk(workspace);
    const subject = disk.project.packageOf(path);
    for (const file of subject.files) seen.add(file.path);
    if (!subject.usesGraphql) continue;
    const { schemaFolder } = disk.settingsFor(subject);
    const claims = claimsFinder(workspace, path, wordsOfNames(subject));
    neighbours.push({ key: subject.key, root: subject.root, schemaFolder, claims });
  }
  return neighbours;
}

/** Text that holds every word of its services' file names. Most packages are ruled out by it, and never parsed. */
function wordsOfNames({ files }: Package): string {
  const parts = files.flatMap(({ path, text }) => [basename(path), ...(text.match(/\bservice\b[^{]{0,500}/g) ?? [])]);
  return parts.join(" ").toLowerCase();
}

function claimsFinder(workspace: Workspace, path: string, words: string): Neighbour["claims"] {
  const all = once(() => claimsOf(onDisk(workspace), path));
  return (stem) =>
    stem.split("_").every((word) => words.includes(word)) ? all().filter((one) => stemOf(one.fileName) === stem) : [];
}

function claimsOf({ project }: Workspace, path: string): Claim[] {
  const subject = project.packageOf(path);
  const known = remembered(
    knownClaims,
    project.environment,
    () => new Map<string, { stamp: string; claims: Claim[] }>(),
  );
  const stamp = subject.files.map((file) => `${file.path} ${file.text}`).join();
  const last = known.get(path);
  if (last?.stamp === stamp) return last.claims;
  const claims = exportTargetsOf(subject).flatMap((target, index) =>
    target.isIncidental ? [] : detached(claimOf(target, index)),
  );
  known.set(path, { stamp, claims });
  return claims;
}

/** A copy that does not keep the analysis alive. */
function detached({ id, source, fileName, traits }: Claim): Claim {
  const copy = structuredClone({ id, source, fileName, traits: traits() });
  return { ...copy, traits: () => copy.traits };
}

/** With the same settings, and none of the unsaved text, which the command line could not see. */
function onDisk({ project, editorSettings, flags }: Workspace): Workspace {
  return Object.assign(new Workspace(project.environment), { editorSettings, flags });
}

function sourcesOf(fileSystem: FileSystem, { path, isDeep }: Area): string[] {
  const below = (folder: string): string[] =>
    [...findSources(fileSystem, folder)].flatMap((found) => (found.kind === "source" ? found.path : []));
  if (fileSystem.stat(path)?.kind === "file") return [path];
  if (isDeep) return below(path);
  const packages = subfoldersOf(fileSystem, path)
    .map((name) => join(path, name))
    .filter((folder) => fileSystem.stat(join(folder, MANIFEST)));
  const own = namesIn(fileSystem, path, isSource);
  return [...own.map((name) => join(path, name)), ...packages.flatMap(below)];
}
