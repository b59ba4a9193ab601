import { dirname } from "node:path";
import type { CodeLens } from "vscode-languageserver/node";
import { servicesIn } from "../../features/kit/serviceLabels";
import { aboutSource, type AnyFile, type Source } from "../request";
import { runOffersIn } from "../run/offers";
import { infoOf } from "../serviceLookup";
import { commandsFor } from "../offeredCommands";

export const codeLenses = aboutSource(lensesIn, lensesIn);

async function lensesIn(about: Source | AnyFile): Promise<CodeLens[]> {
  const { session, file } = about;
  const isSource = "subject" in about;
  if (!session.workspace.settingsFor(isSource ? about.subject : { root: dirname(file.path) }).codeLens) return [];
  const toRun = (await runOffersIn(about)).flatMap(({ span, command, lensTitle: title }) => {
    const start = file.lines.positionAt(span.start);
    return title === undefined ? [] : [{ range: { start, end: start }, command: { ...command, title } }];
  });
  return [...(isSource ? onServices(about) : []), ...toRun];
}

function onServices({ session, subject, file }: Source): CodeLens[] {
  return [...servicesIn(subject, file.path).values()].flatMap((target) => {
    const service = infoOf(session, target);
    const { showSchema, exportSchema, showDiagram } = commandsFor(session, service);
    const title = `${service.detail} · ${subject.library.label}`;
    const commands = [{ ...showSchema, title }, showSchema, exportSchema, showDiagram];
    return commands.flatMap((command) => (command ? [{ range: service.selectionRange, command }] : []));
  });
}
