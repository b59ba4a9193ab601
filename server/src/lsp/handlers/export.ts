import { isAbsolute } from "node:path";
import { MessageType, type WorkDoneProgressReporter } from "vscode-languageserver/node";
import { counted } from "../../features/kit/markdown";
import { type Draft, draftsOf, type ExportOptions, planOf, withDistinctPaths, write } from "../exporting";
import type { ExportArguments, ExportResult, PlannedExport, ServiceSelector } from "../protocol";
import { failure, type Request } from "../request";
import { noSuchService, select } from "../services";
import { pathOf } from "../uris";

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
  progress: WorkDoneProgressReporter,
): Promise<ExportResult> {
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
  if (files.length > 0) session.tell(MessageType.Info, `Exported ${files.map(pathOf).join(", ")}`);
  for (const { message } of refusals) session.tell(MessageType.Error, message);
}
