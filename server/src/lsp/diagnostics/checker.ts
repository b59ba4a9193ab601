// Keeps the diagnostics of every package with an open file up to date, starting with the one being worked in.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Connection } from "vscode-languageserver/node";
import { type Diagnostic, diagnosticsOf } from "../../features/diagnostics/diagnostics";
import { mayHaveClientCalls } from "../../operations/clients/clue";
import { isGraphqlPath } from "../../operations/files/listing";
import { currentRevision } from "../../project/caches/memo";
import type { Package } from "../../project/package";
import { ParseProgress, parseSome } from "../firstParse";
import type { DiskMonitor } from "../../workspace/diskMonitor";
import type { Workspace } from "../../workspace/workspace";
import type { Configuration } from "../configuration";
import type { Documents } from "../documents";
import type { Messages } from "../messages";
import { OperationFilesChecker } from "./operationFiles";
import type { Publisher } from "./publisher";

interface Parts {
  connection: Connection;
  messages: Messages;
  workspace: Workspace;
  documents: Documents;
  configuration: Configuration;
  publisher: Publisher;
  disk: DiskMonitor;
}

/** The connection takes one turn of the event loop to decode a message, and another to hand it over. */
const TURNS_PER_MESSAGE = 2;

export class Checker {
  /** The revision at which each was last checked. Any change of meaning may concern client code in any package. */
  private checked = new WeakMap<Package, number>();
  private readonly haveServicesParsed = new WeakSet<Package>();
  private readonly edited = new Set<string>();
  private readonly operationFiles: OperationFilesChecker;
  private changes = 0;
  /** The count of changes when the open files last caught up. */
  private settledAt = -1;
  private state: "idle" | "running" | "stopped" = "idle";
  private progress: ParseProgress | undefined;

  constructor(
    private readonly parts: Parts,
    /** Called when the diagnostics of open files have caught up with all changes. */
    private readonly onSettled: () => void,
  ) {
    this.operationFiles = new OperationFilesChecker(parts);
  }

  checkEdited(path: string): void {
    this.edited.add(path);
    this.parts.publisher.acknowledge(path);
    this.wake();
  }

  checkEverything(): void {
    this.checked = new WeakMap();
    this.operationFiles.outdate();
    this.wake();
  }

  stop(): void {
    this.state = "stopped";
  }

  private wake(): void {
    this.changes++;
    if (this.state !== "idle") return;
    this.state = "running";
    this.parts.messages.inBackground("Checking", async () => {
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
    const { changes } = this;
    const subject = this.nextDue();
    if (this.progress && this.progress.subject !== subject) this.endProgress();
    if (!subject || isGraphqlPath(this.parts.documents.allPaths[0] ?? "")) {
      await this.parts.configuration.arrived;
      if (changes !== this.changes || (await this.operationFiles.advanceTo("closed")) || changes !== this.changes)
        return true;
    }
    if (!subject) {
      this.settle();
      if ((await this.operationFiles.advanceTo("done")) || changes !== this.changes) return true;
      if (this.state === "running") this.state = "idle";
      return false;
    }
    if (this.progress?.isCancelled) this.checked.set(subject, currentRevision());
    else if (parseSome(this.parts.workspace, subject)) await this.check(subject);
    else (this.progress ??= new ParseProgress(this.parts.connection, subject)).report();
    return true;
  }

  /** No other package is read until the first that is due has been dealt with. */
  private nextDue(): Package | undefined {
    const { documents, workspace, disk } = this.parts;
    documents.flush();
    if (this.edited.size > 0) disk.lookIfCheap();
    for (const path of this.edited) {
      if (documents.versionOf(path) === undefined) continue;
      this.operationFiles.edited(path);
      if (isGraphqlPath(path)) continue;
      const affected = [
        ...workspace.project.packagesAffectedBy(path),
        ...this.parts.publisher.packagesPointingInto(path),
      ];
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
    const { changes } = this;
    const { configuration, workspace, messages } = this.parts;
    let diagnostics: Diagnostic[] = [];
    await configuration.arrived;
    try {
      if (mayHaveClientCalls(subject) && !this.haveServicesParsed.has(subject))
        await this.parseServices(subject, changes);
      if (changes === this.changes) diagnostics = await diagnosticsOf(workspace, subject);
    } catch (error) {
      messages.logFault(`Checking ${subject.root}`, error);
    }
    if (changes !== this.changes || this.state === "stopped") return;
    this.checked.set(subject, currentRevision());
    this.parts.publisher.publish(subject, diagnostics);
  }

  /** Finding the service for a client's URL reads other packages, which would be parsed all at once. */
  private async parseServices(subject: Package, changes: number): Promise<void> {
    const { workspace } = this.parts;
    const { packagesBehindCalls } = await import("../../operations/clients/documents");
    const isCurrent = (): boolean => changes === this.changes && this.state !== "stopped";
    for (const other of isCurrent() ? packagesBehindCalls(workspace, subject) : []) {
      do await nextTurn();
      while (isCurrent() && !parseSome(workspace, other));
    }
    if (isCurrent()) this.haveServicesParsed.add(subject);
  }

  private endProgress(): void {
    this.progress?.done();
    this.progress = undefined;
  }

  private settle(): void {
    if (this.settledAt === this.changes) return;
    this.settledAt = this.changes;
    const { documents, workspace, publisher } = this.parts;
    const open = new Set(documents.paths.map((path) => workspace.project.packageOf(path)));
    publisher.keepOnly(open);
    this.onSettled();
  }
}
