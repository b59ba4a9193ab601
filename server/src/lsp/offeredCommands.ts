// What lenses and code actions offer for a service: the client's own commands where it has them.
import { basename } from "node:path";
import type { Command } from "vscode-languageserver/node";
import { hasCommand } from "./clientSupport";
import {
  CLIENT_COMMANDS,
  type CommandName,
  type ExportArguments,
  type GenerateArguments,
  type ServiceInfo,
} from "./protocol";
import type { Session } from "./session";

interface ServiceCommands {
  showSchema: Command;
  exportSchema: Command;
  /** Only a client can show a picture. */
  showDiagram: Command | undefined;
}

export function commandsFor({ client }: Pick<Session, "client">, { uri, id }: ServiceInfo): ServiceCommands {
  const reference = { uri, service: id };
  const clients = (title: string, name: keyof typeof CLIENT_COMMANDS): Command | undefined => {
    const command = CLIENT_COMMANDS[name];
    return hasCommand(client, command) ? { title, command, arguments: [reference] } : undefined;
  };
  const either = (title: string, name: "showSchema" | "exportSchema", options?: Partial<ExportArguments>): Command =>
    clients(title, name) ?? {
      title,
      command: `balgql.${name}` satisfies CommandName,
      arguments: [{ ...reference, ...options }],
    };
  return {
    showSchema: either("Show Schema", "showSchema"),
    exportSchema: client.questions
      ? either("Export Schema", "exportSchema", { ifExists: "ask", announce: true })
      : either("Export and Overwrite Schema", "exportSchema", { ifExists: "overwrite", announce: true }),
    showDiagram: clients("Show Diagram", "showDiagram"),
  };
}

export function keepUpCommand(
  { client, uris }: Pick<Session, "client" | "uris">,
  service: ServiceInfo,
  schemaPath: string,
): Command {
  const title = `Add to the code what ${basename(schemaPath)} has gained`;
  const argument: GenerateArguments = { schemas: [uris.of(schemaPath)], output: service.uri, service: service.id };
  return hasCommand(client, CLIENT_COMMANDS.generate)
    ? { title, command: CLIENT_COMMANDS.generate, arguments: [argument] }
    : { title, command: "balgql.generate" satisfies CommandName, arguments: [{ ...argument, announce: true }] };
}
