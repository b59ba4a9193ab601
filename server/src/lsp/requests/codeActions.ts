import { dirname } from "node:path";
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Command,
} from "vscode-languageserver/node";
import { type Diagnostic, diagnosticsOf } from "../../features/diagnostics/diagnostics";
import { fixesFor, safeEditsOf } from "../../features/quickFixes";
import { certainOf } from "../../features/diagnostics/detachedFiles";
import { schemaPlacesAt } from "../../features/navigation";
import { servicesIn } from "../../features/kit/serviceLabels";
import { meet, touches } from "../../project/spans";
import type { Fix } from "../../rules/kit/problem";
import { toDiagnostic, toSpan, toWorkspaceEdit } from "../convert";
import {
  type CommandName,
  EXPLAIN_ACTION,
  type ExportArguments,
  FIX_ALL,
  RUN_ACTION,
  SCHEMA_ACTION,
} from "../protocol";
import { aboutSource, type AnyFile, type Source } from "../request";
import { runOffersIn } from "../run/offers";
import { infoOf } from "../serviceLookup";
import type { Session } from "../session";
import { commandsFor, keepUpCommand } from "../offeredCommands";
import { answerRecordActions } from "./answerRecords";

export const codeActions = aboutSource(inSource, inOperations);

async function inSource(source: Source, params: CodeActionParams): Promise<(CodeAction | Command)[]> {
  const { session, subject, file } = source;
  const diagnostics = certainOf(subject, await diagnosticsOf(session.workspace, subject)).filter(
    ({ place }) => place.file === file,
  );
  const fixes = [
    ...quickFixes(source, params, diagnostics, (...fix) => forStaleSchema(source, ...fix)),
    ...(await answerRecordActions(source, params, inRange(file, params, diagnostics))),
  ];
  // Silencing a warning is the last resort.
  const rank = ({ title }: CodeAction): number => Number(title.startsWith("Ignore "));
  return forClient(session, [
    ...fixes.sort((a, b) => rank(a) - rank(b)),
    ...explanations(source, params, diagnostics),
    ...(isWanted(params, FIX_ALL) ? fixAll(session, diagnostics) : []),
    ...(isWanted(params, SCHEMA_ACTION) ? schemaActions(source, params, file.lines.offsetAt(params.range.start)) : []),
    ...(await runActions(source, params)),
  ]);
}

async function inOperations(about: AnyFile, params: CodeActionParams): Promise<(CodeAction | Command)[]> {
  const { session, file } = about;
  const { OperationFilesCheck } = await import("../../features/diagnostics/operationFiles");
  const diagnostics = new OperationFilesCheck(session.workspace).diagnosticsOf(file);
  return forClient(session, [
    ...quickFixes(about, params, diagnostics),
    ...explanations(about, params, diagnostics),
    ...(await runActions(about, params)),
  ]);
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
  commandsOf?: (diagnostic: Diagnostic, first: Fix | undefined) => Command[],
): CodeAction[] {
  if (!isWanted(params, CodeActionKind.QuickFix)) return [];
  return inRange(file, params, diagnostics).flatMap((diagnostic) => {
    const fixes = fixesFor(diagnostic);
    const commands = commandsOf?.(diagnostic, fixes[0]) ?? [];
    const common = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(session, diagnostic)] };
    return [
      ...commands.map((command) => ({ ...common, title: command.title, isPreferred: false, command })),
      ...fixes
        .filter(({ title }) => !commands.some((command) => command.title === title))
        .map(({ title, edits, isSafe }) => ({
          ...common,
          title,
          isPreferred: isSafe,
          edit: toWorkspaceEdit(session, edits),
        })),
    ];
  });
}

/**
 * Either side can be the truth. Both ways are commands: as an edit, a new schema would sit in an unsaved buffer and
 * leave the file stale, and new code would be worked out at each move of the cursor.
 */
function forStaleSchema({ session, subject, file }: Source, diagnostic: Diagnostic, first: Fix | undefined): Command[] {
  const { code, place, newerSchema } = diagnostic;
  const target = [...(code === "STALE_SCHEMA" ? servicesIn(subject, file.path).values() : [])].find(({ service }) =>
    touches(service.service.declaration, place.span.start),
  );
  if (!target) return [];
  const service = infoOf(session, target);
  const commands = newerSchema ? [keepUpCommand(session, service, newerSchema.path)] : [];
  const schema = first?.edits[0]?.file;
  if (!first || !schema || schema === file) return commands;
  const argument: ExportArguments = {
    uri: service.uri,
    service: service.id,
    outputDir: dirname(schema.path),
    announce: true,
  };
  return [
    { title: first.title, command: "balgql.exportSchema" satisfies CommandName, arguments: [argument] },
    ...commands,
  ];
}

/** Some clients declare links on codes and show none, so only one with commands of its own goes without these. */
function explanations({ session, file }: AnyFile, params: CodeActionParams, diagnostics: Diagnostic[]): CodeAction[] {
  if (session.client.options.clientCommands || !isWanted(params, EXPLAIN_ACTION)) return [];
  return [...new Set(inRange(file, params, diagnostics).map(({ code }) => code))].map((code) => {
    const title = `Explain ${code}`;
    const command = { title, command: "balgql.explain" satisfies CommandName, arguments: [{ code }] };
    return { title, kind: EXPLAIN_ACTION, command };
  });
}

function inRange(file: AnyFile["file"], { range }: CodeActionParams, diagnostics: Diagnostic[]): Diagnostic[] {
  const span = toSpan(file, range);
  return diagnostics.filter(({ place }) => meet(place.span, span));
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
  if (!session.client.options.virtualDocuments && schemaPlacesAt(subject, file, offset)[0]) {
    const argument = { uri: params.textDocument.uri, position: params.range.start };
    commands.push({
      title: "Reveal in Schema",
      command: "balgql.revealInSchema" satisfies CommandName,
      arguments: [argument],
    });
  }
  return commands.map((command) => ({ title: command.title, kind: SCHEMA_ACTION, command }));
}

async function runActions(about: AnyFile, params: CodeActionParams): Promise<CodeAction[]> {
  const offers = isWanted(params, RUN_ACTION) ? await runOffersIn(about) : [];
  const { lines } = about.file;
  return offers
    .filter(
      ({ span }) =>
        lines.positionAt(span.start).line === params.range.start.line ||
        touches(span, lines.offsetAt(params.range.start)),
    )
    .map(({ command }) => ({ title: command.title, kind: RUN_ACTION, command }));
}

function asCommand({ title, command, edit }: CodeAction): Command {
  return command ?? { title, command: "balgql.applyEdit" satisfies CommandName, arguments: [edit] };
}
