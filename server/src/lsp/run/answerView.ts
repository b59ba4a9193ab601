// Shows the user how a run is going: in the client's own view, or else in a file and in messages.
import { rename, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { MessageType } from "vscode-languageserver/node";
import type { FailedField } from "../../features/run/errorPaths";
import { transcriptOf, wrapped } from "../../features/run/transcript";
import { hasCommand } from "../clientSupport";
import { type Answer, ANSWER_CHANGED, CLIENT_COMMANDS, type Location, type OperationReference } from "../protocol";
import { keyOf } from "./runs";
import { perSession, type Session } from "../session";
import { showFile } from "../showFile";
import { temporaryFolder } from "../temporaryFolder";
import { pathOf } from "../uris";

export interface Progress {
  state: Answer["state"];
  /** A sentence or two. */
  summary: string;
  json?: string;
  failures?: (FailedField & { location: Location })[];
}

export function hasOwnView({ client }: Session): boolean {
  return hasCommand(client, CLIENT_COMMANDS.runOperation);
}

const folderOf = perSession(temporaryFolder);
/** The one that shows the last run of each operation. An earlier run that ends late must not overwrite it. */
const viewsOf = perSession(() => new Map<string, AnswerView>());

export class AnswerView {
  private static count = 0;
  private readonly serial = ++AnswerView.count;
  private readonly name: string;
  private isShown = false;

  constructor(
    private readonly session: Session,
    private readonly operation: OperationReference,
    /** As in "query Items → http://localhost:9090/library". */
    private readonly heading: string,
  ) {
    this.name = (operation.operationName ?? basename(pathOf(operation.uri))).slice(0, 100);
    viewsOf(session).set(keyOf(operation), this);
  }

  askForVariables(uri: string): void {
    const { session } = this;
    if (hasOwnView(session)) {
      this.notify({ state: "asking", summary: "Fill in the variables, and then choose Run." }, uri);
      return;
    }
    session.messages.tell(MessageType.Info, `Fill in the variables of ${this.name}, save them, and run it again.`);
    showFile(session, "The list of variables", { uri, takeFocus: true });
  }

  async update(progress: Progress): Promise<void> {
    if (viewsOf(this.session).get(keyOf(this.operation)) !== this) return;
    if (hasOwnView(this.session)) this.notify(progress);
    else await this.write(progress);
  }

  private notify(progress: Progress, variables?: string): void {
    const failures = progress.failures ?? [];
    const firstLine = this.headOf(progress).length;
    const answer: Answer = {
      id: keyOf(this.operation),
      name: this.name,
      operation: this.operation,
      state: progress.state,
      isNew: !this.isShown,
      text: this.textOf(progress, basename),
      resolvers: failures.map(({ coordinate, location }, index) => ({ line: firstLine + index, coordinate, location })),
      variables,
    };
    this.isShown = true;
    void this.session.connection.sendNotification(ANSWER_CHANGED, answer);
  }

  /** Many editors do not read a file again by themselves, so each run has its own, opened once it has something. */
  private async write(progress: Progress): Promise<void> {
    const { session, name } = this;
    const { state, summary } = progress;
    if (this.isShown || state === "answered" || state === "streaming") {
      const path = join(folderOf(session), `${name}.${this.serial}.jsonc`);
      await writeFile(
        `${path}.tmp`,
        this.textOf(progress, (whole) => whole),
      );
      await rename(`${path}.tmp`, path);
      if (!this.isShown) showFile(session, "The answer", { uri: session.uris.of(path), takeFocus: false });
      this.isShown = true;
    }
    if (state === "answered" || state === "stopped") session.messages.tell(MessageType.Info, `${name}: ${summary}`);
  }

  private headOf({ state, summary }: Progress): string[] {
    return [this.heading, ...(state === "streaming" ? [summary] : wrapped(summary))];
  }

  private textOf(progress: Progress, spellPath: (path: string) => string): string {
    const { json = "", failures = [] } = progress;
    const remarks = failures.map(({ path, coordinate, location: { uri, range } }) => {
      const place = `${spellPath(pathOf(uri))}:${range.start.line + 1}:${range.start.character + 1}`;
      return `${path} failed in ${coordinate}, at ${place}`;
    });
    return transcriptOf([...this.headOf(progress), ...remarks], json);
  }
}
