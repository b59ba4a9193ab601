// The open diagrams: one for each service.
import { type Disposable, type Uri, type WebviewPanel, window } from "vscode";
import type { ServiceInfo } from "../../../server/src/lsp/protocol";
import { columnBesideCode } from "../editors";
import type { Server } from "../server";
import type { SavedState } from "./messages";
import { DiagramPanel, titleFor } from "./panel";

const VIEW_TYPE = "ballerinaGraphql.diagram";

export class DiagramPanels implements Disposable {
  private readonly byService = new Map<string, DiagramPanel>();
  private readonly serializer = window.registerWebviewPanelSerializer(VIEW_TYPE, {
    deserializeWebviewPanel: (panel, state: SavedState | undefined) => {
      if (state && !this.byService.has(state.service)) this.adopt(panel, state);
      else panel.dispose();
      return Promise.resolve();
    },
  });

  constructor(
    private readonly server: Server,
    private readonly extension: Uri,
  ) {}

  get active(): DiagramPanel | undefined {
    return [...this.byService.values()].find(({ panel }) => panel.active);
  }

  show(service: ServiceInfo): void {
    const open = this.byService.get(service.id);
    if (open) {
      open.panel.reveal();
      return;
    }
    // Kept alive while hidden, so that it comes back panned and zoomed as it was left.
    const options = { retainContextWhenHidden: true };
    this.adopt(window.createWebviewPanel(VIEW_TYPE, titleFor(service), columnBesideCode(), options), {
      service: service.id,
    });
  }

  dispose(): void {
    this.serializer.dispose();
  }

  private adopt(panel: WebviewPanel, state: SavedState): void {
    this.byService.set(state.service, new DiagramPanel(panel, state, this.server, this.extension));
    panel.onDidDispose(() => this.byService.delete(state.service));
  }
}
