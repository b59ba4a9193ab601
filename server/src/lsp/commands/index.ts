// The commands of `workspace/executeCommand`. The code of each is read from disk when it is first needed.
import { ErrorCodes, type ExecuteCommandParams, MessageType, ResponseError } from "vscode-languageserver/node";
import { isTable } from "../../project/toml";
import {
  complaintAbout,
  isBoolean,
  isCount,
  isString,
  isUri,
  listOf,
  oneOf,
  optional,
  POSITION,
  type Shape,
} from "../connection/parameters";
import { type CommandName, type Commands, SCALAR_TYPES } from "../protocol";
import type { Request } from "../request";

type Run<Name extends CommandName> = (
  request: Request,
  argument: NonNullable<Commands[Name]["argument"]>,
  params: ExecuteCommandParams,
) => Promise<Commands[Name]["result"]>;

interface Command<Name extends CommandName> {
  argument: Shape;
  isAskedWhileTyping?: boolean;
  load(): Promise<Run<Name>>;
}

const SELECTOR = { uri: isUri, basePath: optional(isString), service: optional(isString) };
const OPERATION = { uri: isUri, operationName: optional(isString), position: optional(POSITION) };
const EXPORT_OPTIONS = {
  outputDir: optional(isUri),
  overwrite: optional(isBoolean),
  ifExists: optional(oneOf("overwrite", "keepBoth", "ask")),
  announce: optional(isBoolean),
};

export const COMMANDS: { [Name in CommandName]: Command<Name> } = {
  "balgql.exportSchema": {
    argument: { ...SELECTOR, ...EXPORT_OPTIONS },
    load: async () => (await import("./export")).exportSchema,
  },
  "balgql.planExport": {
    argument: { ...SELECTOR, ...EXPORT_OPTIONS },
    load: async () => (await import("./export")).planExport,
  },
  "balgql.exportAllSchemas": {
    argument: EXPORT_OPTIONS,
    load: async () => (await import("./export")).exportAllSchemas,
  },
  "balgql.generate": {
    argument: {
      schemas: listOf(isUri),
      output: isUri,
      service: optional(isString),
      basePath: optional(isString),
      useRecords: optional(isBoolean),
      scalars: optional((value) => value instanceof Object && Object.values(value).every(oneOf(...SCALAR_TYPES))),
      dryRun: optional(isBoolean),
      announce: optional(isBoolean),
    },
    load: async () => (await import("./generate")).generate,
  },
  "balgql.listServices": {
    argument: { ...SELECTOR, uri: optional(isUri) },
    isAskedWhileTyping: true,
    load: async () => (await import("../serviceLookup")).listServices,
  },
  "balgql.explain": { argument: { code: isString }, load: async () => (await import("./explain")).explain },
  "balgql.showSchema": {
    argument: { ...SELECTOR, coordinate: optional(isString) },
    load: async () => (await import("./showSchema")).showSchema,
  },
  "balgql.revealInSchema": {
    argument: { uri: isUri, position: POSITION },
    load: async () => (await import("./showSchema")).revealInSchema,
  },
  "balgql.findSource": {
    argument: { service: isString, coordinate: isString },
    load: async () => (await import("./findSource")).findSource,
  },
  "balgql.diagram": {
    argument: {
      service: isString,
      options: optional({ focus: optional(isString), depth: optional(isCount), title: optional(isString) }),
    },
    load: async () => (await import("./diagram")).diagram,
  },
  "balgql.tryResolver": {
    argument: { service: isString, kind: oneOf("query", "mutation", "subscription"), path: listOf(isString) },
    load: async () => (await import("../run/tryResolver")).tryResolver,
  },
  "balgql.runOperation": {
    // The headers are checked later, as a complaint from here would quote them.
    argument: { ...OPERATION, variables: optional({}), url: optional(isString) },
    load: async () => (await import("../run/runOperation")).runOperation,
  },
  "balgql.stopOperation": { argument: OPERATION, load: async () => (await import("../run/runs")).stopOperation },
  "balgql.editVariables": { argument: OPERATION, load: async () => (await import("../run/variables")).editVariables },
  "balgql.showResolver": {
    argument: { ...OPERATION, coordinate: isString, announce: optional(isBoolean) },
    load: async () => (await import("../run/lookup")).showResolver,
  },
  "balgql.applyEdit": { argument: {}, load: async () => (await import("./applyEdit")).applyEdit },
};

export async function executeCommand(request: Request, params: ExecuteCommandParams): Promise<unknown> {
  const { command: name } = params;
  if (!Object.hasOwn(COMMANDS, name)) throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${name}.`);
  const command = COMMANDS[name as CommandName] as Command<CommandName>;
  const given: unknown = params.arguments?.[0];
  // Some clients can leave a field out only by making it null.
  const argument = Object.fromEntries(
    Object.entries(isTable(given) ? given : {}).filter(([, value]) => value !== null),
  );
  const complaint = complaintAbout(name, command.argument, argument);
  if (complaint !== undefined) throw new ResponseError(ErrorCodes.InvalidParams, complaint);
  const run = await command.load();
  await request.session.configuration.arrived;
  request.lookAtDisk(command);
  try {
    return await run(request, argument, params);
  } catch (error) {
    const { client, messages } = request.session;
    if (!client.showsFailures && error instanceof Error) messages.tell(MessageType.Error, error.message);
    throw error;
  }
}
