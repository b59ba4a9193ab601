import { homedir } from "node:os";
import { posix } from "node:path";
import { Uri, window, workspace } from "vscode";
import {
  type ExportArguments,
  type PlannedExport,
  type Refusal,
  type ServiceInfo,
  withoutLinks,
} from "../../server/src/lsp/protocol";
import { referenceTo } from "./chooseService";
import { showSource } from "./editors";
import type { Server } from "./server";

export async function exportSchema(server: Server, service: ServiceInfo): Promise<void> {
  const plan = async (request: ExportArguments): Promise<PlannedExport | undefined> =>
    (await server.execute("balgql.planExport", request))[0];

  const request: ExportArguments = referenceTo(service);
  let planned = await plan(request);
  if (!planned?.file && Uri.parse(service.uri).scheme !== "file") {
    request.outputDir = await askForFolder();
    planned = request.outputDir === undefined ? undefined : await plan(request);
  }
  if (planned?.refusal) return reportRefusal(planned.refusal);
  if (!planned?.file) return;

  request.ifExists = planned.exists && !planned.isUnchanged ? await askAboutExisting(planned.file) : "overwrite";
  if (!request.ifExists) return;
  const { files } = await server.execute("balgql.exportSchema", request);
  for (const file of files.map((uri) => Uri.parse(uri))) {
    await window.showTextDocument(file, { preview: false });
    const path = workspace.asRelativePath(file);
    const message = planned.isUnchanged
      ? `${path} already has the schema of ${service.label}.`
      : `Exported the schema of ${service.label} to ${path}.`;
    void window.showInformationMessage(withoutLinks(message));
  }
}

async function reportRefusal({ message, location }: Refusal): Promise<void> {
  if (await window.showErrorMessage(withoutLinks(message), "Go to Problem")) await showSource(location);
}

/** An untitled buffer, or a file of a virtual workspace, has no folder on disk to export to. */
async function askForFolder(): Promise<string | undefined> {
  const folders = await window.showOpenDialog({
    title: "Export the Schema to a Folder",
    openLabel: "Export",
    canSelectFiles: false,
    canSelectFolders: true,
    defaultUri: workspace.workspaceFolders?.find(({ uri }) => uri.scheme === "file")?.uri ?? Uri.file(homedir()),
  });
  return folders?.[0]?.toString();
}

async function askAboutExisting(file: string): Promise<ExportArguments["ifExists"]> {
  const answer = await window.showWarningMessage(
    `${posix.basename(Uri.parse(file).path)} already exists, and differs from the service's schema.`,
    { modal: true, detail: "If you keep both, the new file gets a number." },
    { title: "Overwrite", ifExists: "overwrite" as const },
    { title: "Keep Both", ifExists: "keepBoth" as const },
  );
  return answer?.ifExists;
}
