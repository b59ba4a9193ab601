// What programs give and get. This file is published as it stands, so it imports nothing.

export type Severity = "error" | "warning" | "information" | "hint";

export interface Options {
  /** The folder that paths start at, both those given and those in results. By default the working folder. */
  cwd?: string;
}

/** These override `balgql.toml`, as the options of `balgql check` do. */
export interface CheckOptions extends Options {
  /** A severity for each code that is named, as in `{ PARAMETER_ORDER: "off" }`. */
  rules?: Record<string, Severity | "off">;
  /** By default `"graphql"`: only in packages that import `ballerina/graphql`. */
  syntaxErrors?: "graphql" | "all" | "off";
  /** `false` leaves out what `bal build` reports itself. */
  compilerDiagnostics?: boolean;
}

export interface ExportOptions extends Options {
  /** Only the services with this base path. One that is attached by code goes by its variable's name. */
  basePath?: string;
  /** Also gives a schema that the service serves though GraphQL does not allow it. */
  allowInvalid?: boolean;
}

export interface GenerateOptions extends Options {
  /** The package's folder, which need not exist, or the file of a service. By default `cwd`. */
  output?: string;
  /** That of a new service, or of the one that is meant among several. */
  basePath?: string;
  /** Write object types as records where they can be. */
  useRecords?: boolean;
  /** The Ballerina types of custom scalars, as in `{ Money: "decimal" }`. By default they are strings. */
  scalars?: Record<string, "string" | "int" | "float" | "decimal" | "boolean" | "id" | "upload">;
  /** Write the files, all or none. */
  write?: boolean;
}

export interface Location {
  /** Relative to `cwd`, with `/`. */
  file: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
}

export interface Diagnostic extends Location {
  endLine: number;
  /** The position after the last character. */
  endColumn: number;
  code: string;
  severity: Severity;
  message: string;
  related: (Location & { message: string })[];
}

export interface CheckResult {
  diagnostics: Diagnostic[];
  /** How many operations, in files and in clients' calls, were checked against a schema. Absent if there are none. */
  operations?: { checked: number; notChecked: number };
}

export interface ExportedSchema {
  /** As in `/library`. For a service that is attached by code, its variable's name. */
  basePath: string;
  /** The name of the file that `balgql export` would write. */
  fileName: string;
  sdl: string;
  /** What GraphQL does not allow in it. Present only where `allowInvalid` let something through. */
  invalid?: Diagnostic[];
}

/** A schema that is not known. Its location is that of the first error in the way. */
export interface Refusal extends Location {
  /** Absent if the errors keep the service itself from being found. */
  basePath?: string;
  /** For people to read. It names the service and the first error, with its file and line. */
  message: string;
  /** Everything that is in the way. */
  diagnostics: Diagnostic[];
}

export interface ExportResult {
  schemas: ExportedSchema[];
  refusals: Refusal[];
}

export interface GenerateResult {
  /** Those that are new or have gained something, each with its whole text. */
  files: { file: string; text: string; isNew: boolean }[];
  /** New types, and new parts of others, as in `Book` and `Query.book(id:)`. */
  added: string[];
  /** One for each way in which the service will not be, or do, what the schema says. `related` has every case. */
  warnings: Diagnostic[];
  /** What is left for the user to change in the code. Places are those in the new text. */
  differences: Diagnostic[];
  /** Set if no service can result. The lists are then empty. */
  refusal?: Pick<Diagnostic, "message" | "related">;
}
