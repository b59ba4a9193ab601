// What every request gets: the latest text, cancellation, and an answer whatever goes wrong.
import { basename } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  CancellationToken,
  type Disposable,
  ErrorCodes,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node";
import { RunFailure } from "../features/run/runFailure";
import { isGraphqlPath, operationFileAt } from "../operations/files/listing";
import { reasonOf } from "../project/disk/fileSystem";
import type { Package } from "../project/package";
import { isSourceName } from "../project/project";
import type { SourceFile } from "../project/sourceFile";
import type { TextFile } from "../project/textFile";
import { parseSome } from "./firstParse";
import type { Session } from "./session";
import { pathOf } from "./uris";

export class Request {
  private readonly versions: Map<string, number | undefined>;

  constructor(
    readonly session: Session,
    private readonly token: CancellationToken = CancellationToken.None,
  ) {
    const { documents } = session;
    this.versions = new Map(documents.allPaths.map((path) => [path, documents.versionOf(path)]));
  }

  /** Whether the editor's text of a file is no longer the one that the request came with. */
  hasChanged(path: string): boolean {
    return this.session.documents.versionOf(path) !== this.versions.get(path);
  }

  /** Lets other messages through. Offsets, packages and analyses from before it are void. */
  async pause(): Promise<void> {
    await nextTurn();
    this.resume();
  }

  resume(): void {
    if (this.token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
    this.session.documents.flush();
  }

  onCancellation(listener: () => void): Disposable {
    return this.token.onCancellationRequested(listener);
  }

  /** Takes in what has changed on disk. In a large project, what is asked at each key does not wait for that. */
  lookAtDisk({ isAskedWhileTyping = false } = {}): void {
    this.resume();
    if (isAskedWhileTyping) this.session.disk.lookIfCheap();
    else this.session.disk.look();
  }

  /** Parsed, so that analysing it holds nothing up for long. */
  async packageOf(path: string): Promise<Package> {
    const { workspace } = this.session;
    this.resume();
    while (!parseSome(workspace, workspace.project.packageOf(path))) await this.pause();
    return workspace.project.packageOf(path);
  }

  /** With the packages behind it parsed. Nothing if it is no file of operations. */
  async operationFileAt(path: string): Promise<TextFile | undefined> {
    const { workspace } = this.session;
    this.resume();
    if (!operationFileAt(workspace, path)) return undefined;
    const { OperationFilesCheck } = await import("../features/diagnostics/operationFiles");
    const isParsed = (subject: Package): boolean => parseSome(workspace, subject);
    this.resume();
    while (!new OperationFilesCheck(workspace).packagesBehind(path).every(isParsed)) await this.pause();
    return operationFileAt(workspace, path);
  }

  /** Whether it is Ballerina that the editor holds, or that is on disk. */
  isSource(path: string): boolean {
    const { documents, workspace } = this.session;
    if (documents.versionOf(path) !== undefined) return !isGraphqlPath(path);
    return isSourceName(basename(path)) && workspace.project.environment.fileSystem.stat(path)?.kind === "file";
  }
}

/** A request that cannot be met, with a message for the user. */
export function failure<Data>(message: string, data?: Data): ResponseError<Data> {
  return new ResponseError(LSPErrorCodes.RequestFailed, message, data);
}

/** The answer would be for text that is gone. Clients drop this, or ask again. */
export function modified(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, "The document has changed.");
}

export async function answer<Result>(
  session: Session,
  method: string,
  token: CancellationToken,
  handle: (request: Request) => Result | Promise<Result>,
): Promise<Result> {
  try {
    const request = new Request(session, token);
    request.resume();
    return await handle(request);
  } catch (error) {
    if (error instanceof ResponseError) throw error;
    if (error instanceof RunFailure) throw failure(error.message, error.status && { status: error.status });
    session.messages.logFault(method, error);
    throw new ResponseError(ErrorCodes.InternalError, `This is a fault in balgql: ${reasonOf(error)}`);
  }
}

export interface AnyFile {
  request: Request;
  session: Session;
  file: TextFile;
}

export interface Source extends AnyFile {
  subject: Package;
  file: SourceFile;
}

type Handler<About, Params, Result> = (about: About, params: Params) => Result | Promise<Result>;

/**
 * For a request about one Ballerina document or, given a second handler, about a file of operations. If that is edited
 * meanwhile, the result is dropped.
 */
export function aboutSource<Params extends { textDocument: TextDocumentIdentifier }, Result>(
  handle: Handler<Source, Params, Result>,
  handleOperations?: Handler<AnyFile, Params, Result>,
): (request: Request, params: Params) => Promise<Result | null> {
  return async (request, params) => {
    const { session } = request;
    const path = pathOf(params.textDocument.uri);
    const ifUnchanged = <Value>(value: Value): Value => {
      if (request.hasChanged(path)) throw modified();
      return value;
    };
    if (request.isSource(path)) {
      const subject = ifUnchanged(await request.packageOf(path));
      return ifUnchanged(
        await handle({ request, session, subject, file: session.workspace.project.file(path) }, params),
      );
    }
    const file = handleOperations && ifUnchanged(await request.operationFileAt(path));
    return file ? ifUnchanged(await handleOperations({ request, session, file }, params)) : null;
  };
}

export function offsetOf({ file }: AnyFile, { position }: { position: Position }): number {
  return file.lines.offsetAt(position);
}
