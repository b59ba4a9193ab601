// Every document of the workspace, from clients and from files.
import type { TextFile } from "../project/textFile";
import type { Workspace } from "../workspace/workspace";
import { clientDocumentsOf } from "./clients/documents";
import type { GraphqlDocument } from "./document";

/** A constant can be part of several documents. */
export function documentsWrittenIn(workspace: Workspace, file: TextFile): GraphqlDocument[] {
  const { documents } = clientDocumentsOf(workspace, workspace.project.packageOf(file.path));
  return documents.filter(({ text }) => text.isWrittenIn(file));
}
