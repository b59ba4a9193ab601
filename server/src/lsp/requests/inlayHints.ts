import { type InlayHint, InlayHintKind, type InlayHintParams } from "vscode-languageserver/node";
import { inlayHintsIn } from "../../features/inlayHints";
import { toSpan } from "../convert";
import type { Source } from "../request";

export function inlayHints({ session, subject, file }: Source, { range }: InlayHintParams): InlayHint[] {
  if (!session.workspace.settingsFor(subject).inlayHints) return [];
  return inlayHintsIn(subject, file, toSpan(file, range)).map(({ offset, label }) => ({
    position: file.lines.positionAt(offset),
    label,
    kind: InlayHintKind.Type,
    paddingLeft: true,
  }));
}
