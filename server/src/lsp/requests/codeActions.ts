import { dirname } from "node:path";
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Command,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { type Diagnostic, diagnosticsOf } from "../../features/diagnostics/diagnostics";
import { fixesFor, safeEditsOf } from "../../features/quickFixes";
import { certainOf } from "../../features/diagnostics/detachedFiles";
import { touches } from "../../features/kit/nameAtCursor";
import { schemaPlacesAt } from "../../features/navigation";
import { servicesIn } from "../../features/kit/serviceLabels";
import type { Edit } from "../../rules/kit/problem";
import { toDiagnostic, toRange } from "../convert";
import { type CommandName, type ExportArguments, FIX_ALL, SCHEMA_ACTION } from "../protocol";
import { aboutSource, type AnyFile, type Source } from "../request";
import { infoOf } from "../serviceLookup";
import type { Session } from "../session";
import { commandsFor } from "../offeredCommands";

export const codeActions = aboutSource(inSource, inOperations);

async function inSource(source: Source, params: CodeActionParams): Promise<(CodeAction | Command)[]> {
  const { session, subject, file } = source;
  const diagnostics = certainOf(subject, await diagnosticsOf(session.workspace, subject)).filter(
    ({ place }) => place.file === file,
  );
  return forClient(session, [
    ...quickFixes(source, params, diagnostics, (...fix) => asExport(source, ...fix)),
    ...(isWanted(params, FIX_ALL) ? fixAll(session, diagnostics) : []),
    ...(isWanted(params, SCHEMA_ACTION) ? schemaActions(source, params, file.lines.offsetAt(params.range.start)) : []),
  ]);
}

async function inOperations(about: AnyFile, params: CodeActionParams): Promise<(CodeAction | Command)[]> {
  const { session, file } = about;
  const { OperationFilesCheck } = await import("../../features/diagnostics/operationFiles");
  return forClient(session, quickFixes(about, params, new OperationFilesCheck(session.workspace).diagnosticsOf(file)));
}

/** An editor asks at each move of the cursor, and then shows no source actions. */
function isWanted({ context: { only, triggerKind } }: CodeActionParams, kind: string): boolean {
  if (only) return only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`));
  return kind === CodeActionKind.QuickFix || triggerKind !== CodeActionTriggerKind.Automatic;
}

function forClient({ client }: Session, actions: CodeAction[]): (CodeAction | Command)[] {
  return client.codeActionLiterals ? actions : actions.map(asCommand);
}

function quickFixes(
  { session, file }: AnyFile,
  params: CodeActionParams,
  diagnostics: Diagnostic[],
  instead?: (diagnostic: Diagnostic, title: string, edits: Edit[]) => { command: Command } | undefined,
): CodeAction[] {
  if (!isWanted(params, CodeActionKind.QuickFix)) return [];
  const [start, end] = [file.lines.offsetAt(params.range.start), file.lines.offsetAt(params.range.end)];
  return diagnostics
    .filter(({ place }) => place.span.start <= end && start <= place.span.end)
    .flatMap((diagnostic) =>
      fixesFor(diagnostic).map(({ title, edits, isSafe }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toDiagnostic(session, diagnostic)],
        isPreferred: isSafe,
        ...(instead?.(diagnostic, title, edits) ?? { edit: toWorkspaceEdit(session, edits) }),
      })),
    );
}

/** As an edit, a new schema would sit in an unsaved buffer, and the file on disk would still be stale. */
function asExport(
  { session, subject, file }: Source,
  { code, place }: Diagnostic,
  title: string,
  [edit]: Edit[],
): { command: Command } | undefined {
  if (code !== "STALE_SCHEMA" || !edit) return undefined;
  const target = [...servicesIn(subject, file.path).values()].find(({ service }) =>
    touches(service.service.declaration, place.span.start),
  );
  if (!target) return undefined;
  const { uri, id } = infoOf(session, target);
  const argument: ExportArguments = { uri, service: id, outputDir: dirname(edit.file.path), announce: true };
  return { command: { title, command: "balgql.exportSchema" satisfies CommandName, arguments: [argument] } };
}

function fixAll(session: Session, diagnostics: Diagnostic[]): CodeAction[] {
  const edits = safeEditsOf(diagnostics);
  if (edits.length === 0) return [];
  return [{ title: "Apply all safe GraphQL fixes", kind: FIX_ALL, edit: toWorkspaceEdit(session, edits) }];
}

/** For the service around the cursor or, outside any, for each of the file. */
function schemaActions({ session, subject, file }: Source, params: CodeActionParams, offset: number): CodeAction[] {
  const inFile = [...servicesIn(subject, file.path).values()];
  const around = inFile.filter(({ service }) => touches(service.service.declaration, offset));
  const commands = (around.length > 0 ? around : inFile).flatMap((target) => {
    const service = infoOf(session, target);
    const { exportSchema, showSchema, showDiagram } = commandsFor(session, service);
    return [exportSchema, showSchema, showDiagram].flatMap((command) =>
      command ? [{ ...command, title: `${command.title} of ${service.label}` }] : [],
    );
  });
  // A client with virtual documents has to open the answer itself, so it has its own way to this.
  if (!session.client.options.virtualDocuments && schemaPlacesAt(session.workspace.project, subject, file, offset)[0]) {
    const argument = { uri: params.textDocument.uri, position: params.range.start };
    commands.push({
      title: "Reveal in Schema",
      command: "balgql.revealInSchema" satisfies CommandName,
      arguments: [argument],
    });
  }
  return commands.map((command) => ({ title: command.title, kind: SCHEMA_ACTION, command }));
}

function asCommand({ title, command, edit }: CodeAction): Command {
  return command ?? { title, command: "balgql.applyEdit" satisfies CommandName, arguments: [edit] };
}

function toWorkspaceEdit({ client, documents, uris }: Session, edits: Edit[]): WorkspaceEdit {
  const byPath = new Map<string, TextEdit[]>();
  for (const edit of edits) {
    const inFile = byPath.get(edit.file.path) ?? [];
    byPath.set(edit.file.path, inFile);
    inFile.push({ range: toRange(edit), newText: edit.text });
  }
  if (!client.documentChanges) {
    return { changes: Object.fromEntries([...byPath].map(([path, inFile]) => [uris.of(path), inFile])) };
  }
  return {
    documentChanges: [...byPath].map(([path, inFile]) => ({
      textDocument: { uri: uris.of(path), version: documents.versionOf(path) ?? null },
      edits: inFile,
    })),
  };
}
