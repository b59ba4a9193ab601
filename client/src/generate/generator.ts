// Generating a service from a schema, and showing what could not be carried over.
import {
  commands,
  Diagnostic,
  DiagnosticRelatedInformation,
  DiagnosticSeverity,
  Disposable,
  languages,
  Location,
  ProgressLocation,
  Uri,
  window,
  workspace,
} from "vscode";
import { type GenerateArguments, type Remark, withoutLinks } from "../../../server/src/lsp/protocol";
import { toRange } from "../editors";
import type { Server } from "../server";
import { askForRequest } from "./questions";

/** The Problems view is no place for the thousands that a large schema can have. */
const MAX_RELATED = 50;

export class Generator extends Disposable {
  /** They are true of one run, so those of a file go when it is edited. */
  private readonly remarks;

  constructor(private readonly server: Server) {
    const remarks = languages.createDiagnosticCollection("balgql generate");
    const listening = workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) remarks.delete(document.uri);
    });
    super(() => void Disposable.from(remarks, listening).dispose());
    this.remarks = remarks;
  }

  /** A quick fix gives the whole request, a menu the file and the explorer's selection, and the palette nothing. */
  async run(subject?: GenerateArguments | Uri, selection?: unknown): Promise<void> {
    const isRequest = subject !== undefined && "schemas" in subject;
    const selected = isRequest
      ? []
      : (Array.isArray(selection) ? selection : [subject]).filter((one) => one instanceof Uri);
    const request = isRequest ? subject : await askForRequest(this.server, selected);
    if (!request) return;
    const progress = { location: ProgressLocation.Window, title: "Generating from the schema" };
    const result = await window.withProgress(progress, () => this.server.execute("balgql.generate", request));

    const { summary, service, files, warnings, differences } = result;
    const shown = files.find(({ uri }) => uri === service) ?? files[0];
    if (shown) await window.showTextDocument(Uri.parse(shown.uri), { preview: false });
    this.show([...warnings, ...differences]);
    if (warnings.length + differences.length === 0) return void window.showInformationMessage(withoutLinks(summary));
    const count = warnings.length === 1 ? " There is 1 warning." : ` There are ${warnings.length} warnings.`;
    const message = withoutLinks(summary + (warnings.length > 0 ? count : ""));
    void window.showWarningMessage(message, "Show Problems").then(async (answer) => {
      if (answer) await commands.executeCommand("workbench.actions.view.problems");
    });
  }

  private show(remarks: Remark[]): void {
    this.remarks.clear();
    this.remarks.set(remarks.map((remark) => [Uri.parse(remark.location.uri), [toDiagnostic(remark)]]));
  }
}

function toDiagnostic({ location, message, code, related }: Remark): Diagnostic {
  const diagnostic = new Diagnostic(toRange(location.range), message, DiagnosticSeverity.Warning);
  diagnostic.source = "balgql generate";
  diagnostic.code = code;
  diagnostic.relatedInformation = related.slice(0, MAX_RELATED).map((one) => {
    const { uri, range } = one.location;
    return new DiagnosticRelatedInformation(new Location(Uri.parse(uri), toRange(range)), one.message);
  });
  return diagnostic;
}
