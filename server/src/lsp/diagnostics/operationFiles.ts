// Keeps the diagnostics of files of operations up to date, a few files at a time: the open ones, and then the others.
import type { OperationFilesCheck } from "../../features/diagnostics/operationFiles";
import { isGraphqlPath, listInSteps, operationFileAt, pathsUnder } from "../../operations/files/listing";
import { currentRevision } from "../../project/caches/memo";
import { isWithin } from "../../project/paths";
import type { Workspace } from "../../workspace/workspace";
import type { Documents } from "../documents";
import { parseSome } from "../firstParse";
import type { Messages } from "../messages";
import type { Publisher } from "./publisher";

interface Parts {
  messages: Messages;
  workspace: Workspace;
  documents: Documents;
  publisher: Publisher;
}

/** Where a pass has got to, each time that it can be put down. `load` asks for the code that checks. */
type Stage = "load" | "open" | "closed" | "done";

const SLICE_MS = 4;

export class OperationFilesChecker {
  private Check: typeof OperationFilesCheck | undefined;
  private pass: Generator<Stage, void> | undefined;
  private stage: Stage = "open";
  /** A pass is for one meaning of the source, and one set of open files. */
  private stamp = "";
  private hadSyntaxErrors = false;

  constructor(private readonly parts: Parts) {}

  outdate(): void {
    this.pass = undefined;
  }

  /** An edit of Ballerina that changes no meaning matters only if it makes or mends a syntax error. */
  edited(path: string): void {
    if (isGraphqlPath(path) || this.hadSyntaxErrors || this.hasSyntaxErrors(path)) this.outdate();
  }

  /** Does a short piece of work, unless the pass has already got that far. Says whether it did. */
  async advanceTo(goal: "closed" | "done"): Promise<boolean> {
    const stamp = `${currentRevision()} ${this.parts.documents.allPaths.length}`;
    if (!this.pass || this.stamp !== stamp) {
      [this.pass, this.stage, this.stamp] = [this.run(), "open", stamp];
      this.hadSyntaxErrors = this.parts.documents.paths.some((path) => this.hasSyntaxErrors(path));
    }
    const isThere = (): boolean => this.stage === goal || this.stage === "done";
    if (isThere()) return false;
    const deadline = performance.now() + SLICE_MS;
    do this.stage = this.pass.next().value ?? "done";
    while (!isThere() && this.stage !== "load" && performance.now() < deadline);
    if (this.stage !== "load") return !isThere();
    this.Check = (await import("../../features/diagnostics/operationFiles")).OperationFilesCheck;
    this.outdate();
    return true;
  }

  private *run(): Generator<Stage, void> {
    const { workspace, documents, publisher } = this.parts;
    const check = this.Check && new this.Check(workspace);
    const published = new Set(documents.allPaths.filter(isGraphqlPath));
    // A graphql-config anywhere in the workspace may name an open file.
    if (published.size > 0) yield* this.list(workspace.folders, "open");
    for (const path of published) yield* this.checkFile(check, path, "open");
    yield "closed";

    // As with packages, nothing is followed while nothing is open.
    const open = documents.allPaths;
    const folders = open.length > 0 ? workspace.folders : [];
    yield* this.list(folders, "closed");
    for (const path of pathsUnder(workspace, folders).filter((one) => !published.has(one))) {
      const around = check?.packageAround(path);
      if (around === undefined || open.some((one) => isWithin(around, one))) {
        published.add(path);
        yield* this.checkFile(check, path, "closed");
      } else yield "closed";
    }
    const ofConfigs = check?.diagnosticsOfConfigs() ?? [];
    for (const path of new Set(ofConfigs.map(({ place }) => place.file.path))) {
      published.add(path);
      publisher.publishFile(
        path,
        ofConfigs.filter(({ place }) => place.file.path === path),
      );
    }
    publisher.keepOnlyFiles(published);
  }

  private *list(folders: string[], stage: Stage): Generator<Stage, void> {
    for (const folder of folders) {
      for (const steps = listInSteps(this.parts.workspace, folder); !steps.next().done;) yield stage;
    }
  }

  private *checkFile(check: OperationFilesCheck | undefined, path: string, stage: Stage): Generator<Stage, void> {
    const { workspace, publisher, messages } = this.parts;
    const file = operationFileAt(workspace, path);
    if (file && !check) yield "load";
    try {
      for (const subject of (file && check?.packagesBehind(path)) ?? [])
        while (!parseSome(workspace, subject)) yield stage;
      publisher.publishFile(path, (file && check?.diagnosticsOf(file)) ?? []);
    } catch (error) {
      messages.logFault(`Checking ${path}`, error);
    }
    yield stage;
  }

  private hasSyntaxErrors(path: string): boolean {
    const file = this.parts.workspace.project.file(path);
    // With no code loaded there is no file of operations, and no reason to parse.
    return this.Check !== undefined && file.summary.syntaxErrors.length > 0;
  }
}
