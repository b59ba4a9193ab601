// Writes schema files: on request, and on save.
import { basename, isAbsolute } from "node:path";
import { type ExecuteCommandParams, MessageType } from "vscode-languageserver/node";
import { type Draft, draftOf, ExportPlanner, updateOf } from "../../features/export/plan";
import { spellPlace } from "../../project/textFile";
import { counted } from "../../rules/kit/messages/wording";
import type { ExportTarget } from "../../workspace/exportTargets";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { nextFreePath, replaceFile } from "../../host/replaceFile";
import { reasonOf } from "../../project/disk/fileSystem";
import { toLocation } from "../convert";
import type { ExportArguments, ExportResult, PlannedExport, Refusal, ServiceInfo, ServiceSelector } from "../protocol";
import { failure, type Request } from "../request";
import { infoOf, noSuchService, select } from "../serviceLookup";
import type { Session } from "../session";
import { pathOf } from "../uris";

type ExportOptions = Omit<ExportArguments, "uri" | "basePath" | "service">;

/** It holds no spans, so it can wait for the user. */
type Job = { service: ServiceInfo } & (Draft | { path?: string; refusal: Refusal });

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
): Promise<Job[]> {
  const { workspace } = request.session;
  const planner = new ExportPlanner({
    folder: options.outputDir === undefined ? undefined : pathOf(options.outputDir),
    batch: selector ? [] : workspace.folders,
  });
  const drafts: Job[] = [];
  for await (const found of select(request, selector)) {
    // A buffer with no file is no part of the workspace.
    const targets = selector ? found : found.filter(({ file }) => isAbsolute(file.path));
    drafts.push(...draftsOf(request.session, targets, planner));
    report?.(`${counted(drafts.length, "service")} read`);
  }
  return drafts;
}

function announce({ session }: Request, { files, refusals = [] }: ExportResult): void {
  if (files.length > 0) session.messages.tell(MessageType.Info, `Exported ${files.map(pathOf).join(", ")}`);
  for (const { message } of refusals) session.messages.tell(MessageType.Error, message);
}

export function draftsOf(session: Session, targets: ExportTarget[], planner = new ExportPlanner()): Job[] {
  return targets.map((target) => {
    const service = infoOf(session, target);
    const path = planner.pathOf(session.workspace, target);
    if (path === undefined) {
      return { service, refusal: refusalOf(service, "its text is not in a file. Save it, or name an output folder.") };
    }
    const draft = draftOf(target, path, planner);
    if ("sdl" in draft) return { service, ...draft };
    const [first, ...rest] = draft.blockers;
    const more = rest.length > 0 ? ` (and ${rest.length} more)` : "";
    const refusal = refusalOf(service, first ? `${spellPlace(first.place)}: ${first.message}${more}` : "");
    return { service, path, refusal: first ? { ...refusal, location: toLocation(session, first.place) } : refusal };
  });
}

function refusalOf(service: ServiceInfo, cause: string): Refusal {
  const message = `The schema of ${service.label} was not exported: ${cause}`;
  return { service, message, location: { uri: service.uri, range: service.selectionRange } };
}

function planOf({ uris }: Session, draft: Job): PlannedExport {
  const { service, path } = draft;
  return {
    service,
    file: path && uris.of(path),
    exists: path !== undefined && nodeFileSystem.stat(path) !== undefined,
    isUnchanged: "sdl" in draft && updateOf(nodeFileSystem, draft).state === "unchanged",
    refusal: "refusal" in draft ? draft.refusal : undefined,
  };
}

/** A file that already holds the schema is left untouched, for the sake of whatever watches it. */
export async function write(request: Request, drafts: Job[], options: ExportOptions): Promise<ExportResult> {
  const { session } = request;
  const files: string[] = [];
  const refusals: Refusal[] = [];
  for (const draft of drafts) {
    if ("refusal" in draft) {
      refusals.push(draft.refusal);
      continue;
    }
    const { state, content, caution } = updateOf(nodeFileSystem, draft);
    const isUnchanged = state === "unchanged";
    const choice = state === "missing" ? "overwrite" : await choose(session, draft.path, isUnchanged, options);
    request.resume();
    if (choice === "skip") continue;
    const path = choice === "keepBoth" ? nextFreePath(draft.path) : draft.path;
    try {
      if (!isUnchanged || path !== draft.path) {
        replaceFile(path, content);
        session.disk.expectChange();
      }
      if (caution && path === draft.path) session.messages.tell(MessageType.Warning, caution(String));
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
