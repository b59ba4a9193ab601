// The texts that the editor holds. Edits gather here, and reach the project only when it is next asked.
import type {
  TextDocumentContentChangeEvent,
  TextDocumentItem,
  VersionedTextDocumentIdentifier,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isGraphqlPath } from "../operations/files/listing";
import type { Project } from "../project/project";
import { PREVIEW_SCHEME } from "./protocol";
import { pathOf, type Uris } from "./uris";

export class Documents {
  /** By path. The one that was touched last is last. */
  private readonly texts = new Map<string, TextDocument>();
  private readonly unsent = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly uris: Uris,
    private readonly listener: { onOpen(): void; onEdit(path: string): void; onClose(): void },
  ) {}

  /** Of Ballerina and of GraphQL. The one that the user is working in comes first. */
  get allPaths(): string[] {
    return [...this.texts.keys()].reverse();
  }

  /** Of Ballerina alone, in the same order. */
  get paths(): string[] {
    return this.allPaths.filter((path) => !isGraphqlPath(path));
  }

  versionOf(path: string): number | undefined {
    return this.texts.get(path)?.version;
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    const isBallerina = languageId.toLowerCase() === "ballerina" || uri.endsWith(".bal");
    if (!(isBallerina || isGraphqlPath(pathOf(uri))) || uri.startsWith(`${PREVIEW_SCHEME}:`)) return;
    this.listener.onOpen();
    this.touch(this.uris.learn(uri), TextDocument.create(uri, languageId, version, text));
  }

  change({ uri, version }: VersionedTextDocumentIdentifier, changes: TextDocumentContentChangeEvent[]): void {
    const path = pathOf(uri);
    const document = this.texts.get(path);
    if (document) this.touch(path, TextDocument.update(document, changes, version));
  }

  close(uri: string): void {
    const path = pathOf(uri);
    if (!this.texts.delete(path)) return;
    this.unsent.delete(path);
    this.project.close(path);
    this.listener.onClose();
  }

  /** Brings the project up to date. This moves spans, so offsets taken before it are void. */
  flush(): void {
    for (const path of this.unsent) {
      this.unsent.delete(path);
      const text = this.texts.get(path)?.getText() ?? "";
      if (isGraphqlPath(path)) this.project.setPlainText(path, text);
      else this.project.setText(path, text);
    }
  }

  private touch(path: string, document: TextDocument): void {
    this.texts.delete(path);
    this.texts.set(path, document);
    this.unsent.add(path);
    this.listener.onEdit(path);
  }
}
