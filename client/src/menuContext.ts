// The context keys that the manifest's menus ask about.
import { commands, Disposable, window, workspace } from "vscode";
import type { Server } from "./server";

export function keepMenuContext(server: Server): Disposable {
  let latest = 0;
  const update = async (): Promise<void> => {
    const document = window.activeTextEditor?.document;
    // While a preview or a diagram has the keyboard, the code beside it keeps its buttons.
    if (document?.languageId !== "ballerina") return;
    const turn = ++latest;
    const services = await server.execute("balgql.listServices", { uri: document.uri.toString() }).catch(() => []);
    if (turn === latest) await setContext("hasService", services.length > 0);
  };
  void setContext("isActive", true);
  return Disposable.from(
    server.onDidStart(update),
    server.onDidChangeSchemas(update),
    window.onDidChangeActiveTextEditor(update),
    // This is how a buffer's change of language is reported.
    workspace.onDidOpenTextDocument((document) => document === window.activeTextEditor?.document && update()),
  );
}

function setContext(key: string, value: boolean): Thenable<unknown> {
  return commands.executeCommand("setContext", `ballerinaGraphql.${key}`, value);
}
