// The services that a document may be sent to, and their schemas.
import { findSources } from "../../project/disk/discover";
import { memoise } from "../../project/caches/memo";
import type { Definition } from "../../project/module";
import type { Package } from "../../project/package";
import { isWithin } from "../../project/paths";
import { remembered } from "../../project/caches/remembered";
import { analyse } from "../../rules/run";
import type { Service } from "../../syntax/summary";
import { blockersOf, exportTargetsOf, hasBasePath } from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";
import { type Served, servedByService } from "./served";

export interface Candidates {
  schemas: Served[];
  /** False if the document may also go to a service whose schema is not known. */
  isComplete: boolean;
  /** A service is known, and has errors that keep its schema from being known. */
  isBlocked?: boolean;
  /** Set if the schemas are those of live services. Blocked ones are among them. */
  services?: Located[];
}

export interface Located {
  owner: Package;
  service: Definition<Service>;
}

export const NO_CANDIDATES: Candidates = { schemas: [], isComplete: false };

export function candidatesOf(services: Located[]): Candidates {
  const schemas = services.flatMap(({ owner, service }) => {
    const analysis = analyse(owner);
    const walk = analysis.services.find((one) => one.service === service);
    return walk && blockersOf(analysis, walk).length === 0 ? [servedBy(service)] : [];
  });
  const isBlocked = schemas.length < services.length;
  return { schemas, isComplete: schemas.length > 0 && !isBlocked, isBlocked, services };
}

/** An analysis is made anew after any change of meaning anywhere. This lasts until the schema itself may differ. */
const servedBy = memoise(servedByService);

/** Those of a `.bal` file or a folder, or why there are none, as a sentence. */
export function servicesAt(workspace: Workspace, path: string, basePath: string | undefined): Located[] | string {
  if (!workspace.project.fileSystem.stat(path)) return "There is no such file or folder.";
  const services = packagesUnder(workspace, path).flatMap((owner) =>
    exportTargetsOf(owner)
      .filter(({ file, isIncidental }) => file.path === path || (!isIncidental && isWithin(path, file.path)))
      .filter((one) => basePath === undefined || hasBasePath(one, basePath))
      .map(({ service }) => ({ owner, service: service.service })),
  );
  if (services.length > 0) return services;
  return `It has no GraphQL service${basePath === undefined ? "" : ` at \`${basePath}\``}.`;
}

const scans = new WeakMap<Workspace, Map<string, { workspace: Workspace; folder: string }>>();

/** It reads no input, so it is kept until the layout changes, which outdates everything. */
const scan = memoise(({ workspace: { project }, folder }: { workspace: Workspace; folder: string }) => {
  if (project.fileSystem.stat(folder)?.kind === "file") return [project.packageOf(folder)];
  const sources = [...findSources(project.fileSystem, folder)].filter(({ kind }) => kind === "source");
  return [...new Set(sources.map(({ path }) => project.packageOf(path)))];
});

/** Of a file, its own. */
export function packagesUnder(workspace: Workspace, folder: string): Package[] {
  const keys = remembered(scans, workspace, () => new Map<string, { workspace: Workspace; folder: string }>());
  return scan(remembered(keys, folder, () => ({ workspace, folder })));
}
