// Services as clients name them: by id, by file, by folder, or all of the workspace.
import { isAbsolute } from "node:path";
import { type ExportTarget, exportTargetsOf, hasBasePath, labelOf } from "../workspace/exportTargets";
import { countsOf, followKey, servicesIn } from "../features/kit/serviceLabels";
import { findSources } from "../project/disk/discover";
import type { Package } from "../project/package";
import { toLocation, toRange } from "./convert";
import { PREVIEW_SCHEME, type ServiceInfo, type ServiceSelector } from "./protocol";
import { failure, type Request } from "./request";
import { perSession, type Session } from "./session";
import { pathOf } from "./uris";

/** An id holds all that is needed to find its service again, in letters that no URI escapes. */
function idOf({ analysis, service, file }: ExportTarget): string {
  const [key] = [...servicesIn(analysis.package, file.path)].find(([, one]) => one.service === service) ?? [];
  return Buffer.from(`${file.path}\0${key ?? ""}`).toString("base64url");
}

function partsOf(id: string): { path: string; key: string } {
  const [path = "", ...key] = Buffer.from(id, "base64url").toString().split("\0");
  return { path, key: key.join("\0") };
}

export function infoOf(session: Session, target: ExportTarget): ServiceInfo {
  const { file, service } = target;
  const { declaration } = service.service;
  const id = idOf(target);
  return {
    id,
    label: labelOf(target),
    detail: countsOf(service.schema),
    ...toLocation(session, { file, span: declaration }),
    selectionRange: toRange({ file, span: declaration.keyword }),
    previewUri: `${PREVIEW_SCHEME}:/${target.fileName.replace(/\.graphql$/, ".preview$&")}?${id}`,
  };
}

/** For each id that has been used: its service's key when it was last found, and all the keys of its file then. */
const sightingsOf = perSession(() => new Map<string, { key: string; keys: string[] }>());

/** Follows a service whose base path is edited. */
export async function findService(request: Request, id: string): Promise<ExportTarget | undefined> {
  const { path, key: original } = partsOf(id);
  if (!request.isSource(path)) return undefined;
  const services = servicesIn(await request.packageOf(path), path);
  const sightings = sightingsOf(request.session);
  const [last, keys] = [sightings.get(id), [...services.keys()]];
  const key = last && !services.has(original) ? followKey(last.key, last.keys, keys) : original;
  if (key === undefined || !services.has(key)) return undefined;
  sightings.set(id, { key, keys });
  return services.get(key);
}

export async function requireService(request: Request, id: string): Promise<ExportTarget> {
  const target = await findService(request, id);
  if (!target) throw failure("That service is no longer in its file.");
  return target;
}

/** Each package that uses GraphQL, once. Use it before the next `await`. */
async function* packagesBelow(request: Request, folders: string[]): AsyncGenerator<Package> {
  const { project } = request.session.workspace;
  const seen = new Set<string>();
  for (const folder of folders) {
    for (const { kind, path } of findSources(project.environment.fileSystem, folder)) {
      if (kind !== "source" || seen.has(path)) continue;
      await request.pause();
      const subject = await request.packageOf(path);
      for (const file of subject.files) seen.add(file.path);
      if (subject.usesGraphql) yield subject;
    }
  }
}

/** Those in the workspace's folders, and those of files that are open outside them. */
export async function* allPackages(request: Request): AsyncGenerator<Package> {
  const { workspace, documents } = request.session;
  const seen = new Set<string>();
  for await (const subject of packagesBelow(request, workspace.folders)) {
    for (const file of subject.files) seen.add(file.path);
    yield subject;
  }
  for (const path of documents.paths.filter((one) => isAbsolute(one) || one.startsWith("untitled:"))) {
    if (seen.has(path) || !request.isSource(path)) continue;
    const subject = await request.packageOf(path);
    for (const file of subject.files) seen.add(file.path);
    if (subject.usesGraphql) yield subject;
  }
}

/** The services that a selector names, a package at a time. Use each batch before the next `await`. */
export async function* select(request: Request, selector?: ServiceSelector): AsyncGenerator<ExportTarget[]> {
  const { uri, service, basePath } = selector ?? {};
  const wanted = (targets: ExportTarget[]): ExportTarget[] =>
    targets.filter((target) => basePath === undefined || hasBasePath(target, basePath));
  const path = uri === undefined ? undefined : pathOf(uri);
  if (service !== undefined) yield wanted([await requireService(request, service)]);
  else if (path !== undefined && request.isSource(path)) {
    const targets = wanted(exportTargetsOf(await request.packageOf(path)));
    const own = targets.filter(({ file }) => file.path === path);
    yield own.length > 0 ? own : targets.filter(({ isIncidental }) => !isIncidental);
  } else {
    const folders = path !== undefined && isAbsolute(path) ? [path] : [];
    for await (const subject of path === undefined ? allPackages(request) : packagesBelow(request, folders)) {
      yield wanted(exportTargetsOf(subject)).filter(({ isIncidental }) => !isIncidental);
    }
  }
}

export async function listServices(request: Request, selector?: ServiceSelector): Promise<ServiceInfo[]> {
  const services: ServiceInfo[] = [];
  for await (const targets of select(request, selector)) {
    services.push(...targets.map((target) => infoOf(request.session, target)));
  }
  return services;
}

/** Says that a selector names nothing, and what it could have named. */
export async function noSuchService(request: Request, { uri, basePath }: ServiceSelector): Promise<Error> {
  const others = basePath === undefined ? [] : await listServices(request, { uri });
  if (others.length === 0) return failure("There is no GraphQL service here.");
  const labels = [...new Set(others.map(({ label }) => label))].join(", ");
  return failure(`No GraphQL service has the base path ${basePath ?? ""}. Those here are: ${labels}.`);
}
