import type { WorkspaceEdit } from "vscode-languageserver/node";
import type { Request } from "../request";

export async function applyEdit({ session }: Request, edit: WorkspaceEdit): Promise<null> {
  await session.connection.workspace.applyEdit({ edit });
  return null;
}
