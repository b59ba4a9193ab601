import {
  type DocumentSymbol,
  type DocumentSymbolParams,
  type Range,
  type SymbolInformation,
  SymbolKind as Kind,
  type WorkspaceSymbolParams,
} from "vscode-languageserver/node";
import { outlineOfDocument } from "../../features/operations/editing";
import { type OutlineItem, outlineOf, type SymbolKind } from "../../features/outline";
import { searchSchemas } from "../../features/symbolSearch";
import type { Lines } from "../../project/lines";
import type { Span } from "../../syntax/summary";
import { toLocation, toRange } from "../convert";
import type { Request } from "../request";
import { allPackages } from "../serviceLookup";
import type { Session } from "../session";
import { pathOf } from "../uris";

/** Clients ask again as the query grows. */
const MAX_SYMBOLS = 500;

const KINDS: Record<SymbolKind, Kind> = {
  service: Kind.Module,
  class: Kind.Class,
  interface: Kind.Interface,
  record: Kind.Class,
  type: Kind.Class,
  enum: Kind.Enum,
  "enum member": Kind.Constant,
  field: Kind.Field,
  method: Kind.Method,
  function: Kind.Function,
  constant: Kind.Constant,
  variable: Kind.Variable,
};
const NEWER_KINDS = { ...KINDS, record: Kind.Struct, type: Kind.TypeParameter, "enum member": Kind.EnumMember };

function kindFor({ client }: Session, kind: SymbolKind): Kind {
  return (client.newerSymbolKinds ? NEWER_KINDS : KINDS)[kind];
}

export async function documentSymbols(
  request: Request,
  { textDocument }: DocumentSymbolParams,
): Promise<DocumentSymbol[] | SymbolInformation[]> {
  const { session } = request;
  const { project } = session.workspace;
  const path = pathOf(textDocument.uri);
  request.resume();
  const symbolsOf = (lines: Lines, outline: OutlineItem[]): DocumentSymbol[] | SymbolInformation[] =>
    toSymbols(session, textDocument.uri, lines, outline);
  if (!request.isSource(path)) {
    const schema = await (await import("../schemas/outline")).outlineOfSchemaAt(request, textDocument.uri);
    if (schema) return symbolsOf(schema.lines, schema.outline);
    const file = await request.operationFileAt(path);
    return file ? symbolsOf(file.lines, await outlineOfDocument(session.workspace, file)) : [];
  }
  return project.packageOf(path).usesGraphql ? symbolsOf(project.file(path).lines, outlineOf(project.file(path))) : [];
}

function toSymbols(
  session: Session,
  uri: string,
  lines: Lines,
  outline: OutlineItem[],
): DocumentSymbol[] | SymbolInformation[] {
  const rangeOf = (span: Span): Range => toRange({ file: { lines }, span });
  const nested = ({ name, detail, kind, span, nameSpan, children }: OutlineItem): DocumentSymbol => ({
    name,
    detail,
    kind: kindFor(session, kind),
    range: rangeOf(span),
    selectionRange: rangeOf(nameSpan),
    children: children.map(nested),
  });
  const flat = (items: OutlineItem[], containerName?: string): SymbolInformation[] =>
    items.flatMap(({ name, kind, span, children }) => [
      { name, kind: kindFor(session, kind), location: { uri, range: rangeOf(span) }, containerName },
      ...flat(children, name),
    ]);
  return session.client.hierarchicalSymbols ? outline.map(nested) : flat(outline);
}

export async function workspaceSymbols(
  request: Request,
  { query }: WorkspaceSymbolParams,
): Promise<SymbolInformation[]> {
  const { session } = request;
  const found: { rank: number; symbol: SymbolInformation }[] = [];
  const best = <Item extends { rank: number }>(items: Item[]): Item[] =>
    items.sort((a, b) => a.rank - b.rank).slice(0, MAX_SYMBOLS);
  for await (const subject of allPackages(request)) {
    for (const { coordinate, kind, service, place, rank } of best(searchSchemas(subject, query))) {
      if (!session.uris.has(place.file.path)) continue;
      const location = toLocation(session, place);
      found.push({
        rank,
        symbol: { name: coordinate, kind: kindFor(session, kind), location, containerName: service },
      });
    }
  }
  return best(found).map(({ symbol }) => symbol);
}
