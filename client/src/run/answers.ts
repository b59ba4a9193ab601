// The read-only documents that show what has come of each run.
import {
  CodeLens,
  commands,
  Disposable,
  EventEmitter,
  languages,
  Range,
  StatusBarAlignment,
  Uri,
  ViewColumn,
  window,
  workspace,
} from "vscode";
import { type Answer, CLIENT_COMMANDS } from "../../../server/src/lsp/protocol";
import { tabsOf } from "../editors";

const SCHEME = "ballerina-graphql-answer";
/** Called with an `OperationReference` and an entry of `Answer.resolvers`. */
export const SHOW_RESOLVER = "ballerinaGraphql.showResolver";

export class Answers implements Disposable {
  private readonly byUri = new Map<string, Answer>();
  private readonly textChanged = new EventEmitter<Uri>();
  private readonly lensesChanged = new EventEmitter<void>();
  private readonly status = window.createStatusBarItem("runningOperations", StatusBarAlignment.Left);
  private readonly registrations: Disposable;

  constructor(onAbandoned: (answer: Answer) => void) {
    this.status.name = "Ballerina GraphQL Operations";
    this.status.tooltip = "Stop";
    this.status.command = CLIENT_COMMANDS.stopOperation;
    this.registrations = Disposable.from(
      this.status,
      workspace.registerTextDocumentContentProvider(SCHEME, {
        onDidChange: this.textChanged.event,
        provideTextDocumentContent: (uri) =>
          this.at(uri)?.text ?? "// This answer was not kept. Run the operation again.\n",
      }),
      languages.registerCodeLensProvider(
        { scheme: SCHEME },
        { onDidChangeCodeLenses: this.lensesChanged.event, provideCodeLenses: ({ uri }) => lensesOn(this.at(uri)) },
      ),
      window.tabGroups.onDidChangeTabs(({ closed }) => {
        const isClosed = (answer: Answer): boolean => closed.length > 0 && tabsOf(uriOf(answer)).length === 0;
        for (const answer of this.running) if (answer.state === "streaming" && isClosed(answer)) onAbandoned(answer);
      }),
      // VS Code drops a change that comes while it is opening the document, as a quick answer does.
      workspace.onDidOpenTextDocument(({ uri }) => {
        if (this.at(uri)) this.textChanged.fire(uri);
      }),
      workspace.onDidCloseTextDocument(({ uri }) => {
        const answer = this.at(uri);
        if (answer && !isRunning(answer) && tabsOf(uri).length === 0) this.byUri.delete(uri.toString());
      }),
    );
  }

  get running(): Answer[] {
    return [...this.byUri.values()].filter(isRunning);
  }

  at(uri: Uri): Answer | undefined {
    return this.byUri.get(uri.toString());
  }

  update(answer: Answer): void {
    const uri = uriOf(answer);
    this.byUri.set(uri.toString(), answer);
    this.textChanged.fire(uri);
    this.lensesChanged.fire();
    const names = this.running.map(({ name }) => name);
    // VS Code puts lenses off while a text keeps changing, so a stream has a button to stop it too.
    void commands.executeCommand("setContext", "ballerinaGraphql.runningAnswers", names.map(fileNameOf));
    this.status.text = `$(sync~spin) ${names.length > 1 ? `${names.length} operations` : names.join()}`;
    if (names.length > 0) this.status.show();
    else this.status.hide();
  }

  /** Where other answers are, or else beside the operation. The keyboard stays where it is. */
  async reveal(answer: Answer): Promise<void> {
    const uri = uriOf(answer);
    const tabs = [uri, ...[...this.byUri.values()].map(uriOf)].flatMap(tabsOf);
    const viewColumn = tabs[0]?.group.viewColumn ?? ViewColumn.Beside;
    await window.showTextDocument(uri, { viewColumn, preserveFocus: true, preview: false });
  }

  /** A server that has been restarted sends no end to the runs of the old one. */
  interrupt(): void {
    for (const answer of this.running) {
      const text = answer.text.replace(/\n.*/, "\n// Stopped, because the language server was restarted.");
      this.update({ ...answer, state: "stopped", text });
    }
  }

  dispose(): void {
    this.registrations.dispose();
  }
}

function isRunning({ state }: Answer): boolean {
  return state === "waiting" || state === "streaming";
}

function fileNameOf(name: string): string {
  return `${name}.answer.jsonc`;
}

function uriOf({ id, name }: Answer): Uri {
  return Uri.from({ scheme: SCHEME, path: `/${fileNameOf(name)}`, query: id });
}

function lensesOn(answer: Answer | undefined): CodeLens[] {
  if (!answer) return [];
  const { operation, state, resolvers } = answer;
  const lens = (line: number, title: string, command: string, ...rest: unknown[]): CodeLens =>
    new CodeLens(new Range(line, 0, line, 0), { title, command, arguments: [operation, ...rest] });
  return [
    isRunning(answer)
      ? lens(0, "Stop", CLIENT_COMMANDS.stopOperation)
      : lens(0, state === "asking" ? "Run" : "Run Again", CLIENT_COMMANDS.runOperation),
    ...resolvers.map((one) => lens(one.line, `Go to ${one.coordinate}`, SHOW_RESOLVER, one)),
  ];
}
