// The life of a connection: from `initialize` to `shutdown`.
import { type Connection, createConnection } from "vscode-languageserver/node";
import { version } from "../../../package.json";
import type { Workspace } from "../workspace/workspace";
import { serverCapabilities } from "./capabilities";
import { TRUST_GRANTED } from "./protocol";
import { routeRequests } from "./routes";
import { logFault, Session } from "./session";

export function serveStdio(workspace: Workspace): void {
  const connection = createConnection(process.stdin, process.stdout);
  process.on("unhandledRejection", (error) => logFault(connection, "A background task", error));
  // The editor has gone, so there is nobody to tell.
  process.stdout.on("error", () => process.exit(1));
  serve(connection, workspace);
}

export function serve(connection: Connection, workspace: Workspace): void {
  connection.onInitialize((params) => {
    const session = new Session(connection, workspace, params);
    routeNotifications(session);
    routeRequests(session);
    return { capabilities: serverCapabilities(session.client), serverInfo: { name: "balgql", version } };
  });
  connection.listen();
}

function routeNotifications(session: Session): void {
  const { connection, documents, configuration, watching } = session;
  connection.onInitialized(() => {
    configuration.start();
    watching.start();
    if (!session.client.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => session.changeFolders(added, removed));
  });
  connection.onShutdown(() => session.dispose());

  connection.onDidOpenTextDocument(({ textDocument }) => documents.open(textDocument));
  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) =>
    documents.change(textDocument, contentChanges),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => documents.close(textDocument.uri));
  connection.onDidSaveTextDocument(({ textDocument }) =>
    session.inBackground("Saving", async () => (await import("./handlers/save")).saved(session, textDocument.uri)),
  );
  connection.onDidChangeConfiguration(({ settings }) => configuration.changed(settings));
  connection.onDidChangeWatchedFiles(({ changes }) => watching.reported(changes));
  connection.onNotification(TRUST_GRANTED, () => {
    session.isTrusted = true;
  });
}
