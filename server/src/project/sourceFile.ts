import type { Document } from "../syntax/document";
import type { BallerinaParser } from "../syntax/parser";
import type { FileSummary } from "../syntax/summary";
import { type Content, type Refusal, TextFile } from "./textFile";

/** The import, or a service that lacks it, outside comments and strings. */
const GRAPHQL_IMPORT =
  /^(?:[^/#"`\n]|\/(?!\/))*?\b(?:import\s+ballerina\s*\/\s*graphql|graphql:(?:Listener|Service))\b/m;

/** A `.bal` file, parsed when its summary is first asked for. */
export class SourceFile extends TextFile {
  /** Told after each change of the text. */
  readonly watchers = new Set<() => void>();
  private knownSummary: FileSummary | undefined;
  private knownToImportGraphql: boolean | undefined;
  private readonly document: Document;

  constructor(path: string, content: Content, parser: BallerinaParser) {
    super(path, content);
    this.document = parser.open();
  }

  get summary(): FileSummary {
    return this.parse();
  }

  /** Costs nothing if it is parsed already. */
  parse(): FileSummary {
    return (this.knownSummary ??= this.document.update(this.text));
  }

  /** What the summary leaves out. Each body is read when it is first asked about. */
  get bodies(): Pick<Document, "mentions" | "codeWith" | "codeAt" | "termAt" | "nameUses"> {
    this.parse();
    return this.document;
  }

  get isParsed(): boolean {
    return this.knownSummary !== undefined;
  }

  /** Why the file has no summary to speak of. Parses it. */
  get failure(): Refusal | undefined {
    const message = this.summary.exceededLimit;
    return this.refusal ?? (message === undefined ? undefined : { code: "LIMIT", message });
  }

  /** Answered without parsing, so that packages with no GraphQL cost little. A file never seen may. */
  get mayImportGraphql(): boolean {
    if (this.refusal && this.content.glimpse === undefined) return true;
    const text = this.content.glimpse ?? this.text;
    return (this.knownToImportGraphql ??= text.includes("graphql") && GRAPHQL_IMPORT.test(text));
  }

  open(content: Content): void {
    if (this.differsFrom(content)) this.change(content);
  }

  reload(content: Content): void {
    if (this.differsFrom(content)) this.change(content);
    else this.replaceContent(content);
  }

  private differsFrom({ text, refusal }: Content): boolean {
    return text !== this.text || refusal?.message !== this.refusal?.message;
  }

  private change(content: Content): void {
    this.replaceContent(content);
    this.knownSummary = undefined;
    this.knownToImportGraphql = undefined;
    for (const watcher of this.watchers) watcher();
  }
}
