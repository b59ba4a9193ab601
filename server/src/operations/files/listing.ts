// Which files are there. This loads nothing, so that a workspace with no files of operations pays little.
import { basename, dirname, join } from "node:path";
import { searchFolders } from "../../project/disk/discover";
import type { DiskCache } from "../../project/disk/disk";
import { type EntryFilter, type FileSystem, namesIn } from "../../project/disk/fileSystem";
import { isWithin } from "../../project/paths";
import { remembered } from "../../project/caches/remembered";
import type { TextFile } from "../../project/textFile";
import type { Workspace } from "../../workspace/workspace";
import { holdsTypes } from "./definitions";

interface Listing {
  paths: string[];
  /** Each step adds a folder's files. */
  search: Iterator<unknown>;
}

const CODE = ["ts", "cts", "mts", "js", "cjs", "mjs"];

/** The first that a folder has is its configuration. The order is graphql-config's, but code, which we cannot read, is last. */
export const CONFIG_NAMES = [
  ...["json", "yaml", "yml", "toml"].map((extension) => `graphql.config.${extension}`),
  ".graphqlrc",
  ...["json", "yml", "yaml", "toml"].map((extension) => `.graphqlrc.${extension}`),
  "package.json",
  ...["", ".json", ".yaml", ".yml"].map((extension) => `.graphqlconfig${extension}`),
  ...CODE.flatMap((extension) => [`graphql.config.${extension}`, `.graphqlrc.${extension}`]),
];

export function isGraphqlPath(path: string): boolean {
  return /^[^.].*\.(?:graphql|gql)$/.test(basename(path));
}

const listings = new WeakMap<Workspace, Map<string, Listing>>();
const configs = new WeakMap<Workspace, DiskCache<string[]>>();

/** The files of GraphQL, schemas too, and the graphql-configs below a folder. */
export function listingOf(workspace: Workspace, folder: string): string[] {
  const listing = startListing(workspace, folder);
  while (!listing.search.next().done);
  return listing.paths;
}

/** Gets `listingOf` ready, a folder at a time. */
export function listInSteps(workspace: Workspace, folder: string): Iterator<unknown> {
  return startListing(workspace, folder).search;
}

/** The `.graphql` and `.gql` files below the folders, saved or not. None is read. */
export function pathsUnder(workspace: Workspace, folders: string[]): string[] {
  const open = workspace.project.openTextPaths.filter((path) => folders.some((folder) => isWithin(folder, path)));
  return [...new Set([...folders.flatMap((folder) => listingOf(workspace, folder)), ...open])].filter(isGraphqlPath);
}

export function operationFilesUnder(workspace: Workspace, folders: string[]): TextFile[] {
  return pathsUnder(workspace, folders).flatMap((path) => operationFileAt(workspace, path) ?? []);
}

/** Nothing for a file of type definitions. */
export function operationFileAt({ project }: Workspace, path: string): TextFile | undefined {
  const file = isGraphqlPath(path) ? project.textFile(path) : undefined;
  return file && !holdsTypes(file) ? file : undefined;
}

/** The folders that may have a graphql-config. */
export function configFoldersUnder(workspace: Workspace, folders: string[]): string[] {
  const paths = folders.flatMap((folder) => listingOf(workspace, folder));
  return [...new Set(paths.filter((path) => CONFIG_NAMES.includes(basename(path))).map((path) => dirname(path)))];
}

/** In the order of `CONFIG_NAMES`. */
export function configFilesIn(workspace: Workspace, folder: string): TextFile[] {
  const { project } = workspace;
  const names = remembered(configs, workspace, () => project.disk.cache(configNamesIn)).get(folder);
  return names.flatMap((name) => project.textFile(join(folder, name)) ?? []);
}

const isConfig: EntryFilter = ({ name }) => CONFIG_NAMES.includes(name);

function configNamesIn(fileSystem: FileSystem, folder: string): string[] {
  const names = namesIn(fileSystem, folder, isConfig);
  return CONFIG_NAMES.filter((name) => names.includes(name));
}

function isListed(name: string): boolean {
  return /^[^.].*\.(?:graphqls?|gqls?)$/.test(name) || CONFIG_NAMES.includes(name);
}

/** It has a reader of its own, so that a new file of operations does not have the packages found anew. */
function startListing(workspace: Workspace, folder: string): Listing {
  const known = remembered(listings, workspace, () => new Map<string, Listing>());
  return remembered(known, folder, (): Listing => {
    const paths: string[] = [];
    const reader = workspace.project.disk.reader(() => known.delete(folder));
    function* search(): Generator<undefined> {
      for (const findings of searchFolders(reader, folder, isListed)) {
        for (const { kind, path } of findings) if (kind === "source") paths.push(path);
        yield;
      }
    }
    return { paths, search: search() };
  });
}
