import { commands, type ExtensionContext, type LogOutputChannel, window, workspace } from "vscode";
import { CLIENT_COMMANDS, type ServiceInfo, TRUST_GRANTED } from "../../server/src/lsp/protocol";
import { chooseService, type Subject } from "./chooseService";
import { DiagramPanels } from "./diagram/panels";
import { exportAllSchemas } from "./exportAllSchemas";
import { exportSchema } from "./exportSchema";
import { reportingFailure } from "./failures";
import { Generator } from "./generate/generator";
import { revealInSchema, revealInSource, showSchema } from "./jumps";
import { explain, openManual } from "./manual";
import { keepMenuContext } from "./menuContext";
import { newService } from "./newService/newService";
import { DuplicateFilter } from "./otherExtension";
import { Previews } from "./previews";
import { onBallerinaNear } from "./relevance";
import { Runner } from "./run/runner";
import { Server } from "./server";
import { suggestAfterKeywords } from "./suggestions";

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("Ballerina GraphQL", { log: true });
  const duplicates = new DuplicateFilter();
  const server = (running = new Server(context.asAbsolutePath("dist/cli.js"), log, duplicates));
  const previews = new Previews(server);
  const diagrams = new DiagramPanels(server, context.extensionUri);
  const generator = new Generator(server);
  const actions = Object.entries({
    ...commandsOver(server, previews, diagrams, log),
    ...commandsForNewcomers(context),
    // A folder that has only a schema has had no need of the server yet.
    [CLIENT_COMMANDS.generate]: (...given: Parameters<Generator["run"]>) => {
      begin();
      return generator.run(...given);
    },
  });
  context.subscriptions.push(
    log,
    duplicates,
    previews,
    diagrams,
    generator,
    new Runner(server),
    suggestAfterKeywords(),
    workspace.onDidGrantWorkspaceTrust(() => server.notify(TRUST_GRANTED)),
    ...actions.map(([id, action]) => commands.registerCommand(id, reportingFailure(action))),
  );
  let hasBegun = false;
  const begin = (): void => {
    if (hasBegun) return;
    hasBegun = true;
    context.subscriptions.push(keepMenuContext(server));
    void server.start();
  };
  // Anything else that can have activated it is Ballerina's: a manifest, a command or a diagram.
  if (workspace.textDocuments.some(({ languageId }) => languageId === "graphql")) {
    context.subscriptions.push(onBallerinaNear(begin));
  } else begin();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

function commandsForNewcomers({
  extension,
  extensionUri,
}: ExtensionContext): Record<string, (given: unknown) => unknown> {
  return {
    "ballerinaGraphql.newService": newService,
    "ballerinaGraphql.getStarted": () =>
      commands.executeCommand("workbench.action.openWalkthrough", `${extension.id}#start`),
    "ballerinaGraphql.openManual": () => openManual(extensionUri),
    "ballerinaGraphql.explain": (code) => explain(extensionUri, code),
  };
}

function commandsOver(
  server: Server,
  previews: Previews,
  diagrams: DiagramPanels,
  log: LogOutputChannel,
): Record<string, (subject: Subject) => unknown> {
  const onService =
    (purpose: string, act: (service: ServiceInfo, subject: Subject) => unknown) => async (subject: Subject) => {
      // The buttons of a diagram are called with a URI that names only the webview.
      const isOfDiagram = !subject || ("scheme" in subject && subject.scheme === "webview-panel");
      const service = (isOfDiagram && diagrams.active?.service) || (await chooseService(server, subject, purpose));
      if (service) await act(service, subject);
    };
  return {
    [CLIENT_COMMANDS.showSchema]: onService("to show", (service, subject) =>
      showSchema(server, previews, service, subject && "service" in subject ? subject.coordinate : undefined),
    ),
    [CLIENT_COMMANDS.showDiagram]: onService("to draw", (service) => diagrams.show(service)),
    [CLIENT_COMMANDS.exportSchema]: onService("to export", (service) => exportSchema(server, service)),
    "ballerinaGraphql.exportAllSchemas": () => exportAllSchemas(server, log),
    "ballerinaGraphql.revealInSchema": () => revealInSchema(server, previews),
    "ballerinaGraphql.revealInSource": revealInSource,
    "ballerinaGraphql.saveDiagram": () => diagrams.active?.save(),
    "ballerinaGraphql.restartServer": () => server.start(),
    "ballerinaGraphql.showLog": () => log.show(),
  };
}
