// Every document of the workspace, from clients and from files.
import type { Package } from "../project/package";
import type { TextFile } from "../project/textFile";
import type { Workspace } from "../workspace/workspace";
import { mayHaveClientCalls } from "./clients/clue";
import { clientDocumentsOf } from "./clients/documents";
import type { GraphqlDocument } from "./document";
import { FileDocuments } from "./files/documents";
import { isGraphqlPath, operationFileAt, operationFilesUnder } from "./files/listing";
import { packagesUnder } from "./schemas/services";

/** Those in the folders and in the open files, one by one. Each is parsed only when its `parse` is read. */
export function* allDocuments(workspace: Workspace, folders = workspace.folders): Generator<GraphqlDocument> {
  const { project } = workspace;
  const packages = new Set([
    ...[...project.openPaths].map((path) => project.packageOf(path)),
    ...folders.flatMap((folder) => packagesUnder(workspace, folder)),
  ]);
  for (const subject of packages) yield* documentsSentBy(workspace, subject);
  const files = new FileDocuments(workspace);
  const opened = project.openTextPaths.flatMap((path) => operationFileAt(workspace, path) ?? []);
  for (const file of new Set([...opened, ...operationFilesUnder(workspace, folders)])) yield files.of(file);
}

/**
 * A constant can be part of several documents, and a file of another API has none. With a `cursor`, a file in a package
 * that has no root field yet is taken to be for the package's services.
 */
export function documentsWrittenIn(workspace: Workspace, file: TextFile, cursor?: number): GraphqlDocument[] {
  if (!isGraphqlPath(file.path)) {
    return documentsSentBy(workspace, workspace.project.packageOf(file.path)).filter(({ text }) =>
      text.isWrittenIn(file),
    );
  }
  const document = operationFileAt(workspace, file.path) && new FileDocuments(workspace).of(file, cursor);
  return document?.isOurs ? [document] : [];
}

function documentsSentBy(workspace: Workspace, subject: Package): GraphqlDocument[] {
  return mayHaveClientCalls(subject) ? clientDocumentsOf(workspace, subject).documents : [];
}
