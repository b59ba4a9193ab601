// The life of a connection: from `initialize` to `shutdown`.
import {
  type CancellationToken,
  type Connection,
  createConnection,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { version } from "../../../package.json";
import type { Workspace } from "../workspace/workspace";
import type { ClientSupport } from "./clientSupport";
import { Messages } from "./messages";
import { PREVIEW_CLOSED, type PreviewParams, TRUST_GRANTED } from "./protocol";
import { answer } from "./request";
import { ROUTES } from "./routes";
import { Session } from "./session";

export function serveStdio(workspace: Workspace): void {
  const connection = createConnection(process.stdin, process.stdout);
  process.on("unhandledRejection", (error) => new Messages(connection).logFault("A background task", error));
  // The editor has gone, so there is nobody to tell.
  process.stdout.on("error", () => process.exit(1));
  serve(connection, workspace);
}

export function serve(connection: Connection, workspace: Workspace): void {
  connection.onInitialize((params) => {
    const session = new Session(connection, workspace, params);
    routeNotifications(session);
    routeRequests(session);
    return { capabilities: capabilitiesFor(session.client), serverInfo: { name: "balgql", version } };
  });
  connection.listen();
}

function capabilitiesFor(client: ClientSupport): ServerCapabilities {
  return Object.values(ROUTES).reduce<ServerCapabilities>((all, { offers }) => ({ ...all, ...offers?.(client) }), {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  });
}

function routeRequests(session: Session): void {
  for (const [method, route] of Object.entries(ROUTES)) {
    let handler: Awaited<ReturnType<typeof route.load>> | undefined;
    session.connection.onRequest(method, (params: unknown, token: CancellationToken) =>
      answer(session, method, token, async (request) => {
        handler ??= await route.load();
        return handler(request, params as never);
      }),
    );
  }
}

function routeNotifications(session: Session): void {
  const { connection, documents, configuration, diskChanges, messages } = session;
  connection.onInitialized(() => {
    configuration.start();
    diskChanges.start();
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
    messages.inBackground("Saving", async () => (await import("./exportOnSave")).saved(session, textDocument.uri)),
  );
  connection.onDidChangeConfiguration(({ settings }) => configuration.changed(settings));
  connection.onDidChangeWatchedFiles(({ changes }) => diskChanges.reported(changes));
  connection.onNotification(PREVIEW_CLOSED, ({ uri }: PreviewParams) =>
    messages.inBackground(PREVIEW_CLOSED, async () => (await import("./previews")).previewsOf(session).close(uri)),
  );
  connection.onNotification(TRUST_GRANTED, () => {
    session.isTrusted = true;
  });
}
