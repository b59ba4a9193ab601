// All that the server holds for one client.
import { isAbsolute } from "node:path";
import {
  type Connection,
  type InitializeParams,
  type MessageType,
  ShowMessageNotification,
  type WorkspaceFolder,
} from "vscode-languageserver/node";
import type { Workspace } from "../workspace/workspace";
import { type ClientSupport, supportOf } from "./capabilities";
import { Checker } from "./checker";
import { Configuration } from "./configuration";
import { Documents } from "./documents";
import { pathOf, Uris } from "./uris";
import { Watching } from "./watching";

export class Session {
  readonly client: ClientSupport;
  readonly uris = new Uris();
  readonly documents = new Documents(this);
  readonly checker = new Checker(this);
  readonly configuration = new Configuration(this);
  readonly watching = new Watching(this);
  /** Told whenever the diagnostics have caught up with all changes. */
  readonly onSettled = new Set<() => void>();
  readonly onDispose = new Set<() => void>();
  isTrusted: boolean;

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
    params: InitializeParams,
  ) {
    this.client = supportOf(params);
    this.isTrusted = this.client.options.untrustedWorkspace !== true;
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

  /** Unlike the connection's own `show…Message`, it asks for no answer. */
  tell(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  /** For work that nobody waits for: a fault in it is logged, and the server goes on. */
  inBackground(what: string, work: () => unknown): void {
    void (async () => {
      try {
        await work();
      } catch (error) {
        logFault(this.connection, what, error);
      }
    })();
  }

  dispose(): void {
    this.checker.stop();
    this.watching.stop();
    for (const dispose of this.onDispose) dispose();
  }
}

export function logFault(connection: Connection, what: string, error: unknown): void {
  connection.console.error(
    `${what} failed: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`,
  );
}

/** State that code which is loaded late keeps for each session. */
export function perSession<State>(create: (session: Session) => State): (session: Session) => State {
  const states = new WeakMap<Session, State>();
  return (session) => {
    const state = states.get(session) ?? create(session);
    states.set(session, state);
    return state;
  };
}
