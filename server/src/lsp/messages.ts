// What the server tells the user, asks of them, and writes to the editor's log.
import {
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  type MessageType,
  ResponseError,
  ShowMessageNotification,
  ShowMessageRequest,
} from "vscode-languageserver/node";

export class Messages {
  constructor(private readonly connection: Connection) {}

  tell(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  /** Gives the index of the user's choice, or -1 if they made none. */
  async ask(type: MessageType, message: string, choices: string[]): Promise<number> {
    const actions = choices.map((title) => ({ title }));
    const answer = await this.connection
      .sendRequest(ShowMessageRequest.type, { type, message, actions })
      .catch((error: unknown) => {
        if (!(error instanceof ResponseError && error.code === ErrorCodes.MethodNotFound)) throw error;
        throw new ResponseError(
          LSPErrorCodes.RequestFailed,
          `This editor cannot show a question, so the command has stopped at: ${message}`,
        );
      });
    return choices.findIndex((title) => title === answer?.title);
  }

  log(message: string): void {
    this.connection.console.info(message);
  }

  logFault(what: string, error: unknown): void {
    const cause = error instanceof Error ? (error.stack ?? error.message) : String(error);
    this.connection.console.error(`${what} failed: ${cause}`);
  }

  /** For work that nobody waits for: a fault in it is logged, and the server goes on. */
  inBackground(what: string, work: () => unknown): void {
    void (async () => {
      try {
        await work();
      } catch (error) {
        this.logFault(what, error);
      }
    })();
  }
}
