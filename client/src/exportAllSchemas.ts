import {
  type CancellationToken,
  type LogOutputChannel,
  type Progress,
  ProgressLocation,
  Uri,
  window,
  workspace,
} from "vscode";
import { type ExportResult, withoutLinks } from "../../server/src/lsp/protocol";
import { showSource } from "./editors";
import type { Server } from "./server";

export async function exportAllSchemas(server: Server, log: LogOutputChannel): Promise<void> {
  const options = { location: ProgressLocation.Notification, title: "Exporting schemas", cancellable: true };
  const result = await window.withProgress(options, (progress, token) => run(server, progress, token));
  if (result) await report(result, log);
}

/** Nothing if it is cancelled. */
async function run(
  server: Server,
  progress: Progress<{ message?: string }>,
  token: CancellationToken,
): Promise<ExportResult | undefined> {
  try {
    const onProgress = (message: string | undefined): void => progress.report({ message });
    return await server.execute("balgql.exportAllSchemas", undefined, { token, onProgress });
  } catch (error) {
    if (token.isCancellationRequested) return undefined;
    throw error;
  }
}

async function report({ files, refusals = [] }: ExportResult, log: LogOutputChannel): Promise<void> {
  for (const file of files) log.info(`Exported ${workspace.asRelativePath(Uri.parse(file))}`);
  for (const { message } of refusals) log.warn(message);

  const exported = `Exported ${files.length} ${files.length === 1 ? "schema" : "schemas"}.`;
  const [first, ...others] = refusals;
  if (!first && files.length === 0) {
    await window.showInformationMessage("There is no GraphQL service in this workspace's folders.");
    return;
  }
  const more = others.length > 0 ? ` The log has ${others.length} more like it.` : "";
  const answer = first
    ? await window.showWarningMessage(`${exported} ${withoutLinks(first.message)}${more}`, "Go to Problem", "Show Log")
    : await window.showInformationMessage(exported, "Show Log");
  if (answer === "Show Log") log.show();
  else if (answer && first) await showSource(first.location);
}
