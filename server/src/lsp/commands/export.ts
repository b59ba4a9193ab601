// Writes schema files: on request, and on save.
import { basename, isAbsolute, join, resolve } from "node:path";
import { type ExecuteCommandParams, MessageType } from "vscode-languageserver/node";
import { type ExportTarget, exportTargetsOf, generate, withDistinctNames } from "../../workspace/exportTargets";
import { counted } from "../../features/kit/markdown";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { nextFreePath, replaceFile } from "../../host/replaceFile";
import { reasonOf } from "../../project/fileSystem";
import { spellPlace, toLocation } from "../convert";
import type { ExportArguments, ExportResult, PlannedExport, Refusal, ServiceInfo, ServiceSelector } from "../protocol";
import { failure, type Request } from "../request";
import { infoOf, noSuchService, select } from "../serviceLookup";
import type { Session } from "../session";
import { pathOf } from "../uris";

type ExportOptions = Omit<ExportArguments, "uri" | "basePath" | "service">;

/** It holds no spans, so it can wait for the user. */
type Draft = { service: ServiceInfo } & ({ path: string; sdl: string } | { path?: string; refusal: Refusal });

export async function exportSchema(request: Request, options: ExportArguments): Promise<ExportResult> {
  const drafts = await draftAll(request, options, options);
  if (drafts.length === 0) throw await noSuchService(request, options);
  const result = await write(request, drafts, options);
  const { files, refusals = [] } = result;
  if (options.announce) announce(request, result);
  else if (files.length === 0 && refusals.length > 0) {
    throw failure(refusals.map(({ message }) => message).join("\n"), result);
  }
  return result;
}

export async function planExport(request: Request, options: ExportArguments): Promise<PlannedExport[]> {
  return (await draftAll(request, options, options)).map((draft) => planOf(request.session, draft));
}

/** Nothing is written until every service has been read, so a cancelled run changes nothing. */
export async function exportAllSchemas(
  request: Request,
  options: ExportOptions,
  { workDoneToken }: ExecuteCommandParams,
): Promise<ExportResult> {
  const progress = request.session.connection.window.attachWorkDoneProgress(workDoneToken);
  progress.begin("Exporting schemas", undefined, undefined, true);
  try {
    const drafts = await draftAll(request, undefined, options, (message) => progress.report(message));
    const result = await write(request, drafts, options);
    if (options.announce) announce(request, result);
    return result;
  } finally {
    progress.done();
  }
}

async function draftAll(
  request: Request,
  selector: ServiceSelector | undefined,
  options: ExportOptions,
  report?: (message: string) => void,
): Promise<Draft[]> {
  const drafts: Draft[] = [];
  for await (const found of select(request, selector)) {
    // A buffer with no file is no part of the workspace.
    const targets = selector ? found : found.filter(({ file }) => isAbsolute(file.path));
    drafts.push(...draftsOf(request.session, targets, options));
    report?.(`${counted(drafts.length, "service")} read`);
  }
  return withDistinctPaths(drafts);
}

function announce({ session }: Request, { files, refusals = [] }: ExportResult): void {
  if (files.length > 0) session.messages.tell(MessageType.Info, `Exported ${files.map(pathOf).join(", ")}`);
  for (const { message } of refusals) session.messages.tell(MessageType.Error, message);
}

export function draftsOf(session: Session, targets: ExportTarget[], options: ExportOptions): Draft[] {
  return targets.map((target) => {
    const service = infoOf(session, target);
    const folder = folderFor(session, target, options.outputDir);
    if (folder === undefined) {
      return { service, refusal: refusalOf(service, "its text is not in a file. Save it, or name an output folder.") };
    }
    const path = join(folder, fileNameOf(target));
    const generated = generate(target);
    if ("sdl" in generated) return { service, path, sdl: generated.sdl };
    const [first, ...rest] = generated.blockers;
    const more = rest.length > 0 ? ` (and ${rest.length} more)` : "";
    const refusal = refusalOf(service, first ? `${spellPlace(first.place)}: ${first.message}${more}` : "");
    return { service, path, refusal: first ? { ...refusal, location: toLocation(session, first.place) } : refusal };
  });
}

function refusalOf(service: ServiceInfo, cause: string): Refusal {
  const message = `The schema of ${service.label} was not exported: ${cause}`;
  return { service, message, location: { uri: service.uri, range: service.selectionRange } };
}

function folderFor({ workspace }: Session, { analysis }: ExportTarget, outputDir?: string): string | undefined {
  const { root } = analysis.package;
  const wanted = outputDir === undefined ? undefined : pathOf(outputDir);
  if (wanted !== undefined && isAbsolute(wanted)) return wanted;
  if (!isAbsolute(root)) return undefined;
  return resolve(root, wanted ?? workspace.settingsFor(analysis.package).schemaFolder);
}

/** The name that it has when its whole package is exported, so that it never takes another service's file. */
export function fileNameOf({ analysis, service, fileName }: ExportTarget): string {
  const all = exportTargetsOf(analysis.package).toSorted((a, b) => Number(a.isIncidental) - Number(b.isIncidental));
  return withDistinctNames(all).find((other) => other.service === service)?.fileName ?? fileName;
}

/** Several packages may share a folder. */
function withDistinctPaths(drafts: Draft[]): Draft[] {
  const named = drafts.map((draft, index) => ({ draft, fileName: draft.path ?? String(index) }));
  return withDistinctNames(named).map(({ draft, fileName }) => (draft.path ? { ...draft, path: fileName } : draft));
}

function planOf({ uris, workspace }: Session, draft: Draft): PlannedExport {
  const { service, path } = draft;
  return {
    service,
    file: path && uris.of(path),
    exists: path !== undefined && workspace.project.fileSystem.stat(path) !== undefined,
    isUnchanged: "sdl" in draft && holds(draft.path, draft.sdl),
    refusal: "refusal" in draft ? draft.refusal : undefined,
  };
}

/** Git may have changed its line ends. */
function holds(path: string, sdl: string): boolean {
  try {
    return Buffer.from(nodeFileSystem.readFile(path)).toString().replaceAll("\r\n", "\n") === sdl;
  } catch {
    return false;
  }
}

/** A file that already holds the schema is left untouched, for the sake of whatever watches it. */
export async function write(request: Request, drafts: Draft[], options: ExportOptions): Promise<ExportResult> {
  const { session } = request;
  const files: string[] = [];
  const refusals: Refusal[] = [];
  for (const draft of drafts) {
    if ("refusal" in draft) {
      refusals.push(draft.refusal);
      continue;
    }
    const { exists, isUnchanged } = planOf(session, draft);
    const choice = exists ? await choose(session, draft.path, isUnchanged, options) : "overwrite";
    request.resume();
    if (choice === "skip") continue;
    const path = choice === "keepBoth" ? nextFreePath(draft.path) : draft.path;
    try {
      if (!isUnchanged || path !== draft.path) {
        replaceFile(path, draft.sdl);
        session.diskChanges.changed([path]);
      }
      files.push(session.uris.of(path));
    } catch (error) {
      refusals.push(refusalOf(draft.service, `${path} cannot be written: ${reasonOf(error)}.`));
    }
  }
  return refusals.length > 0 ? { files, refusals } : { files };
}

async function choose(
  { messages }: Session,
  path: string,
  isUnchanged: boolean,
  { overwrite, ifExists = overwrite === false ? "keepBoth" : "overwrite" }: ExportOptions,
): Promise<"overwrite" | "keepBoth" | "skip"> {
  if (ifExists !== "ask") return ifExists;
  if (isUnchanged) return "overwrite";
  const choice = await messages.ask(MessageType.Warning, `${basename(path)} already exists.`, [
    "Overwrite",
    "Keep Both",
  ]);
  return (["overwrite", "keepBoth"] as const)[choice] ?? "skip";
}
