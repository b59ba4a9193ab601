// Beside the GraphQL Foundation's extension, which checks the same files, no problem shows twice.
import { type Diagnostic, type Disposable, languages, type Uri } from "vscode";
import type { HandleDiagnosticsSignature } from "vscode-languageclient/node";

const THEIR_SOURCE = /^GraphQL: (?:Validation|Syntax)$/;

interface Held {
  all: Diagnostic[];
  shown: Diagnostic[];
  show: HandleDiagnosticsSignature;
}

/**
 * Hides a warning of ours for as long as theirs is on the same line. Leaving whole files to them would lose what only
 * we see: an unsaved service, and files that no graphql-config names.
 */
export class DuplicateFilter implements Disposable {
  private readonly held = new Map<string, Held>();
  private readonly listening = languages.onDidChangeDiagnostics(({ uris }) => {
    for (const uri of uris) this.update(uri);
  });

  /** The language client's middleware. */
  readonly handleDiagnostics = (uri: Uri, all: Diagnostic[], show: HandleDiagnosticsSignature): void => {
    const shown = withoutDuplicates(uri, all);
    if (all.some(isOfOperation)) this.held.set(uri.toString(), { all, shown, show });
    else this.held.delete(uri.toString());
    show(uri, shown);
  };

  /** For when the server that sent them has stopped. */
  forget(): void {
    this.held.clear();
  }

  dispose(): void {
    this.listening.dispose();
  }

  /** Showing ours is a change too, so they are shown again only if they differ. */
  private update(uri: Uri): void {
    const held = this.held.get(uri.toString());
    if (!held) return;
    const shown = withoutDuplicates(uri, held.all);
    if (shown.length === held.shown.length && shown.every((one, index) => one === held.shown[index])) return;
    held.shown = shown;
    held.show(uri, shown);
  }
}

function withoutDuplicates(uri: Uri, ours: Diagnostic[]): Diagnostic[] {
  const theirs = languages.getDiagnostics(uri).filter(({ source = "" }) => THEIR_SOURCE.test(source));
  const lines = new Set(theirs.map(({ range }) => range.start.line));
  // We put what is missing at the end of a file on its last token, and they on its last line.
  const hasSyntaxError = theirs.some(({ source }) => source?.endsWith("Syntax"));
  return ours.filter((one) => !isOfOperation(one) || !(hasSyntaxError || lines.has(one.range.start.line)));
}

function isOfOperation({ code }: Diagnostic): boolean {
  return (typeof code === "object" ? code.value : code) === "INVALID_OPERATION";
}
