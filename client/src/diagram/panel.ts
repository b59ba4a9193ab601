// One service's diagram in a webview.
import { posix } from "node:path";
import { Disposable, Uri, type WebviewPanel, window, workspace } from "vscode";
import type { Diagram } from "../../../server/src/features/diagram/diagram";
import type { ServiceInfo } from "../../../server/src/lsp/protocol";
import { showSource } from "../editors";
import { reasonOf, reportingFailure } from "../failures";
import type { Server } from "../server";
import type { FromPage, SavedState, ToPage } from "./messages";
import { diagramPage } from "./page";

export class DiagramPanel {
  private shown: { service: ServiceInfo; diagram: Diagram; state: SavedState; hasErrors: boolean } | undefined;
  private isDrawing = false;
  private isOutOfDate = false;
  private isDisposed = false;

  constructor(
    readonly panel: WebviewPanel,
    private state: SavedState,
    private readonly server: Server,
    extension: Uri,
  ) {
    const { webview } = panel;
    const urlOf = (file: string): string => webview.asWebviewUri(Uri.joinPath(extension, "dist", file)).toString();
    const subscriptions = Disposable.from(
      webview.onDidReceiveMessage(reportingFailure((message: FromPage) => this.receive(message))),
      server.onDidChangeSchemas(() => this.refresh()),
      server.onDidStart(() => this.refresh()),
    );
    panel.onDidDispose(() => {
      this.isDisposed = true;
      subscriptions.dispose();
    });
    panel.onDidChangeViewState(() => this.isOutOfDate && this.refresh());
    panel.iconPath = Uri.joinPath(extension, "images/icon.png");
    webview.options = {
      enableScripts: true,
      enableForms: false,
      localResourceRoots: [Uri.joinPath(extension, "dist")],
    };
    webview.html = diagramPage(urlOf("webview.js"), urlOf("webview.css"));
  }

  get service(): ServiceInfo | undefined {
    return this.shown?.service;
  }

  /** Saves what is shown, as the command line would draw it. */
  async save(): Promise<void> {
    if (!this.shown) return;
    const { service, diagram } = this.shown;
    const name = `${posix.basename(Uri.parse(service.previewUri).path, ".preview.graphql")}.svg`;
    const source = Uri.parse(service.uri);
    const defaultUri = source.scheme === "untitled" ? undefined : Uri.joinPath(source, "..", name);
    const target = await window.showSaveDialog({ defaultUri, filters: { SVG: ["svg"] } });
    if (target) await workspace.fs.writeFile(target, Buffer.from(diagram.svg));
  }

  private async receive(message: FromPage): Promise<void> {
    const { service } = this.state;
    if (message.kind === "open") {
      const location = await this.server.execute("balgql.findSource", { service, coordinate: message.coordinate });
      if (location) await showSource(location);
      else window.setStatusBarMessage(`${message.coordinate} has no Ballerina source to open.`, 4000);
      return;
    }
    if (message.kind === "focus") this.state = { service, focus: message.focus, depth: message.depth };
    // A page is loaded anew when its panel moves to another window.
    else this.shown = undefined;
    await this.refresh();
  }

  /** One drawing at a time, and none while hidden: however fast the edits come, the last is drawn. */
  private async refresh(): Promise<void> {
    this.isOutOfDate = true;
    if (this.isDrawing) return;
    this.isDrawing = true;
    while (this.isOutOfDate && !this.isDisposed && this.panel.visible) {
      this.isOutOfDate = false;
      await this.draw().catch((error: unknown) => this.post({ kind: "warning", warning: reasonOf(error) }));
    }
    this.isDrawing = false;
  }

  private async draw(): Promise<void> {
    const { state, shown } = this;
    const { service: id, ...options } = state;
    const result = await this.server.execute("balgql.diagram", { service: id, options });
    if (this.isDisposed) return;
    if (result.hasErrors && shown?.state === state && !shown.hasErrors) {
      this.post({ kind: "warning", warning: "The code has errors. This is the last good diagram." });
      return;
    }
    const diagram = result.diagram as Diagram;
    this.shown = { ...result, diagram, state };
    this.panel.title = titleFor(result.service);
    this.post({
      kind: "picture",
      picture: diagram,
      state: { ...state, focus: diagram.focus },
      warning: result.hasErrors ? "The code has errors, so parts of this diagram may be missing." : undefined,
    });
  }

  private post(message: ToPage): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }
}

export function titleFor({ label }: ServiceInfo): string {
  return `Diagram of ${label}`;
}
