// Plays an editor to a language server in a process of its own.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type Range,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { ENVIRONMENT, PROBE } from "./measure";

export class Editor {
  private readonly server: ChildProcess;
  private readonly connection: MessageConnection;
  private uri = "";
  private version = 0;
  private onDiagnostics: (count: number) => void = () => undefined;
  private onAnyDiagnostics: (path: string) => void = () => undefined;

  constructor(args: string[], { isProbed = false } = {}) {
    this.server = spawn(process.execPath, [...(isProbed ? ["--expose-gc", "--require", PROBE] : []), ...args], {
      env: ENVIRONMENT,
      stdio: ["pipe", "pipe", "inherit", isProbed ? "ipc" : "ignore"],
    });
    const { stdout, stdin } = this.server;
    if (!stdout || !stdin) throw new Error("The server has no pipes.");
    const reader = new StreamMessageReader(stdout);
    // After a server that is killed between a header and its body, this timer would repeat for ever.
    reader.partialMessageTimeout = 0;
    this.connection = createMessageConnection(reader, new StreamMessageWriter(stdin));
    this.connection.onNotification("textDocument/publishDiagnostics", (published: PublishDiagnosticsParams) => {
      this.onAnyDiagnostics(fileURLToPath(published.uri));
      if (published.uri === this.uri && published.version === this.version)
        this.onDiagnostics(published.diagnostics.length);
    });
    this.connection.listen();
  }

  async initialize(folder: string): Promise<void> {
    const rootUri = pathToFileURL(folder).href;
    const capabilities = { textDocument: { publishDiagnostics: { versionSupport: true, relatedInformation: true } } };
    await this.connection.sendRequest("initialize", { processId: null, rootUri, capabilities });
  }

  /** Gives the number of the file's diagnostics, once they have come. */
  open(path: string): Promise<number> {
    this.uri = pathToFileURL(path).href;
    if (this.version === 0) void this.connection.sendNotification("initialized", {});
    const languageId = path.endsWith(".bal") ? "ballerina" : "graphql";
    const textDocument = { uri: this.uri, languageId, version: ++this.version, text: readFileSync(path, "utf8") };
    return this.diagnosticsAfter("textDocument/didOpen", { textDocument });
  }

  /** Gives the number of the file's diagnostics, once those of the new version have come. By default, the last file. */
  edit(range: Range, text: string, path?: string): Promise<number> {
    if (path) this.uri = pathToFileURL(path).href;
    const textDocument = { uri: this.uri, version: ++this.version };
    return this.diagnosticsAfter("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
  }

  /** Waits until this many files with the extension have had diagnostics, and gives the time to each, in order. */
  nextDiagnostics(count: number, extension: string): Promise<Map<string, number>> {
    const start = performance.now();
    const times = new Map<string, number>();
    return new Promise((resolve) => {
      this.onAnyDiagnostics = (path) => {
        if (path.endsWith(extension) && times.size < count) times.set(path, performance.now() - start);
        if (times.size === count) resolve(times);
      };
    });
  }

  /** After a full collection. */
  async memory(): Promise<NodeJS.MemoryUsage> {
    this.server.send("memory");
    return ((await once(this.server, "message")) as [NodeJS.MemoryUsage])[0];
  }

  async close(): Promise<void> {
    this.connection.dispose();
    this.server.kill();
    await once(this.server, "exit");
  }

  private diagnosticsAfter(method: string, parameters: object): Promise<number> {
    return new Promise((resolve) => {
      this.onDiagnostics = resolve;
      void this.connection.sendNotification(method, parameters);
    });
  }
}
