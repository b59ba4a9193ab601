// All that a client needs beyond standard LSP. It imports nothing, so that a client can bundle it.

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Location {
  uri: string;
  range: Range;
}

/** The section that the server asks for with `workspace/configuration`. */
export const SETTINGS_SECTION = "ballerinaGraphql";

export interface InitializationOptions {
  /** The settings of `SETTINGS_SECTION`. Given here, they spare the first diagnostics a round trip. */
  settings?: Record<string, unknown>;
  /** Those that the client implements. Lenses and code actions then name them, and not the server's commands. */
  clientCommands?: ClientCommand[];
  /** The client shows documents of `PREVIEW_SCHEME`. Any other client is shown a generated file. */
  virtualDocuments?: boolean;
  /** There is then no export on save, and no operation is run. See `TRUST_GRANTED`. */
  untrustedWorkspace?: boolean;
}

/** The kinds of code action beyond quick fixes. */
export const FIX_ALL = "source.fixAll.balgql";
export const SCHEMA_ACTION = "source.schema";
export const EXPLAIN_ACTION = "source.explain";
export const RUN_ACTION = "source.run";

/** Commands with a client's own interface. */
export const CLIENT_COMMANDS = {
  /** This and the next two are called with a `ServiceReference`. */
  showSchema: "ballerinaGraphql.showSchema",
  exportSchema: "ballerinaGraphql.exportSchema",
  showDiagram: "ballerinaGraphql.showDiagram",
  /** Called with `GenerateArguments`. */
  generate: "ballerinaGraphql.generateService",
  /** This and the next two are called with an `OperationReference`. A client that has this one gets `ANSWER_CHANGED`. */
  runOperation: "ballerinaGraphql.runOperation",
  stopOperation: "ballerinaGraphql.stopOperation",
  editVariables: "ballerinaGraphql.editVariables",
} as const;

export type ClientCommand = (typeof CLIENT_COMMANDS)[keyof typeof CLIENT_COMMANDS];

/** Names services. With `uri` alone: those of that file or, if it has none, of its package; or those below a folder. */
export interface ServiceSelector {
  uri: string;
  /** Picks by base path. */
  basePath?: string;
  /** Picks by `ServiceInfo.id`. */
  service?: string;
}

export interface ServiceReference {
  uri: string;
  service: string;
  /** The part of the schema to show, such as `Book` or `Query.book`. */
  coordinate?: string | undefined;
}

export interface ServiceInfo extends Location {
  /** Opaque. It outlives edits and restarts of the server. */
  id: string;
  /** Its base path, or the variable that holds it. */
  label: string;
  /** Its counts, as in "3 queries, 1 mutation, 9 types". */
  detail: string;
  /** The word `service`; `range` is the whole declaration. */
  selectionRange: Range;
  /** A document of `PREVIEW_SCHEME`. */
  previewUri: string;
}

export interface ExportArguments extends ServiceSelector {
  /** A `file:` URI, or a path, which may be relative to the package. By default `schemaFolder`, else the package. */
  outputDir?: string;
  /** True stands for `ifExists: "overwrite"`, and false for `"keepBoth"`. */
  overwrite?: boolean;
  /** By default it is overwritten. `ask` uses `window/showMessageRequest`, unless the file would not change. */
  ifExists?: "overwrite" | "keepBoth" | "ask";
  /** Has the server tell the user what was written and what was refused, for callers that drop the answer. */
  announce?: boolean;
}

/** Why a service has no schema file. */
export interface Refusal {
  service: ServiceInfo;
  /** A whole sentence or two, which names the service, the place and the cause. */
  message: string;
  /** The first fault. */
  location: Location;
}

export interface ExportResult {
  files: string[];
  /** Absent if there are none. */
  refusals?: Refusal[];
}

export interface PlannedExport {
  service: ServiceInfo;
  /** The URI to be written. Absent for a buffer with no file, unless `outputDir` is given. */
  file?: string;
  exists: boolean;
  /** The file already holds this very text, so there is nothing to ask about. */
  isUnchanged: boolean;
  refusal?: Refusal;
}

export const SCALAR_TYPES = ["string", "int", "float", "decimal", "boolean", "id", "upload"] as const;

export interface GenerateArguments {
  /** The URIs of SDL or introspection JSON, which together are one schema. */
  schemas: string[];
  /** The URI of a folder, which need not exist, or of the file of a service. */
  output: string;
  /** That of a new service, or of the one that is meant among several. */
  basePath?: string;
  /** Picks among the services of `output` by `ServiceInfo.id`. */
  service?: string;
  useRecords?: boolean;
  /** By the names of custom scalars. */
  scalars?: Record<string, (typeof SCALAR_TYPES)[number]>;
  /** Only gives the answer. */
  dryRun?: boolean;
  /** Has the server tell the user the outcome, for callers that drop the answer. */
  announce?: boolean;
}

export interface Remark {
  code: string;
  message: string;
  location: Location;
  related: { location: Location; message: string }[];
}

export interface GenerateResult {
  /** A sentence or two for the user. */
  summary: string;
  /** The URI of the service's file. */
  service: string;
  files: { uri: string; isNew: boolean }[];
  /** New types, and new parts of others, as in `Book` and `Query.book(id:)`. */
  added: string[];
  customScalars: string[];
  /** One for each way in which the service will not be, or do, what the schema says. */
  warnings: Remark[];
  /** What is left for the user to change in the code. */
  differences: Remark[];
}

/** A place in the preview of a service. */
export interface PreviewLocation extends Location {
  service: ServiceInfo;
}

export interface TryArguments {
  /** A `ServiceInfo.id`. */
  service: string;
  kind: "query" | "mutation" | "subscription";
  /** The name of the field, or each segment of a hierarchical path. */
  path: string[];
}

/** An operation in a file of operations or in a client's call. With `uri` alone, the only one of that file. */
export interface OperationReference {
  uri: string;
  operationName?: string | undefined;
  position?: Position | undefined;
}

export interface RunArguments extends OperationReference {
  /** By default, those that were last given, or else those that the user has filled in. */
  variables?: Record<string, unknown>;
  url?: string;
  /** They take the place of those in the settings. */
  headers?: Record<string, string>;
}

/** A second argument of `balgql.runOperation`, as lenses and code actions give it. */
export interface RunOptions {
  /**
   * Has the server ask for variables and show the answer, for callers that drop it. The command then answers null if
   * nothing was sent, or if the run goes on for over a second.
   */
  announce: boolean;
}

export interface RunResult {
  /** Of HTTP, and so 101 for a subscription. */
  status: number;
  /** For a subscription, the list of its last events. */
  body: unknown;
}

/** What a client with its own view shows of a run. */
export interface Answer {
  /** The same for each run of one operation. */
  id: string;
  name: string;
  operation: OperationReference;
  state: "asking" | "waiting" | "streaming" | "answered" | "stopped" | "failed";
  /** True for the first notice of a run, which is the time to bring it into sight. */
  isNew: boolean;
  /** JSON with comments. */
  text: string;
  /** The lines of `text` that name a field that failed. */
  resolvers: { line: number; coordinate: string; location: Location }[];
  /** While it is asking, the URI of the file to fill in. */
  variables?: string | undefined;
}

/** The commands of `workspace/executeCommand`. Each takes one argument. */
export interface Commands {
  /** Fails, with a message for the user, if every service is refused. Its `data` is then an `ExportResult`. */
  "balgql.exportSchema": { argument: ExportArguments; result: ExportResult };
  /** What `balgql.exportSchema` would do with the same argument. Writes nothing. */
  "balgql.planExport": { argument: ExportArguments; result: PlannedExport[] };
  /** Every service of the workspace. Reports to the request's `workDoneToken`, and stops when it is cancelled. */
  "balgql.exportAllSchemas": {
    argument: Omit<ExportArguments, keyof ServiceSelector> | undefined;
    result: ExportResult;
  };
  /** New files are written, and others are edited through `workspace/applyEdit`. Fails with a message for the user. */
  "balgql.generate": { argument: GenerateArguments; result: GenerateResult };
  /** With no argument, those of the whole workspace. */
  "balgql.listServices": { argument: ServiceSelector | undefined; result: ServiceInfo[] };
  /** A client with `virtualDocuments` opens the answer itself. Any other gets `window/showDocument` too. */
  "balgql.showSchema": {
    argument: ServiceSelector & Pick<ServiceReference, "coordinate">;
    result: { uri: string; range?: Range | undefined };
  };
  /** Shows the page of a diagnostic code with `window/showDocument`. It is the page that `codeDescription` links to. */
  "balgql.explain": { argument: { code: string }; result: { uri: string } };
  /** Where the Ballerina code at a position is in each schema that has it. Shown like `balgql.showSchema`. */
  "balgql.revealInSchema": { argument: { uri: string; position: Position }; result: PreviewLocation[] };
  /** The Ballerina source of `Book`, `Book.title` or `Query.book(id:)`. */
  "balgql.findSource": { argument: { service: string; coordinate: string }; result: Location | null };
  /** `options` and `diagram` are those of `features/diagram`. */
  "balgql.diagram": {
    argument: { service: string; options?: Record<string, unknown> };
    result: { service: ServiceInfo; diagram: unknown; hasErrors: boolean };
  };
  /** Writes an operation for a root resolver to a file outside the project, and shows it with `window/showDocument`. */
  "balgql.tryResolver": { argument: TryArguments; result: { uri: string } };
  /** A subscription answers when it ends, is stopped or is cancelled. Null only with `RunOptions`. */
  "balgql.runOperation": { argument: RunArguments; result: RunResult | null };
  /** It goes by `uri` and `operationName`. */
  "balgql.stopOperation": { argument: OperationReference; result: null };
  /** The file of an operation's variables, which is shown unless the client has its own view of answers. */
  "balgql.editVariables": { argument: OperationReference; result: { uri: string; operation: OperationReference } };
  /** The source of a field, such as `Book.title`, in the service that an operation is for. `announce` shows it. */
  "balgql.showResolver": {
    argument: OperationReference & { coordinate: string; announce?: boolean };
    result: Location | null;
  };
  /** Sends a `WorkspaceEdit` back through `workspace/applyEdit`, for clients whose code actions are only commands. */
  "balgql.applyEdit": { argument: object; result: null };
}

export type CommandName = keyof Commands;

/**
 * The live preview is a read-only document of this scheme, such as `schema_shop.preview.graphql`. Definitions and
 * document symbols work in it whether or not the client sends `textDocument/didOpen` for it.
 */
export const PREVIEW_SCHEME = "ballerina-graphql";

export interface PreviewParams {
  uri: string;
}

export interface Preview {
  /** Its first line is always a comment that gives the state, so a change of state shifts no line. */
  text: string;
  /** The code is broken, and this is the last good schema or, if there has been none, as much as is known. */
  isStale: boolean;
  /** Why it is stale. */
  reason?: string;
}

/** Request, `PreviewParams` → `Preview`. From then on the server follows that preview. */
export const GET_PREVIEW = "balgql/preview";
/** Notification from the server, `PreviewParams`: a preview that it follows has a new text. Ask again. */
export const PREVIEW_CHANGED = "balgql/previewChanged";
/** Notification from the client, `PreviewParams`: stop following. */
export const PREVIEW_CLOSED = "balgql/previewClosed";

/** Notification from the server, with no parameters: an edit has changed some meaning, so a diagram may be old. */
export const SCHEMAS_CHANGED = "balgql/schemasChanged";
/** Notification from the server, `Answer`. */
export const ANSWER_CHANGED = "balgql/answerChanged";
/** Notification from the client, with no parameters: undoes `untrustedWorkspace`. */
export const TRUST_GRANTED = "balgql/trustGranted";

/** Messages quote users' text, and a notification in VS Code makes `[text](command:…)` a link that runs a command. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
