// The first parse of a package, in slices short enough for other messages to be served in between.
import type { Connection, WorkDoneProgressServerReporter } from "vscode-languageserver/node";
import type { Workspace } from "../workspace/workspace";
import type { Package } from "../project/package";

const SLICE_MS = 15;
/** In characters. Less is parsed before a progress bar could be read. */
const WORTH_A_PROGRESS_BAR = 500_000;

/** From then on, a file that changes is parsed as it does. */
const parsed = new WeakSet<Package>();

/** Parses some more of the package, and says whether it is now ready to be analysed. */
export function parseSome(workspace: Workspace, subject: Package): boolean {
  if (parsed.has(subject)) return true;
  if (!subject.usesGraphql && workspace.settingsFor(subject).syntaxErrors !== "all") return true;
  const deadline = performance.now() + SLICE_MS;
  for (const file of subject.files) {
    if (file.isParsed) continue;
    if (performance.now() > deadline) return false;
    file.parse();
  }
  parsed.add(subject);
  return true;
}

/** Shows how far the parse of a large package has come. */
export class ParseProgress {
  private reporter: WorkDoneProgressServerReporter | undefined;
  private percentage = 0;
  private isDone = false;

  constructor(
    connection: Connection,
    readonly subject: Package,
  ) {
    if (subject.files.reduce((size, { text }) => size + text.length, 0) < WORTH_A_PROGRESS_BAR) return;
    // The parse does not wait for the client's answer, and a client that refuses only goes without.
    connection.window.createWorkDoneProgress().then(
      (reporter) => {
        reporter.begin(`Reading ${subject.manifest?.name ?? "Ballerina source"}`, this.percentage, undefined, true);
        this.reporter = reporter;
        if (this.isDone) reporter.done();
      },
      () => undefined,
    );
  }

  get isCancelled(): boolean {
    return this.reporter?.token.isCancellationRequested === true;
  }

  report(): void {
    const { files } = this.subject;
    const count = files.filter((file) => file.isParsed).length;
    const percentage = Math.floor((100 * count) / files.length);
    if (percentage > this.percentage) this.reporter?.report(percentage, `${count} of ${files.length} files`);
    this.percentage = percentage;
  }

  done(): void {
    this.isDone = true;
    this.reporter?.done();
  }
}
