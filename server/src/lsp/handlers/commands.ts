// `workspace/executeCommand`: checks a command's argument, and runs it.
import { ErrorCodes, type ExecuteCommandParams, ResponseError } from "vscode-languageserver/node";
import { isTable, type Table } from "../../project/toml";
import type { CommandName, Commands } from "../protocol";
import type { Request } from "../request";
import { listServices } from "../services";
import { exportAllSchemas, exportSchema, planExport } from "./export";
import { diagram, findSource, revealInSchema, showSchema } from "./schema";

interface Command<Name extends CommandName> {
  /** The fields that its argument must have. */
  needs: string[];
  run(
    request: Request,
    argument: NonNullable<Commands[Name]["argument"]>,
    params: ExecuteCommandParams,
  ): Promise<Commands[Name]["result"]>;
}

const COMMANDS: { [Name in CommandName]: Command<Name> } = {
  "balgql.exportSchema": { needs: ["uri"], run: exportSchema },
  "balgql.planExport": { needs: ["uri"], run: planExport },
  "balgql.exportAllSchemas": {
    needs: [],
    run: (request, options, { workDoneToken }) =>
      exportAllSchemas(request, options, request.session.connection.window.attachWorkDoneProgress(workDoneToken)),
  },
  "balgql.listServices": { needs: [], run: listServices },
  "balgql.showSchema": { needs: ["uri"], run: showSchema },
  "balgql.revealInSchema": { needs: ["uri", "position"], run: revealInSchema },
  "balgql.findSource": { needs: ["service", "coordinate"], run: findSource },
  "balgql.diagram": { needs: ["service"], run: diagram },
  "balgql.applyEdit": {
    needs: [],
    run: ({ session }, edit) => session.connection.workspace.applyEdit({ edit }).then(() => null),
  },
};

const isString = (value: unknown): boolean => typeof value === "string";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";

/** A field means the same in every command. */
const FIELDS: Record<string, (value: unknown) => boolean> = {
  uri: isString,
  basePath: isString,
  service: isString,
  outputDir: isString,
  coordinate: isString,
  overwrite: isBoolean,
  announce: isBoolean,
  ifExists: (value) => value === "overwrite" || value === "keepBoth" || value === "ask",
  options: isTable,
  position: (value) => isTable(value) && Number.isInteger(value.line) && Number.isInteger(value.character),
};

export function executeCommand(request: Request, params: ExecuteCommandParams): Promise<unknown> {
  const refuse = (message: string): never => {
    throw new ResponseError(ErrorCodes.InvalidParams, message);
  };
  if (!Object.hasOwn(COMMANDS, params.command)) refuse(`There is no command ${params.command}.`);
  const command = COMMANDS[params.command as CommandName] as Command<CommandName>;
  const given: unknown = params.arguments?.[0];
  // Some clients can leave a field out only by making it null.
  const argument: Table = Object.fromEntries(
    Object.entries(isTable(given) ? given : {}).filter(([, value]) => value !== null),
  );
  for (const [name, isValid] of Object.entries(FIELDS)) {
    const value = argument[name];
    if (value === undefined && command.needs.includes(name))
      refuse(`${params.command} needs an argument with \`${name}\`.`);
    if (value !== undefined && !isValid(value))
      refuse(`${params.command} cannot take ${JSON.stringify(value)} as \`${name}\`.`);
  }
  return command.run(request, argument, params);
}
