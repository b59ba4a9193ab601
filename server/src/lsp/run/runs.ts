// The operations that are being run, and the fields that failed in the last run of each. Lenses and actions read this.
import { CodeLensRefreshRequest } from "vscode-languageserver/node";
import type { FailedField } from "../../features/run/errorPaths";
import type { OperationReference } from "../protocol";
import type { Request } from "../request";
import { perSession, type Session } from "../session";
import { pathOf } from "../uris";

export const runsOf = perSession((session) => new Runs(session));

/** The operations of a file that have no name share one key. */
export function keyOf({ uri, operationName = "" }: OperationReference): string {
  return `${pathOf(uri)}#${operationName}`;
}

export function stopOperation({ session }: Request, reference: OperationReference): Promise<null> {
  runsOf(session).stop(keyOf(reference));
  return Promise.resolve(null);
}

class Runs {
  readonly failures = new Map<string, FailedField[]>();
  /** The session has ended. */
  isOver = false;
  private readonly running = new Map<AbortController, string>();

  constructor(private readonly session: Session) {
    session.onDispose.add(() => {
      this.isOver = true;
      for (const controller of this.running.keys()) controller.abort();
    });
  }

  async track<Result>(key: string, controller: AbortController, work: () => Promise<Result>): Promise<Result> {
    this.running.set(controller, key);
    this.refreshLenses();
    try {
      return await work();
    } finally {
      this.running.delete(controller);
      this.refreshLenses();
    }
  }

  isRunning(key: string): boolean {
    return [...this.running.values()].includes(key);
  }

  stop(key: string): void {
    for (const [controller, own] of this.running) if (own === key) controller.abort();
  }

  private refreshLenses(): void {
    const { client, connection } = this.session;
    if (client.refreshes.codeLens) connection.sendRequest(CodeLensRefreshRequest.type).catch(() => undefined);
  }
}
