// Keeps the diagnostics of every package with an open file up to date, starting with the one being worked in.
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Diagnostic, diagnosticsOf } from "../features/diagnostics/diagnostics";
import { currentRevision } from "../project/memo";
import type { Package } from "../project/package";
import { ParseProgress, parseSome } from "./parsing";
import { SCHEMAS_CHANGED } from "./protocol";
import { Publisher } from "./publisher";
import { logFault, type Session } from "./session";

/** The connection takes one turn of the event loop to decode a message, and another to hand it over. */
const TURNS_PER_MESSAGE = 2;

export class Checker {
  private readonly publisher: Publisher;
  /** The revision at which each was last checked. Any change of meaning may concern client code in any package. */
  private checked = new WeakMap<Package, number>();
  private readonly edited = new Set<string>();
  private changes = 0;
  private settledRevision = currentRevision();
  private state: "idle" | "running" | "stopped" = "idle";
  private progress: ParseProgress | undefined;

  constructor(private readonly session: Session) {
    this.publisher = new Publisher(session);
  }

  checkEdited(path: string): void {
    this.edited.add(path);
    this.publisher.acknowledge(path);
    this.wake();
  }

  checkEverything(): void {
    this.checked = new WeakMap();
    this.wake();
  }

  stop(): void {
    this.state = "stopped";
  }

  private wake(): void {
    this.changes++;
    if (this.state !== "idle") return;
    this.state = "running";
    this.session.inBackground("Checking", async () => {
      try {
        do await this.queueDrained();
        while (await this.step());
      } finally {
        if (this.state === "running") this.state = "idle";
      }
    });
  }

  /** There is no delay: this waits only for the changes that have already arrived. */
  private async queueDrained(): Promise<void> {
    for (let seen; seen !== this.changes;) {
      seen = this.changes;
      for (let turn = 0; turn < TURNS_PER_MESSAGE; turn++) await nextTurn();
    }
  }

  /** Does one short piece of work, and says whether there may be more. */
  private async step(): Promise<boolean> {
    if (this.state === "stopped") return false;
    const subject = this.nextDue();
    if (this.progress && this.progress.subject !== subject) this.endProgress();
    if (!subject) {
      this.state = "idle";
      this.settle();
      return false;
    }
    this.session.watching.follow(subject);
    if (this.progress?.isCancelled) this.checked.set(subject, currentRevision());
    else if (parseSome(this.session.workspace, subject)) await this.check(subject);
    else (this.progress ??= new ParseProgress(this.session.connection, subject)).report();
    return true;
  }

  /** No other package is read until the first that is due has been dealt with. */
  private nextDue(): Package | undefined {
    const { documents, workspace } = this.session;
    documents.flush();
    for (const path of this.edited) {
      if (documents.versionOf(path) === undefined) continue;
      const affected = [...workspace.project.packagesAffectedBy(path), ...this.publisher.packagesPointingInto(path)];
      for (const subject of affected) this.checked.delete(subject);
    }
    this.edited.clear();
    for (const path of documents.paths) {
      const subject = workspace.project.packageOf(path);
      if (this.checked.get(subject) !== currentRevision()) return subject;
    }
    return undefined;
  }

  private async check(subject: Package): Promise<void> {
    const { changes, session } = this;
    let diagnostics: Diagnostic[] = [];
    await session.configuration.arrived;
    try {
      if (changes === this.changes) diagnostics = await diagnosticsOf(session.workspace, subject);
    } catch (error) {
      logFault(session.connection, `Checking ${subject.root}`, error);
    }
    if (changes !== this.changes || this.state === "stopped") return;
    this.checked.set(subject, currentRevision());
    this.publisher.publish(subject, diagnostics);
  }

  private endProgress(): void {
    this.progress?.done();
    this.progress = undefined;
  }

  private settle(): void {
    const { session } = this;
    const open = new Set(session.documents.paths.map((path) => session.workspace.project.packageOf(path)));
    this.publisher.keepOnly(open);
    session.watching.keepOnly(open);
    for (const listener of session.onSettled) listener();
    if (this.settledRevision === currentRevision()) return;
    this.settledRevision = currentRevision();
    session.configuration.refreshDecorations();
    if (session.client.options.clientCommands) void session.connection.sendNotification(SCHEMAS_CHANGED);
  }
}
