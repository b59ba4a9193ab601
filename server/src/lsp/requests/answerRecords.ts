import { type CodeAction, CodeActionKind, type CodeActionParams } from "vscode-languageserver/node";
import type { Diagnostic } from "../../features/diagnostics/diagnostics";
import { mayHaveClientCalls } from "../../operations/clients/clue";
import { toDiagnostic, toSpan, toWorkspaceEdit } from "../convert";
import type { Source } from "../request";

/** A quick fix for the `RESPONSE_TYPE` among the diagnostics, and otherwise a rewrite of the call in the range. */
export async function answerRecordActions(
  { session, subject, file }: Source,
  { range, context: { only } }: CodeActionParams,
  inRange: Diagnostic[],
): Promise<CodeAction[]> {
  const isWanted = (kind: string): boolean => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  if (!mayHaveClientCalls(subject) || ![CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite].some(isWanted))
    return [];
  const { answerRecordsAt } = await import("../../features/operations/answerRecords");
  const span = toSpan(file, range);
  const warnings = inRange.filter(({ code }) => code === "RESPONSE_TYPE");
  return answerRecordsAt(session.workspace, subject, { file, span }, warnings).flatMap(({ fix, misfits }) => {
    const isFix = misfits.length > 0 && isWanted(CodeActionKind.QuickFix);
    const kind = isFix ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
    const diagnostics = isFix ? misfits.map((one) => toDiagnostic(session, one)) : undefined;
    return isWanted(kind) ? [{ title: fix.title, kind, diagnostics, edit: toWorkspaceEdit(session, fix.edits) }] : [];
  });
}
