// What the client can do.
import { type InitializeParams, MarkupKind } from "vscode-languageserver/node";
import { isTable } from "../project/toml";
import type { ClientCommand, InitializationOptions } from "./protocol";

export interface ClientSupport {
  options: InitializationOptions;
  hoverMarkup: MarkupKind;
  completionMarkup: MarkupKind;
  snippets: boolean;
  relatedInformation: boolean;
  codeDescription: boolean;
  hierarchicalSymbols: boolean;
  /** Whether it knows the symbol kinds that came after the first eighteen. */
  newerSymbolKinds: boolean;
  codeActionLiterals: boolean;
  documentChanges: boolean;
  showDocument: boolean;
  /** False only where it is known: clients that do answer questions need not declare it. */
  questions: boolean;
  /** Whether the user sees the error that a command answers with. */
  showsFailures: boolean;
  configuration: boolean;
  configurationRegistration: boolean;
  watcherRegistration: boolean;
  workspaceFolders: boolean;
  refreshes: { codeLens: boolean; inlayHints: boolean };
}

export function supportOf({ capabilities, clientInfo, initializationOptions }: InitializeParams): ClientSupport {
  const { textDocument, workspace, window } = capabilities;
  const completionItem = textDocument?.completion?.completionItem;
  // Helix opens files without declaring that it can, answers no questions, and only logs a command's failure.
  const isHelix = clientInfo?.name === "helix";
  return {
    options: isTable(initializationOptions) ? initializationOptions : {},
    hoverMarkup: markupOf(textDocument?.hover?.contentFormat),
    completionMarkup: markupOf(completionItem?.documentationFormat ?? []),
    snippets: completionItem?.snippetSupport === true,
    relatedInformation: textDocument?.publishDiagnostics?.relatedInformation === true,
    codeDescription: textDocument?.publishDiagnostics?.codeDescriptionSupport === true,
    hierarchicalSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    newerSymbolKinds: textDocument?.documentSymbol?.symbolKind?.valueSet !== undefined,
    codeActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    documentChanges: workspace?.workspaceEdit?.documentChanges === true,
    showDocument: window?.showDocument?.support === true || isHelix,
    questions: window?.showMessage !== undefined || !isHelix,
    showsFailures: !isHelix,
    configuration: workspace?.configuration === true,
    configurationRegistration: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    watcherRegistration: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    workspaceFolders: workspace?.workspaceFolders === true,
    refreshes: {
      codeLens: workspace?.codeLens?.refreshSupport === true,
      inlayHints: workspace?.inlayHint?.refreshSupport === true,
    },
  };
}

function markupOf(formats: MarkupKind[] | undefined): MarkupKind {
  return !formats || formats.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
}

/** Whether the client has its own interface for it. */
export function hasCommand({ options }: ClientSupport, command: ClientCommand): boolean {
  return options.clientCommands?.includes(command) === true;
}
