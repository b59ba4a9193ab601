// What an editor shows in the code without being asked.
import { type CodeLens, type InlayHint, InlayHintKind, type InlayHintParams } from "vscode-languageserver/node";
import { inlayHintsIn } from "../../features/inlayHints";
import { servicesIn } from "../../features/kit/serviceLabels";
import type { Source } from "../request";
import { infoOf } from "../serviceLookup";
import { commandsFor } from "../offeredCommands";

export function codeLenses({ session, subject, file }: Source): CodeLens[] {
  if (!session.workspace.settingsFor(subject).codeLens) return [];
  return [...servicesIn(subject, file.path).values()].flatMap((target) => {
    const service = infoOf(session, target);
    const { showSchema, exportSchema, showDiagram } = commandsFor(session, service);
    const title = `${service.detail} · ${subject.library.label}`;
    const commands = [{ ...showSchema, title }, showSchema, exportSchema, showDiagram];
    return commands.flatMap((command) => (command ? [{ range: service.selectionRange, command }] : []));
  });
}

export function inlayHints({ session, subject, file }: Source, { range }: InlayHintParams): InlayHint[] {
  if (!session.workspace.settingsFor(subject).inlayHints) return [];
  const { lines } = file;
  const span = { start: lines.offsetAt(range.start), end: lines.offsetAt(range.end) };
  return inlayHintsIn(subject, file, span).map(({ offset, label }) => ({
    position: lines.positionAt(offset),
    label,
    kind: InlayHintKind.Type,
    paddingLeft: true,
  }));
}
