// The commands that run operations. The operation is on the left, its variables below it, and its answer on the right.
import {
  CodeLens,
  commands,
  Disposable,
  EventEmitter,
  languages,
  Range,
  type TextDocument,
  Uri,
  window,
  workspace,
} from "vscode";
import {
  type Answer,
  CLIENT_COMMANDS,
  type OperationReference,
  type RunOptions,
} from "../../../server/src/lsp/protocol";
import { showSource, tabsOf } from "../editors";
import { reportingFailure } from "../failures";
import type { Server } from "../server";
import { Answers, SHOW_RESOLVER } from "./answers";

const VARIABLES_FILES = { scheme: "file", pattern: "**/balgql/variables/*/*.variables.jsonc" };

/** A lens gives the operation. A menu gives a URI, and the palette nothing: both mean the cursor. */
type Subject = OperationReference | Uri | undefined;

export class Runner implements Disposable {
  private readonly answers = new Answers(({ operation }) => void reportingFailure(() => this.stop(operation))());
  /** By the URI of each file of variables that has been opened. */
  private readonly owners = new Map<string, OperationReference>();
  private readonly ownersChanged = new EventEmitter<void>();
  private readonly registrations: Disposable;

  constructor(private readonly server: Server) {
    this.registrations = Disposable.from(
      this.answers,
      server.onDidChangeAnswer(reportingFailure((answer) => this.show(answer))),
      server.onDidStart(() => this.answers.interrupt()),
      commands.registerCommand(CLIENT_COMMANDS.runOperation, reportingFailure(this.run.bind(this))),
      commands.registerCommand(CLIENT_COMMANDS.stopOperation, reportingFailure(this.stop.bind(this))),
      commands.registerCommand(CLIENT_COMMANDS.editVariables, reportingFailure(this.editVariables.bind(this))),
      commands.registerCommand(SHOW_RESOLVER, reportingFailure(this.showResolver.bind(this))),
      languages.registerCodeLensProvider(VARIABLES_FILES, {
        onDidChangeCodeLenses: this.ownersChanged.event,
        provideCodeLenses: (document) => this.lensesOnVariables(document),
      }),
    );
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private async run(subject: Subject): Promise<void> {
    const operation = this.operationOf(subject);
    // The server reads them from disk.
    for (const document of workspace.textDocuments) {
      if (document.isDirty && languages.match(VARIABLES_FILES, document) > 0) await document.save();
    }
    const options: RunOptions = { announce: true };
    const params = { command: "balgql.runOperation", arguments: [operation, options] };
    await this.server.request("workspace/executeCommand", params);
  }

  private async stop(subject: Subject): Promise<void> {
    const meant = subject instanceof Uri ? this.answers.at(subject)?.operation : subject;
    if (meant) {
      await this.server.execute("balgql.stopOperation", meant);
      return;
    }
    const items = this.answers.running.map(({ name, operation }) => ({ label: name, operation }));
    if (items.length === 0) void window.showInformationMessage("No operation is running.");
    const chosen =
      items.length > 1 ? await window.showQuickPick(items, { placeHolder: "Choose the one to stop" }) : items[0];
    if (chosen) await this.stop(chosen.operation);
  }

  private async editVariables(subject: Subject): Promise<void> {
    const { uri, operation } = await this.server.execute("balgql.editVariables", this.operationOf(subject));
    await this.showVariables(Uri.parse(uri), operation);
  }

  private async showResolver(
    operation: OperationReference,
    { coordinate, location }: Answer["resolvers"][number],
  ): Promise<void> {
    // While the service has errors, the place that it had at the time of the answer is the best there is.
    await showSource((await this.server.execute("balgql.showResolver", { ...operation, coordinate })) ?? location);
  }

  private async show(answer: Answer): Promise<void> {
    this.answers.update(answer);
    if (answer.isNew) await this.answers.reveal(answer);
    if (answer.variables) await this.showVariables(Uri.parse(answer.variables), answer.operation);
  }

  private async showVariables(uri: Uri, operation: OperationReference): Promise<void> {
    this.owners.set(uri.toString(), operation);
    this.ownersChanged.fire();
    const [tab] = [uri, ...[...this.owners.keys()].map((other) => Uri.parse(other))].flatMap(tabsOf);
    if (!tab) await commands.executeCommand("workbench.action.newGroupBelow");
    await window.showTextDocument(uri, { viewColumn: tab?.group.viewColumn, preview: false });
  }

  private lensesOnVariables({ uri }: TextDocument): CodeLens[] {
    const operation = this.owners.get(uri.toString());
    const command = { title: "Run", command: CLIENT_COMMANDS.runOperation, arguments: [operation] };
    return operation ? [new CodeLens(new Range(0, 0, 0, 0), command)] : [];
  }

  private operationOf(subject: Subject): OperationReference {
    if (subject && !(subject instanceof Uri)) return subject;
    const editor = window.activeTextEditor;
    if (!editor) throw new Error("Put the cursor in an operation first.");
    const { uri } = editor.document;
    const { line, character } = editor.selection.active;
    const known = this.answers.at(uri)?.operation ?? this.owners.get(uri.toString());
    return known ?? { uri: uri.toString(), position: { line, character } };
  }
}
