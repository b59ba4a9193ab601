// Makes the parts that serve one client, and joins them. No part knows the session.
import { isAbsolute } from "node:path";
import {
  CodeLensRefreshRequest,
  type Connection,
  type InitializeParams,
  InlayHintRefreshRequest,
  type WorkspaceFolder,
} from "vscode-languageserver/node";
import { currentRevision } from "../project/caches/memo";
import { remembered } from "../project/caches/remembered";
import { DiskMonitor } from "../workspace/diskMonitor";
import type { Workspace } from "../workspace/workspace";
import { type ClientSupport, supportOf } from "./clientSupport";
import { Configuration } from "./configuration";
import { Checker } from "./diagnostics/checker";
import { Publisher } from "./diagnostics/publisher";
import { Documents } from "./documents";
import { Messages } from "./messages";
import { SCHEMAS_CHANGED } from "./protocol";
import { pathOf, Uris } from "./uris";

export class Session {
  readonly client: ClientSupport;
  readonly uris = new Uris();
  readonly messages: Messages;
  readonly documents: Documents;
  readonly configuration: Configuration;
  readonly disk: DiskMonitor;
  readonly checker: Checker;
  /** Told whenever the diagnostics have caught up with all changes. */
  readonly onSettled = new Set<() => void>();
  readonly onDispose = new Set<() => void>();
  isTrusted: boolean;
  private settledRevision = currentRevision();

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
    params: InitializeParams,
  ) {
    const { uris } = this;
    const client = (this.client = supportOf(params));
    const messages = (this.messages = new Messages(connection));
    const documents = (this.documents = new Documents(workspace.project, uris, {
      onOpen: () => this.disk.expectChange(),
      onEdit: (path) => this.checker.checkEdited(path),
      onClose: () => this.checker.checkEverything(),
    }));
    const configuration = (this.configuration = new Configuration({ connection, client, messages, workspace }, () => {
      this.checker.checkEverything();
      this.refreshDecorations();
    }));
    const disk = (this.disk = new DiskMonitor(workspace.project.disk, () => {
      this.checker.checkEverything();
      this.refreshDecorations();
    }));
    const publisher = new Publisher({ connection, client, uris, documents, project: workspace.project });
    this.checker = new Checker({ connection, messages, workspace, documents, configuration, publisher, disk }, () =>
      this.settle(),
    );

    this.isTrusted = client.options.untrustedWorkspace !== true;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- older clients send nothing else
    const { rootUri, workspaceFolders } = params;
    this.changeFolders(workspaceFolders?.length ? workspaceFolders : rootUri ? [{ uri: rootUri }] : [], []);
  }

  changeFolders(added: Pick<WorkspaceFolder, "uri">[], removed: Pick<WorkspaceFolder, "uri">[]): void {
    const folders = new Set(this.workspace.folders);
    for (const { uri } of removed) folders.delete(pathOf(uri));
    for (const { uri } of added) folders.add(this.uris.learn(uri));
    this.workspace.folders = [...folders].filter((folder) => isAbsolute(folder));
    this.checker.checkEverything();
  }

  dispose(): void {
    this.checker.stop();
    this.disk.stop();
    for (const dispose of this.onDispose) dispose();
  }

  private settle(): void {
    for (const listener of this.onSettled) listener();
    if (this.settledRevision === currentRevision()) return;
    this.settledRevision = currentRevision();
    this.refreshDecorations();
    if (this.client.options.clientCommands) void this.connection.sendNotification(SCHEMAS_CHANGED);
  }

  /** Lenses and hints depend on settings and on other files, which the client does not know. */
  private refreshDecorations(): void {
    const { client, connection } = this;
    const ignore = (): void => undefined;
    if (client.refreshes.codeLens) connection.sendRequest(CodeLensRefreshRequest.type).catch(ignore);
    if (client.refreshes.inlayHints) connection.sendRequest(InlayHintRefreshRequest.type).catch(ignore);
  }
}

/** State that code which is loaded late keeps for each session. */
export function perSession<State>(create: (session: Session) => State): (session: Session) => State {
  const states = new WeakMap<Session, State>();
  return (session) => {
    return remembered(states, session, () => create(session));
  };
}
