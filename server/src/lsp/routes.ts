// The requests that the server answers. The code of each is read from disk when it is first needed.
import { CodeActionKind, type ServerCapabilities } from "vscode-languageserver/node";
import { TRIGGER_KEYS } from "../features/completion/triggers";
import { DOCUMENT_TOKEN_TYPES } from "../operations/editing/tokenTypes";
import type { ClientSupport } from "./clientSupport";
import { COMMANDS, executeCommand } from "./commands";
import {
  AT_POSITION,
  IN_DOCUMENT,
  IN_RANGE,
  isString,
  listOf,
  oneOf,
  optional,
  type Shape,
  WITH_URI,
} from "./connection/parameters";
import { EXPLAIN_ACTION, FIX_ALL, GET_PREVIEW, RUN_ACTION, SCHEMA_ACTION } from "./protocol";
import { aboutSource, type Request } from "./request";

interface Route {
  params: Shape;
  /** The part of the answer to `initialize` that has clients send this request. */
  offers?: (client: ClientSupport) => ServerCapabilities;
  /** For what is asked rarely, or must be right however large the project is. */
  alwaysLooksAtDisk?: boolean;
  load(): Promise<(request: Request, params: never) => unknown>;
}

export const ROUTES: Record<string, Route> = {
  "textDocument/hover": {
    params: AT_POSITION,
    offers: () => ({ hoverProvider: true }),
    load: async () => (await import("./requests/hover")).hover,
  },
  "textDocument/completion": {
    params: { ...AT_POSITION, context: optional({ triggerCharacter: optional(isString) }) },
    offers: () => ({ completionProvider: { triggerCharacters: TRIGGER_KEYS, resolveProvider: true } }),
    load: async () => (await import("./requests/completion")).completion,
  },
  "completionItem/resolve": {
    params: {
      label: isString,
      data: optional({ ...WITH_URI, module: isString, name: isString, role: oneOf("input", "output") }),
    },
    load: async () => (await import("./requests/completion")).resolveCompletion,
  },
  "textDocument/onTypeFormatting": {
    params: { ...AT_POSITION, ch: isString },
    offers: () => ({
      documentOnTypeFormattingProvider: { firstTriggerCharacter: "\n", moreTriggerCharacter: ["}", ";", "|", "`"] },
    }),
    load: async () => (await import("./requests/onTypeFormatting")).onTypeFormatting,
  },
  "textDocument/definition": {
    params: AT_POSITION,
    offers: () => ({ definitionProvider: true }),
    load: async () => (await import("./requests/definition")).definition,
  },
  "textDocument/references": {
    params: { ...AT_POSITION, context: {} },
    offers: () => ({ referencesProvider: true }),
    alwaysLooksAtDisk: true,
    load: async () => (await import("./requests/references")).references,
  },
  "textDocument/documentSymbol": {
    params: IN_DOCUMENT,
    offers: () => ({ documentSymbolProvider: { label: "Ballerina GraphQL" } }),
    load: async () => (await import("./requests/symbols")).documentSymbols,
  },
  "workspace/symbol": {
    params: { query: isString },
    offers: () => ({ workspaceSymbolProvider: true }),
    alwaysLooksAtDisk: true,
    load: async () => (await import("./requests/symbols")).workspaceSymbols,
  },
  "textDocument/codeAction": {
    params: { ...IN_RANGE, context: { only: optional(listOf(isString)) } },
    offers: ({ codeActionLiterals }) => ({
      codeActionProvider: codeActionLiterals
        ? {
            codeActionKinds: [
              CodeActionKind.QuickFix,
              CodeActionKind.RefactorRewrite,
              FIX_ALL,
              SCHEMA_ACTION,
              EXPLAIN_ACTION,
              RUN_ACTION,
            ],
          }
        : true,
    }),
    load: async () => (await import("./requests/codeActions")).codeActions,
  },
  "textDocument/codeLens": {
    params: IN_DOCUMENT,
    offers: () => ({ codeLensProvider: { resolveProvider: false } }),
    load: async () => (await import("./requests/codeLenses")).codeLenses,
  },
  "textDocument/inlayHint": {
    params: IN_RANGE,
    offers: () => ({ inlayHintProvider: true }),
    load: async () => aboutSource((await import("./requests/inlayHints")).inlayHints),
  },
  "textDocument/semanticTokens/full": {
    params: IN_DOCUMENT,
    offers: () => ({
      semanticTokensProvider: { legend: { tokenTypes: [...DOCUMENT_TOKEN_TYPES], tokenModifiers: [] }, full: true },
    }),
    load: async () => aboutSource((await import("./requests/semanticTokens")).semanticTokens),
  },
  "workspace/executeCommand": {
    params: { command: isString },
    offers: () => ({ executeCommandProvider: { commands: Object.keys(COMMANDS), workDoneProgress: true } }),
    load: () => Promise.resolve(executeCommand),
  },
  [GET_PREVIEW]: {
    params: WITH_URI,
    alwaysLooksAtDisk: true,
    load: async () => (await import("./schemas/previews")).getPreview,
  },
};
