// Which files are there. This loads nothing, so that a workspace with no files of operations pays little.
import { basename } from "node:path";
import { findSources } from "../../project/discover";
import { isWithin } from "../../project/project";
import { remembered } from "../../project/remembered";
import { readContent, TextFile } from "../../project/textFile";
import type { Workspace } from "../../workspace/workspace";
import { holdsTypes } from "./definitions";

const CODE = ["ts", "cts", "mts", "js", "cjs", "mjs"];

/** In the order in which graphql-config looks for them. The first that a folder has is its configuration. */
export const CONFIG_NAMES = [
  ...[...CODE, "json", "yaml", "yml", "toml"].map((extension) => `graphql.config.${extension}`),
  ".graphqlrc",
  ...[...CODE, "json", "yml", "yaml", "toml"].map((extension) => `.graphqlrc.${extension}`),
  "package.json",
  ...["", ".json", ".yaml", ".yml"].map((extension) => `.graphqlconfig${extension}`),
];

export function isGraphqlPath(path: string): boolean {
  return /^[^.].*\.(?:graphql|gql)$/.test(basename(path));
}

/** The GraphQL files and the graphql-configs below a folder. */
export function listingOf(workspace: Workspace, folder: string): string[] {
  const isWanted = (name: string): boolean => isGraphqlPath(name) || CONFIG_NAMES.includes(name);
  return [...findSources(workspace.project.fileSystem, folder, isWanted)].flatMap(({ kind, path }) =>
    kind === "source" ? path : [],
  );
}

/** The `.graphql` and `.gql` files below the folders, saved or not, other than those of type definitions. */
export function operationFilesUnder(workspace: Workspace, folders: string[]): TextFile[] {
  const paths = folders.flatMap((folder) => [
    ...listingOf(workspace, folder),
    ...[...workspace.project.openPaths].filter((path) => isWithin(folder, path)),
  ]);
  return [...new Set(paths)].flatMap((path) => operationFileAt(workspace, path) ?? []);
}

export function operationFileAt(workspace: Workspace, path: string): TextFile | undefined {
  const file = isGraphqlPath(path) ? textFileAt(workspace, path) : undefined;
  return file && !holdsTypes(file) ? file : undefined;
}

const files = new WeakMap<Workspace, Map<string, TextFile>>();
export function textFileAt(workspace: Workspace, path: string): TextFile {
  return remembered(
    remembered(files, workspace, () => new Map<string, TextFile>()),
    path,
    () => new TextFile(path, readContent(workspace.project.fileSystem, path)),
  );
}
