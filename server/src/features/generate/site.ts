// The service that a schema is for: one that is there, or an empty one that is not on disk yet.
import { basename, dirname, join } from "node:path";
import { TYPES_FILE } from "../../generate/existing/modules";
import { emptyService, manifestFor } from "../../generate/skeleton";
import { Refusal } from "../../generate/wanted/model";
import type { SchemaDocuments } from "../../generate/wanted/read";
import { MANIFEST } from "../../project/manifest";
import type { Package } from "../../project/package";
import { foldersAbove, isWithin } from "../../project/paths";
import type { Project } from "../../project/project";
import { unusedName } from "../../rules/kit/fixing/identifiers";
import { rootsOf } from "../../schema/model";
import { isReadWhole } from "../../schema/walk";
import { type ExportTarget, exportTargetsOf, isWanted, labelOf, placeOfService } from "../../workspace/exportTargets";
import { projectWith } from "./overlay";

export interface Site {
  target: ExportTarget;
  newFiles: Map<string, string>;
  isNewService: boolean;
}

export interface SiteRequest {
  /** A folder, which need not exist, or the file of a service. */
  path: string;
  /** Chooses among several services, or is that of the new one. */
  basePath?: string | undefined;
  /** Chooses more exactly, for a caller that knows the service. */
  isMeant?: ((target: ExportTarget) => boolean) | undefined;
}

export function findSite(project: Project, request: SiteRequest, documents: SchemaDocuments): Site {
  const { path } = request;
  const newFiles = new Map<string, string>();
  const isFile = project.openPaths.has(path) || project.fileSystem.stat(path)?.kind === "file";
  refuseUnfitPath(project, path, isFile);

  const servicesIn = (within: Project): ExportTarget[] =>
    packagesAt(within, path, isFile)
      .flatMap(exportTargetsOf)
      .filter(({ file, service: { service } }) => {
        const { module } = service.scope;
        return isWithin(path, file.path) && (isFile || module.source === module);
      });
  let targets = servicesIn(project);
  // Outside a package each file is a program by itself. One that is not whole needs its neighbours, and so a manifest.
  if (
    !isFile &&
    !rootAround(project, path) &&
    !(targets.length > 0 && targets.every(({ service }) => isReadWhole(service)))
  ) {
    newFiles.set(join(path, MANIFEST), manifestFor(basename(path)));
    if (targets.length > 0) targets = servicesIn(projectWith(project, newFiles));
  }
  const isNewService = targets.length === 0;
  if (isNewService && isFile)
    throw new Refusal(`\`${basename(path)}\` has no GraphQL service. For a new one, name a folder.`);
  if (isNewService) addSkeleton(project, request, documents, newFiles);

  const planned = newFiles.size > 0 ? projectWith(project, newFiles) : project;
  return { target: choose(servicesIn(planned), request, documents), newFiles, isNewService };
}

function refuseUnfitPath(project: Project, path: string, isFile: boolean): void {
  const name = `\`${basename(path)}\``;
  if (isFile && !path.endsWith(".bal")) throw new Refusal(`${name} is neither a folder nor Ballerina source.`);
  if (!isFile && path.endsWith(".bal") && !project.fileSystem.stat(path)) {
    throw new Refusal(`There is no file ${name}. For a new service, name a folder.`);
  }
  const obstacle = [...foldersAbove(path)].find((one) => project.fileSystem.stat(one)?.kind === "file");
  if (obstacle) throw new Refusal(`\`${basename(obstacle)}\` is a file, so it cannot hold the folder ${name}.`);
  if (project.manifestIn(path)?.workspace) {
    throw new Refusal(`${name} is a workspace of packages. Name one of them, or a new folder.`);
  }
}

function packagesAt(project: Project, path: string, isFile: boolean): Package[] {
  if (isFile) return [project.packageOf(path)];
  const root = rootAround(project, path);
  const manifest = root === undefined ? undefined : project.manifestIn(root);
  if (root !== undefined && manifest) return [project.packageIn(root, manifest)];
  return project.sourcesIn(path).map((file) => project.packageOf(file.path));
}

/** The package whose own folder this is, or one of whose modules. */
function rootAround(project: Project, folder: string): string | undefined {
  const outer = basename(dirname(folder)) === "modules" ? [dirname(dirname(folder))] : [];
  return [folder, ...outer].find((one) => project.manifestIn(one));
}

function addSkeleton(
  project: Project,
  request: SiteRequest,
  documents: SchemaDocuments,
  files: Map<string, string>,
): void {
  const { path: folder, basePath = "" } = request;
  const sources = project.sourcesIn(folder);
  const names = new Set<string>();
  for (const declaration of sources.flatMap(({ summary }) => summary.declarations)) {
    if ("name" in declaration) names.add(declaration.name.text);
    for (const { name } of declaration.kind === "enum" ? declaration.members : []) names.add(name.text);
  }
  for (const node of documents.flatMap(({ document }) => document.definitions)) {
    if ("name" in node && node.name) names.add(node.name.value);
    for (const { name } of ("values" in node && node.values) || []) names.add(name.value);
  }
  const port = names.has("port") ? unusedName("graphqlPort", (name) => names.has(name)) : "port";
  const isTaken = (name: string): boolean => {
    const path = join(folder, name);
    return project.openPaths.has(path) || project.fileSystem.stat(path) !== undefined;
  };
  const name = isTaken("service.bal") ? unusedName("graphql_service", (one) => isTaken(`${one}.bal`)) : "service";
  files.set(join(folder, `${name}.bal`), emptyService(basePath, port));
  if (!isTaken(TYPES_FILE)) files.set(join(folder, TYPES_FILE), "");
}

/** Of several, with no base path given, the one that has most of the schema's fields at its roots. */
function choose(all: ExportTarget[], { basePath, isMeant }: SiteRequest, documents: SchemaDocuments): ExportTarget {
  const meant = isMeant && all.find(isMeant);
  if (meant) return meant;
  const targets = all.filter((target) => isWanted(target, basePath));
  const [only] = targets;
  if (only && targets.length === 1) return only;
  const fields = new Set(
    documents
      .flatMap(({ document }) => document.definitions)
      .flatMap((node) => ("fields" in node ? (node.fields ?? []).map(({ name }) => name.value) : [])),
  );
  const likenessOf = ({ service }: ExportTarget): number =>
    rootsOf(service.schema).flatMap(([, root]) => root.fields.filter(({ name }) => fields.has(name))).length;
  const [best, next] = targets.toSorted((a, b) => likenessOf(b) - likenessOf(a));
  if (best && next && likenessOf(best) > 2 * likenessOf(next)) return best;

  const places = (only ? targets : all).map((target) => ({
    place: placeOfService(target),
    message: `The service \`${labelOf(target)}\` is here.`,
  }));
  const choice = "Several services could be meant. Choose one, by its file or its base path.";
  throw new Refusal(only ? choice : `No service has the base path \`${basePath ?? ""}\`.`, places);
}
