// The live previews that are open: as the client's virtual documents, or as files that are kept up to date.
import { join } from "node:path";
import { URI } from "vscode-uri";
import { remembered } from "../../project/caches/remembered";
import { touches } from "../../project/spans";
import { entryAt } from "../../schema/coordinates";
import { LivePreview } from "../../features/preview/preview";
import { namesInSdl, type SdlName } from "../../features/preview/sdlNames";
import { replaceFile } from "../../host/replaceFile";
import { Lines } from "../../project/lines";
import type { SourcePlace } from "../../schema/model";
import {
  type Position,
  type Preview,
  PREVIEW_CHANGED,
  PREVIEW_CLOSED,
  PREVIEW_SCHEME,
  type PreviewParams,
  type Range,
  type ServiceInfo,
} from "../protocol";
import { failure, Request } from "../request";
import { findService } from "../serviceLookup";
import { perSession, type Session } from "../session";
import { temporaryFolder } from "../temporaryFolder";
import { pathOf } from "../uris";

interface Shown {
  uri: string;
  service: string;
  live: LivePreview;
  preview?: Preview;
  /** Of the text of `preview`, found when they are first needed. */
  names?: SdlName[] | undefined;
  /** Set for a client with no virtual documents. */
  path?: string;
}

const MAX_DELAY_MS = 1000;

export const previewsOf = perSession((session) => new Previews(session));

export function getPreview(request: Request, { uri }: PreviewParams): Promise<Preview> {
  return previewsOf(request.session).follow(request, uri);
}

class Previews {
  /** By the id of the service, or the path of the file. */
  private readonly shown = new Map<string, Shown>();

  private timer: NodeJS.Timeout | undefined;
  private lastCostMs = 0;

  constructor(private readonly session: Session) {
    session.onSettled.add(() => this.scheduleUpdate());
    session.onDispose.add(() => clearTimeout(this.timer));
    // Taken here, with no wait for an import, so that no later message can overtake it.
    session.connection.onNotification(PREVIEW_CLOSED, ({ uri }: PreviewParams) => {
      if (uri.startsWith(`${PREVIEW_SCHEME}:`)) this.shown.delete(URI.parse(uri).query);
    });
  }

  /** The current text of a virtual document, which is followed from now on. */
  async follow(request: Request, uri: string): Promise<Preview> {
    const shown = this.find(uri);
    if (!shown) throw failure(`${uri} is not the preview of a schema.`);
    return this.update(request, shown);
  }

  /** The URI at which this client can see the service's schema. */
  async open(request: Request, { id, previewUri }: ServiceInfo): Promise<string> {
    if (this.session.client.options.virtualDocuments) return previewUri;
    let shown = [...this.shown.values()].find(({ service, path }) => service === id && path !== undefined);
    if (!shown) {
      const path = join(temporaryFolder(this.session), URI.parse(previewUri).path);
      shown = { uri: this.session.uris.of(path), service: id, live: new LivePreview(), path };
      this.shown.set(path, shown);
    }
    await this.update(request, shown);
    return shown.uri;
  }

  isPreview(uri: string): boolean {
    return uri.startsWith(`${PREVIEW_SCHEME}:`) || this.shown.has(pathOf(uri));
  }

  /** As the client was last given it. */
  async textOf(request: Request, uri: string): Promise<string> {
    const shown = this.find(uri);
    return shown ? (shown.preview ?? (await this.update(request, shown))).text : "";
  }

  /** The Ballerina source of the name at a position. */
  async sourceAt(request: Request, uri: string, position: Position): Promise<SourcePlace | undefined> {
    const shown = this.find(uri);
    if (!shown) return undefined;
    const text = await this.textOf(request, uri);
    const offset = new Lines(text).offsetAt(position);
    const name = (shown.names ??= namesInSdl(text)).find((one) => touches(one, offset));
    // The text may be of an older schema, whose places have since been deleted.
    const target = await findService(request, shown.service);
    return name && target && entryAt(target.service.schema, name.coordinate)?.element.place;
  }

  async rangeOf(request: Request, uri: string, coordinate: string): Promise<Range | undefined> {
    const shown = this.find(uri);
    if (!shown) return undefined;
    const { text } = await this.update(request, shown);
    const name = (shown.names ??= namesInSdl(text)).find((one) => one.isDefinition && one.coordinate === coordinate);
    const lines = new Lines(text);
    return name && { start: lines.positionAt(name.start), end: lines.positionAt(name.end) };
  }

  private find(uri: string): Shown | undefined {
    if (!uri.startsWith(`${PREVIEW_SCHEME}:`)) return this.shown.get(pathOf(uri));
    const service = URI.parse(uri).query;
    return remembered(this.shown, service, () => ({ uri, service, live: new LivePreview() }));
  }

  /** Printing a large schema holds up the next diagnostics, so it waits for as long a pause in typing as it takes. */
  private scheduleUpdate(): void {
    clearTimeout(this.timer);
    if (this.shown.size === 0) return;
    const update = (): void => this.session.messages.inBackground("Updating the preview", () => this.updateAll());
    this.timer = setTimeout(update, Math.min(this.lastCostMs, MAX_DELAY_MS));
  }

  private async updateAll(): Promise<void> {
    for (const shown of [...this.shown.values()]) await this.update(new Request(this.session), shown);
  }

  private async update(request: Request, shown: Shown): Promise<Preview> {
    const target = await findService(request, shown.service);
    const start = performance.now();
    const [old, preview] = [shown.preview, shown.live.update(target)];
    if (preview.text === old?.text) return old;
    this.lastCostMs = performance.now() - start;
    if (shown.path !== undefined) replaceFile(shown.path, preview.text);
    else if (old && this.shown.get(shown.service) === shown) {
      void this.session.connection.sendNotification(PREVIEW_CHANGED, { uri: shown.uri });
    }
    shown.names = undefined;
    return (shown.preview = preview);
  }
}
