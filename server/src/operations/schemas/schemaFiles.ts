// Schemas that are read from files, each built again only after one of its parts has changed.
import type { DiskCache } from "../../project/disk/disk";
import { remembered } from "../../project/caches/remembered";
import type { TextFile } from "../../project/textFile";
import { loadSchemaFile } from "../../schema/files/read";
import type { Workspace } from "../../workspace/workspace";
import { type Served, servedByParts } from "./served";

interface Built {
  parts: object[];
  served: Served | string;
}

const files = new WeakMap<Workspace, DiskCache<TextFile>>();
const built = new WeakMap<Workspace, Map<string, Built>>();

/** Or what is wrong, as a sentence. `services` are further parts of the same schema. */
export function servedFrom(workspace: Workspace, paths: string[], services: Served[] = []): Served | string {
  const read = paths.map((path) => schemaFileAt(workspace, path));
  const parts = [...read, ...services];
  const known = remembered(built, workspace, () => new Map<string, Built>());
  const key = [...paths, ...services.map(({ service }) => service?.scope.file.path)].join("\n");
  let entry = known.get(key);
  if (!entry?.parts.every((part, index) => part === parts[index])) {
    known.set(key, (entry = { parts, served: servedByParts(read, services) }));
  }
  return entry.served;
}

export function schemaFileAt(workspace: Workspace, path: string): TextFile {
  return remembered(files, workspace, () => workspace.project.disk.cache(loadSchemaFile)).current(path);
}
