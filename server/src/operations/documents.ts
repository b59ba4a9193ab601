// The documents that are written in a file, be it a client's or a file of operations.
import type { TextFile } from "../project/textFile";
import type { Workspace } from "../workspace/workspace";
import { documentsSentBy } from "./clients/documents";
import type { GraphqlDocument } from "./document";
import { FileDocuments } from "./files/documents";
import { isGraphqlPath, operationFileAt } from "./files/listing";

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
