// Which code answers which request. Each handler is read from disk when it is first needed.
import {
  type CancellationToken,
  CodeActionRequest,
  CodeLensRequest,
  CompletionRequest,
  type DefinitionParams,
  DefinitionRequest,
  type DocumentSymbolParams,
  DocumentSymbolRequest,
  type ExecuteCommandParams,
  ExecuteCommandRequest,
  HoverRequest,
  InlayHintRequest,
  ReferencesRequest,
  SemanticTokensRequest,
  type TextDocumentIdentifier,
  type WorkspaceSymbolParams,
  WorkspaceSymbolRequest,
} from "vscode-languageserver/node";
import { GET_PREVIEW, PREVIEW_CLOSED, type PreviewParams } from "./protocol";
import { aboutSource, answer, type Request, type SourceHandler } from "./request";
import type { Session } from "./session";

export function routeRequests(session: Session): void {
  const { connection } = session;

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- each handler names its own
  function on<Params>(
    { method }: { method: string },
    handle: (request: Request, params: Params) => Promise<unknown>,
  ): void {
    connection.onRequest(method, (params: Params, token: CancellationToken) =>
      answer(session, method, token, (request) => handle(request, params)),
    );
  }

  function onSource<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    route: { method: string },
    load: () => Promise<SourceHandler<Params, Result>>,
  ): void {
    on(route, (request, params: Params) => aboutSource(request, params, load()));
  }

  onSource(HoverRequest, async () => (await import("./handlers/hover")).hover);
  onSource(CompletionRequest, async () => (await import("./handlers/completion")).completion);
  onSource(ReferencesRequest, async () => (await import("./handlers/navigation")).references);
  onSource(CodeActionRequest, async () => (await import("./handlers/codeActions")).codeActions);
  onSource(SemanticTokensRequest, async () => (await import("./handlers/semanticTokens")).semanticTokens);
  onSource(CodeLensRequest, async () => (await import("./handlers/decorations")).codeLenses);
  onSource(InlayHintRequest, async () => (await import("./handlers/decorations")).inlayHints);

  on(DocumentSymbolRequest, async (request, params: DocumentSymbolParams) =>
    (await import("./handlers/symbols")).documentSymbols(request, params),
  );
  on(DefinitionRequest, async (request, params: DefinitionParams) =>
    (await import("./handlers/navigation")).definition(request, params),
  );
  on(WorkspaceSymbolRequest, async (request, params: WorkspaceSymbolParams) =>
    (await import("./handlers/symbols")).workspaceSymbols(request, params),
  );
  on(ExecuteCommandRequest, async (request, params: ExecuteCommandParams) =>
    (await import("./handlers/commands")).executeCommand(request, params),
  );
  on({ method: GET_PREVIEW }, async (request, { uri }: PreviewParams) =>
    (await import("./previews")).previewsOf(session).follow(request, uri),
  );
  connection.onNotification(PREVIEW_CLOSED, ({ uri }: PreviewParams) =>
    session.inBackground(PREVIEW_CLOSED, async () => (await import("./previews")).previewsOf(session).close(uri)),
  );
}
