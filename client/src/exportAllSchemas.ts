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

const MAX_NAMED = 3;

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
  const paths = files.map((file) => workspace.asRelativePath(Uri.parse(file)));
  for (const path of paths) log.info(`Exported ${path}`);
  for (const { message } of refusals) log.warn(message);

  const exported = withoutLinks(summaryOf(paths));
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

function summaryOf(paths: string[]): string {
  if (paths.length === 0) return "No schema was exported.";
  const more = paths.length > MAX_NAMED ? [`${paths.length - MAX_NAMED} more`] : [];
  const named = new Intl.ListFormat("en-GB").format([...paths.slice(0, MAX_NAMED), ...more]);
  return `Exported ${paths.length} ${paths.length === 1 ? "schema" : "schemas"}: ${named}.`;
}
