import { window } from "vscode";
import { withoutLinks } from "../../server/src/lsp/protocol";

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The server's messages are written for users, and VS Code would bury them in words of its own. */
export function reportingFailure<Given extends unknown[]>(
  action: (...given: Given) => unknown,
): (...given: Given) => Promise<void> {
  return async (...given) => {
    try {
      await action(...given);
    } catch (error) {
      void window.showErrorMessage(withoutLinks(reasonOf(error)));
    }
  };
}
