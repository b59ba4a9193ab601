// The life of a connection: from `initialize` to `shutdown`.
import { type CancellationToken, type ServerCapabilities, TextDocumentSyncKind } from "vscode-languageserver/node";
import { version } from "../../../../package.json";
import type { Workspace } from "../../workspace/workspace";
import type { ClientSupport } from "../clientSupport";
import { refusalOf, type Stage } from "./gate";
import { Messages } from "../messages";
import { TRUST_GRANTED } from "../protocol";
import { answer } from "../request";
import { ROUTES } from "../routes";
import { Session } from "../session";
import { connect } from "./transport";
import { askForReports, isWorthALook } from "./watchedFiles";

export function serveStdio(workspace: Workspace): void {
  const server = serve(process.stdin, process.stdout, workspace);
  process.on("unhandledRejection", (error) => server.messages.logFault("A background task", error));
  // The editor has gone, so there is nobody to tell.
  const leave = (): never => process.exit(server.stage === "shut down" ? 0 : 1);
  process.stdin.on("end", leave).on("close", leave);
  process.stdout.on("error", leave);
}

interface Server {
  stage: Stage;
  messages: Messages;
}

export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream, workspace: Workspace): Server {
  const connection = connect(input, output, (method, params) => refusalOf(server.stage, method, params));
  const server: Server = { stage: "starting", messages: new Messages(connection) };
  connection.onInitialize((params) => {
    const session = new Session(connection, workspace, params);
    routeNotifications(session);
    routeRequests(session);
    server.stage = "serving";
    connection.onShutdown(() => {
      server.stage = "shut down";
      session.dispose();
    });
    return { capabilities: capabilitiesFor(session.client), serverInfo: { name: "balgql", version } };
  });
  connection.listen();
  return server;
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
        request.lookAtDisk({ isAskedWhileTyping: !route.alwaysLooksAtDisk });
        return handler(request, params as never);
      }),
    );
  }
}

function routeNotifications(session: Session): void {
  const { connection, documents, configuration, disk, messages } = session;
  connection.onInitialized(() => {
    configuration.start();
    disk.start((error) => messages.logFault("Reading changed files", error));
    if (session.client.watcherRegistration) askForReports(connection);
    if (!session.client.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => session.changeFolders(added, removed));
  });

  connection.onDidOpenTextDocument(({ textDocument }) => documents.open(textDocument));
  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) =>
    documents.change(textDocument, contentChanges),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => documents.close(textDocument.uri));
  connection.onDidSaveTextDocument(({ textDocument }) =>
    messages.inBackground("Saving", async () =>
      (await import("../schemas/exportOnSave")).saved(session, textDocument.uri),
    ),
  );
  connection.onDidChangeConfiguration((params?: { settings: unknown }) => configuration.changed(params?.settings));
  connection.onDidChangeWatchedFiles(({ changes }) => {
    if (changes.some(({ uri }) => isWorthALook(uri))) disk.expectChange();
  });
  connection.onNotification(TRUST_GRANTED, () => {
    session.isTrusted = true;
  });
}
