// What the client can do, and what the server offers it in turn.
import {
  CodeActionKind,
  type InitializeParams,
  MarkupKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { DOCUMENT_TOKEN_TYPES } from "../operations/editing/tokenTypes";
import { isTable } from "../project/toml";
import type { CommandName, InitializationOptions } from "./protocol";

export interface ClientSupport {
  options: InitializationOptions;
  hoverMarkup: MarkupKind;
  completionMarkup: MarkupKind;
  snippets: boolean;
  relatedInformation: boolean;
  hierarchicalSymbols: boolean;
  /** Whether it knows the symbol kinds that came after the first eighteen. */
  newerSymbolKinds: boolean;
  codeActionLiterals: boolean;
  documentChanges: boolean;
  showDocument: boolean;
  configuration: boolean;
  configurationRegistration: boolean;
  watcherRegistration: boolean;
  workspaceFolders: boolean;
  refreshes: { codeLens: boolean; inlayHints: boolean };
}

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.balgql`;
export const SCHEMA_ACTION = `${CodeActionKind.Source}.schema`;

const COMMANDS = {
  "balgql.exportSchema": true,
  "balgql.planExport": true,
  "balgql.exportAllSchemas": true,
  "balgql.listServices": true,
  "balgql.showSchema": true,
  "balgql.revealInSchema": true,
  "balgql.findSource": true,
  "balgql.diagram": true,
  "balgql.applyEdit": true,
} satisfies Record<CommandName, true>;

export function supportOf({ capabilities, initializationOptions }: InitializeParams): ClientSupport {
  const { textDocument, workspace, window } = capabilities;
  const completionItem = textDocument?.completion?.completionItem;
  return {
    options: isTable(initializationOptions) ? initializationOptions : {},
    hoverMarkup: markupOf(textDocument?.hover?.contentFormat),
    completionMarkup: markupOf(completionItem?.documentationFormat ?? []),
    snippets: completionItem?.snippetSupport === true,
    relatedInformation: textDocument?.publishDiagnostics?.relatedInformation === true,
    hierarchicalSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    newerSymbolKinds: textDocument?.documentSymbol?.symbolKind?.valueSet !== undefined,
    codeActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    documentChanges: workspace?.workspaceEdit?.documentChanges === true,
    showDocument: window?.showDocument?.support === true,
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

export function serverCapabilities(client: ClientSupport): ServerCapabilities {
  const codeActionKinds = [CodeActionKind.QuickFix, FIX_ALL, SCHEMA_ACTION];
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
    hoverProvider: true,
    completionProvider: { triggerCharacters: [".", ":", "$", "@"] },
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: { label: "Ballerina GraphQL" },
    workspaceSymbolProvider: true,
    codeActionProvider: client.codeActionLiterals ? { codeActionKinds } : true,
    codeLensProvider: { resolveProvider: false },
    inlayHintProvider: true,
    semanticTokensProvider: { legend: { tokenTypes: [...DOCUMENT_TOKEN_TYPES], tokenModifiers: [] }, full: true },
    executeCommandProvider: { commands: Object.keys(COMMANDS), workDoneProgress: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
