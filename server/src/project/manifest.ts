import { basename, join, resolve } from "node:path";
import type { FileSystem } from "./disk/fileSystem";
import { isTable, listOf, readToml, stringOf, type TomlFile } from "./toml";

export const MANIFEST = "Ballerina.toml";
export const LOCK_FILE = "Dependencies.toml";

export interface Manifest {
  organisation: string | undefined;
  name: string;
  /** The Ballerina that the package was made with, as in `2201.12.0`. */
  distribution: string | undefined;
  /** The package folders of a workspace. A workspace is not itself a package. */
  workspace: string[] | undefined;
  /** Build tools write source files at build time, which may not be on disk yet. */
  hasBuildTools: boolean;
  requirements: Requirement[];
  fault: TomlFile["fault"];
}

export interface Requirement {
  /** As in `ballerina/time`. */
  id: string;
  version: string;
  repository: string | undefined;
}

export function readManifest(fileSystem: FileSystem, folder: string): Manifest | undefined {
  const toml = readToml(fileSystem, join(folder, MANIFEST));
  if (!toml) return undefined;
  const { package: identity, workspace, tool, dependency } = toml.table;
  const { org, name, distribution } = isTable(identity) ? identity : {};
  return {
    organisation: stringOf(org),
    name: stringOf(name) ?? basename(folder).replace(/[^\w.]/g, "_"),
    distribution: stringOf(distribution),
    workspace:
      isTable(workspace) && !isTable(identity)
        ? listOf(workspace.packages).flatMap((path) => (typeof path === "string" ? [resolve(folder, path)] : []))
        : undefined,
    hasBuildTools: tool !== undefined,
    requirements: requirementsIn(dependency),
    fault: toml.fault,
  };
}

/** Nothing if the file is there and cannot be understood: any version would then be a guess. */
export function readLockedVersions(fileSystem: FileSystem, folder: string): Requirement[] | undefined {
  const toml = readToml(fileSystem, join(folder, LOCK_FILE));
  const entries = listOf(toml?.table.package);
  const locked = requirementsIn(entries).filter(({ id }) => /^\w+\/[\w.]+$/.test(id));
  return toml?.fault || locked.length < entries.length ? undefined : locked;
}

function requirementsIn(tables: unknown): Requirement[] {
  return listOf(tables)
    .filter(isTable)
    .flatMap(({ org, name, version, repository }) =>
      typeof org === "string" && typeof name === "string" && typeof version === "string"
        ? [{ id: `${org}/${name}`, version, repository: stringOf(repository) }]
        : [],
    );
}
