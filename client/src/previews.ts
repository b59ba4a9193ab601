// The read-only SDL documents that follow the code.
import {
  type CancellationToken,
  Disposable,
  EventEmitter,
  FileDecoration,
  languages,
  type Range,
  StatusBarAlignment,
  type TextDocument,
  ThemeColor,
  Uri,
  window,
  workspace,
} from "vscode";
import { GET_PREVIEW, type Preview, PREVIEW_CLOSED, PREVIEW_SCHEME } from "../../server/src/lsp/protocol";
import { columnBesideCode, isPreview, tabsOf } from "./editors";
import type { Server } from "./server";

export class Previews implements Disposable {
  private readonly textChanged = new EventEmitter<Uri>();
  private readonly stateChanged = new EventEmitter<Uri>();
  /** Why each stale preview is so. Its first line says that too, but may be scrolled out of sight. */
  private readonly staleness = new Map<string, string>();
  private readonly status = window.createStatusBarItem("stalePreview", StatusBarAlignment.Left);
  private readonly registrations: Disposable;

  constructor(private readonly server: Server) {
    this.status.name = "Ballerina GraphQL Preview";
    this.status.text = "$(history) Schema preview is out of date";
    this.status.backgroundColor = new ThemeColor("statusBarItem.warningBackground");
    this.status.command = "workbench.actions.view.problems";
    this.registrations = Disposable.from(
      this.status,
      workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, {
        onDidChange: this.textChanged.event,
        provideTextDocumentContent: (uri, token) => this.textOf(uri, token),
      }),
      window.registerFileDecorationProvider({
        onDidChangeFileDecorations: this.stateChanged.event,
        provideFileDecoration: (uri) => this.decorationOf(uri),
      }),
      server.onDidChangePreview((uri) => this.textChanged.fire(Uri.parse(uri))),
      server.onDidStart(() => this.refreshAll()),
      // VS Code drops a change that comes while it is opening the document.
      workspace.onDidOpenTextDocument(({ uri }) => {
        if (isPreview(uri)) this.textChanged.fire(uri);
      }),
      workspace.onDidCloseTextDocument((document) => this.closed(document)),
      window.onDidChangeVisibleTextEditors(() => this.updateStatus()),
    );
  }

  /** Beside the code. The keyboard stays in the code, unless there is a selection to go to. */
  async show(previewUri: string, selection?: Range): Promise<void> {
    const uri = Uri.parse(previewUri);
    const document = await workspace.openTextDocument(uri);
    if (document.languageId !== "graphql") await languages.setTextDocumentLanguage(document, "graphql");
    const viewColumn = tabsOf(uri)[0]?.group.viewColumn ?? columnBesideCode();
    await window.showTextDocument(uri, { viewColumn, selection, preserveFocus: !selection, preview: false });
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private async textOf(uri: Uri, token: CancellationToken): Promise<string> {
    const { text, isStale, reason } = await this.server.request<Preview>(GET_PREVIEW, { uri: uri.toString() }, token);
    if (isStale) this.staleness.set(uri.toString(), reason ?? "The code has errors.");
    else this.staleness.delete(uri.toString());
    this.stateChanged.fire(uri);
    this.updateStatus();
    return text;
  }

  private decorationOf(uri: Uri): FileDecoration | undefined {
    if (!this.staleness.has(uri.toString())) return undefined;
    return new FileDecoration("!", "Out of date", new ThemeColor("list.warningForeground"));
  }

  private updateStatus(): void {
    const reasons = window.visibleTextEditors.map(({ document }) => this.staleness.get(document.uri.toString()));
    this.status.tooltip = reasons.find(Boolean);
    if (this.status.tooltip) this.status.show();
    else this.status.hide();
  }

  private refreshAll(): void {
    for (const { uri } of workspace.textDocuments) if (isPreview(uri)) this.textChanged.fire(uri);
  }

  private closed({ uri, isClosed }: TextDocument): void {
    // A change of language is reported as a close too.
    if (!isPreview(uri) || !isClosed) return;
    this.staleness.delete(uri.toString());
    void this.server.notify(PREVIEW_CLOSED, { uri: uri.toString() });
  }
}
