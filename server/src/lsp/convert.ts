// Features' plain data as the protocol's. Spans move with edits, so call these before any `await`.
import {
  type Diagnostic as LspDiagnostic,
  DiagnosticSeverity,
  type Location,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import type { Diagnostic } from "../features/diagnostics/diagnostics";
import { explanationUrl } from "../host/explanations";
import { remembered } from "../project/caches/remembered";
import { type Place, spellPlace } from "../project/textFile";
import type { Severity } from "../rules/codes";
import type { Edit } from "../rules/kit/problem";
import type { ClientSupport } from "./clientSupport";
import type { Documents } from "./documents";
import type { Uris } from "./uris";

/** The client that the result is for. */
export interface Recipient {
  client: ClientSupport;
  uris: Uris;
}

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toRange({ file: { lines }, span }: { file: Pick<Place["file"], "lines">; span: Place["span"] }): Range {
  return { start: lines.positionAt(span.start), end: lines.positionAt(span.end) };
}

export function toSpan({ lines }: Place["file"], { start, end }: Range): Place["span"] {
  return { start: lines.offsetAt(start), end: lines.offsetAt(end) };
}

export function toLocation({ uris }: Recipient, place: Place): Location {
  return { uri: uris.of(place.file.path), range: toRange(place) };
}

/** Leaves out the places that the client could not open. */
export function toLocations(recipient: Recipient, places: Place[]): Location[] {
  return places.filter(({ file }) => recipient.uris.has(file.path)).map((place) => toLocation(recipient, place));
}

export function toDiagnostic(recipient: Recipient, diagnostic: Diagnostic): LspDiagnostic {
  const { code, message, place, severity } = diagnostic;
  const link = recipient.client.codeDescription ? { codeDescription: { href: explanationUrl(code) } } : {};
  const converted = { range: toRange(place), severity: SEVERITIES[severity], code, ...link, source: "balgql", message };
  const related = diagnostic.related.filter((one) => recipient.uris.has(one.place.file.path));
  if (related.length === 0) return converted;
  if (!recipient.client.relatedInformation) {
    const notes = related.map((one) => `${spellPlace(one.place)}: ${one.message}`);
    return { ...converted, message: [message, ...notes].join("\n") };
  }
  const relatedInformation = related.map((one) => ({
    location: toLocation(recipient, one.place),
    message: one.message,
  }));
  return { ...converted, relatedInformation };
}

export function toWorkspaceEdit(
  { client, documents, uris }: Recipient & { documents: Documents },
  edits: Edit[],
): WorkspaceEdit {
  const byPath = new Map<string, TextEdit[]>();
  for (const edit of edits) {
    remembered(byPath, edit.file.path, (): TextEdit[] => []).push({ range: toRange(edit), newText: edit.text });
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
