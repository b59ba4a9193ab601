import { MessageType, type ShowDocumentParams } from "vscode-languageserver/node";
import type { Session } from "./session";
import { pathOf } from "./uris";

/** A client that cannot be asked to open a file is told where `subject`, such as "The schema", is. */
export function showFile(
  { client, connection, messages }: Pick<Session, "client" | "connection" | "messages">,
  subject: string,
  params: ShowDocumentParams,
): void {
  const line = params.selection ? `:${params.selection.start.line + 1}` : "";
  if (!client.showDocument) messages.tell(MessageType.Info, `${subject} is in ${pathOf(params.uri)}${line}`);
  // Some clients answer nothing while they wait for the command.
  else messages.inBackground("Showing a file", () => connection.window.showDocument(params));
}
