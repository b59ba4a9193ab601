import { window } from "vscode";

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Messages quote users' code, and a notification makes `[text](command:…)` a link that runs a command. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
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
