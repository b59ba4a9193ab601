// The language server, for as long as the extension is active: it may be restarted under its users.
import { type CancellationToken, EventEmitter, type LogOutputChannel, workspace } from "vscode";
import {
  type DocumentSelector,
  LanguageClient,
  type Middleware,
  RevealOutputChannelOn,
  State,
  TransportKind,
  WorkDoneProgress,
} from "vscode-languageclient/node";
import {
  type Answer,
  ANSWER_CHANGED,
  CLIENT_COMMANDS,
  type CommandName,
  type Commands,
  type InitializationOptions,
  PREVIEW_CHANGED,
  PREVIEW_SCHEME,
  type PreviewParams,
  SCHEMAS_CHANGED,
  SETTINGS_SECTION,
} from "../../server/src/lsp/protocol";
import { fitRelatedPlaces, hasRoomFor } from "./hoverRoom";
import { linkToExplanation } from "./manual";
import type { DuplicateFilter } from "./otherExtension";

interface Watch {
  token: CancellationToken;
  onProgress(message: string | undefined): void;
}

export class Server {
  private readonly started = new EventEmitter<void>();
  private readonly schemasChanged = new EventEmitter<void>();
  private readonly previewChanged = new EventEmitter<string>();
  private readonly answerChanged = new EventEmitter<Answer>();
  /** After a restart too, whether asked for or following a crash. A new server remembers nothing. */
  readonly onDidStart = this.started.event;
  readonly onDidChangeSchemas = this.schemasChanged.event;
  readonly onDidChangePreview = this.previewChanged.event;
  readonly onDidChangeAnswer = this.answerChanged.event;

  /** Starts and stops queue up here, and requests wait for them. */
  private current: Promise<LanguageClient | undefined> = Promise.resolve(undefined);
  private progressTokens = 0;

  constructor(
    private readonly module: string,
    private readonly log: LogOutputChannel,
    private readonly duplicates: DuplicateFilter,
  ) {}

  /** Stops the one that runs, if any. */
  async start(): Promise<void> {
    await (this.current = this.stop().then(() => this.launch()));
  }

  async stop(): Promise<void> {
    const client = await this.current;
    // The client logs a server that does not answer, and ends its process.
    await client?.dispose().catch(() => undefined);
  }

  async execute<Name extends CommandName>(
    command: Name,
    argument: Commands[Name]["argument"],
    watch?: Watch,
  ): Promise<Commands[Name]["result"]> {
    const client = await this.running();
    const params = { command, arguments: argument ? [argument] : [] };
    if (!watch) return client.sendRequest("workspace/executeCommand", params);

    const workDoneToken = `${command} ${++this.progressTokens}`;
    const listening = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind === "report") watch.onProgress(step.message);
    });
    try {
      return await client.sendRequest("workspace/executeCommand", { ...params, workDoneToken }, watch.token);
    } finally {
      listening.dispose();
    }
  }

  async request<Result>(method: string, params: object, token?: CancellationToken): Promise<Result> {
    const client = await this.running();
    return token ? client.sendRequest(method, params, token) : client.sendRequest(method, params);
  }

  /** A server that is not running has no use for it. */
  async notify(method: string, params?: object): Promise<void> {
    const client = await this.current;
    if (client?.isRunning()) await client.sendNotification(method, params);
  }

  private async running(): Promise<LanguageClient> {
    const client = await this.current;
    if (client && (client.state === State.Running || client.state === State.Starting)) return client;
    throw new Error('The language server is not running. Run "Ballerina GraphQL: Restart Language Server".');
  }

  private async launch(): Promise<LanguageClient | undefined> {
    const client = new LanguageClient(
      SETTINGS_SECTION,
      this.log.name,
      { module: this.module, args: ["lsp"], transport: TransportKind.stdio },
      {
        documentSelector: servedDocuments(),
        initializationOptions,
        markdown: { isTrusted: { enabledCommands: [CLIENT_COMMANDS.showSchema] } },
        middleware: middlewareWith(this.duplicates),
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
      },
    );
    client.onNotification(SCHEMAS_CHANGED, () => this.schemasChanged.fire());
    client.onNotification(PREVIEW_CHANGED, ({ uri }: PreviewParams) => this.previewChanged.fire(uri));
    client.onNotification(ANSWER_CHANGED, (answer: Answer) => this.answerChanged.fire(answer));
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) this.duplicates.forget();
      if (newState !== State.Running) return;
      this.log.info("The language server has started.");
      this.started.fire();
    });
    // The client tells the user of a start that fails.
    return client.start().then(
      () => client,
      () => undefined,
    );
  }
}

function middlewareWith(duplicates: DuplicateFilter): Middleware {
  return {
    handleDiagnostics(uri, diagnostics, show) {
      diagnostics.forEach(linkToExplanation);
      fitRelatedPlaces(diagnostics);
      duplicates.handleDiagnostics(uri, diagnostics, show);
    },
    async provideHover(document, position, token, next) {
      const hover = await next(document, position, token);
      return hover && hasRoomFor(hover, document.uri, position) ? hover : undefined;
    },
  };
}

/** Not every scheme: the old side of a diff would have each of its problems listed a second time. */
function servedDocuments(): DocumentSelector {
  const schemes = new Set(["file", "untitled", ...(workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme)]);
  const sources = [...schemes].flatMap((scheme) => ["ballerina", "graphql"].map((language) => ({ language, scheme })));
  return [...sources, { scheme: PREVIEW_SCHEME }];
}

function initializationOptions(): InitializationOptions {
  return {
    settings: workspace.getConfiguration().get(SETTINGS_SECTION),
    clientCommands: Object.values(CLIENT_COMMANDS),
    virtualDocuments: true,
    untrustedWorkspace: !workspace.isTrusted,
  };
}
