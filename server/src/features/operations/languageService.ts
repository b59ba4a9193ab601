// The work behind `editing.ts`: from the source to a document, to the language service, and back.
import type { GraphqlDocument } from "../../operations/document";
import { documentsWrittenIn } from "../../operations/documents";
import { completionsAt, type DocumentCompletion, wordAt } from "../../operations/editing/complete";
import { scan } from "../../operations/editing/scan";
import { localDeclarationOf, nameAt, type SchemaSymbol, schemaSymbolOf } from "../../operations/editing/symbols";
import type { DocumentTokenType } from "../../operations/editing/tokenTypes";
import { definitionsIn } from "../../operations/files/definitions";
import { isPastLimits } from "../../operations/parse";
import type { Served } from "../../operations/schemas/served";
import type { SoughtElement } from "../../operations/uses/mentions";
import { nearestFirst } from "../../operations/validationCache";
import { touches } from "../../project/spans";
import type { Place, TextFile } from "../../project/textFile";
import type { Span } from "../../syntax/summary";
import type { Workspace } from "../../workspace/workspace";
import { shortenedSdl } from "../kit/markdown";
import type { OutlineItem } from "../outline";

export interface DocumentCompletions {
  /** The word that an item replaces. It is on one line, and holds the cursor. */
  span: Span;
  items: DocumentCompletion[];
}

export interface DocumentHover {
  span: Span;
  markdown: string;
}

export interface DocumentToken {
  span: Span;
  type: DocumentTokenType;
}

const TOKEN_TYPES = new Map<string, DocumentTokenType>([
  ["keyword", "keyword"],
  ["builtin", "keyword"],
  ["def", "function"],
  ["property", "property"],
  ["qualifier", "property"],
  ["attribute", "parameter"],
  ["variable", "variable"],
  ["atom", "type"],
  ["string-2", "enumMember"],
  ["meta", "decorator"],
  ["string", "string"],
  ["number", "number"],
  ["comment", "comment"],
  ["punctuation", "operator"],
]);

interface OpenDocument {
  document: GraphqlDocument;
  text: string;
  offset: number;
  /** The one that it fits best comes first. */
  schemas: Served[];
}

export function complete(workspace: Workspace, file: TextFile, offset: number): DocumentCompletions | undefined {
  const open = documentAt(workspace, file, offset);
  if (!open) return undefined;
  const word = wordAt(open.text, open.offset);
  const all = open.schemas.flatMap(({ schema }) => completionsAt(schema, open.text, word.start, open.document));
  const items = new Map<string, (typeof all)[number]>();
  for (const item of all) if (!items.has(item.label)) items.set(item.label, item);
  const written = open.document.text.placesOf(word).find((place) => place.file === file && touches(place.span, offset));
  return { span: written?.span ?? { start: offset, end: offset }, items: [...items.values()] };
}

export function hover(workspace: Workspace, file: TextFile, offset: number): DocumentHover | undefined {
  const found = symbolAt(workspace, file, offset);
  if (!found) return undefined;
  const { signature, description, deprecationReason } = found.symbol;
  const shown = shortenedSdl(signature);
  const fence = shown.includes("```") ? "``````" : "```";
  const parts = [
    `${fence}graphql\n${shown}\n${fence}`,
    description,
    deprecationReason && `**Deprecated.** ${deprecationReason}`,
  ];
  return { span: found.span, markdown: parts.filter(Boolean).join("\n\n") };
}

export function definition(workspace: Workspace, file: TextFile, offset: number): Place | undefined {
  return symbolAt(workspace, file, offset)?.declaration;
}

/** The element of the schema whose name is at the cursor. */
export function element(workspace: Workspace, file: TextFile, offset: number): SoughtElement | undefined {
  const { symbol, declaration } = symbolAt(workspace, file, offset) ?? {};
  const node = symbol?.astNode;
  return node ? { name: node.name.value, declaration, node } : undefined;
}

export function outline(workspace: Workspace, file: TextFile): OutlineItem[] {
  // The cursor could be anywhere, and a file of fragments that nothing spreads yet has an outline too.
  if (documentsWrittenIn(workspace, file, -1).length === 0) return [];
  return definitionsIn(file).flatMap(({ kind, keyword, name, typeCondition, fields, start, end }): OutlineItem[] => {
    if (kind === "other") return [];
    return [
      {
        name: name?.text ?? kind,
        detail: typeCondition ? `fragment on ${typeCondition}` : name && kind,
        kind: kind === "fragment" ? "type" : "function",
        span: { start, end },
        nameSpan: name ?? keyword,
        children: fields.map((field) => ({
          name: field.text,
          kind: "field",
          span: field,
          nameSpan: field,
          children: [],
        })),
      },
    ];
  });
}

export function tokens(workspace: Workspace, file: TextFile): DocumentToken[] {
  const byStart = new Map<number, DocumentToken>();
  for (const document of editableIn(workspace, file)) {
    for (const token of scan(textOf(document))) {
      const type = TOKEN_TYPES.get(token.style);
      if (!type) continue;
      for (const place of document.text.placesOf(token)) {
        if (place.file === file && !byStart.has(place.span.start))
          byStart.set(place.span.start, { span: place.span, type });
      }
    }
  }
  // Two documents may read one constant in different ways.
  const apart: DocumentToken[] = [];
  for (const token of [...byStart.values()].sort((a, b) => a.span.start - b.span.start)) {
    if (token.span.start >= (apart.at(-1)?.span.end ?? 0)) apart.push(token);
  }
  return apart;
}

function symbolAt(
  workspace: Workspace,
  file: TextFile,
  offset: number,
): { span: Span; symbol: SchemaSymbol; declaration: Place | undefined } | undefined {
  const open = documentAt(workspace, file, offset);
  const name = open && nameAt(open.text, open.offset);
  if (!name) return undefined;
  const { text: document } = open.document;
  const span = document.placesOf(name).find((place) => place.file === file && touches(place.span, offset))?.span;
  if (!span) return undefined;
  const local = localDeclarationOf(open.text, name);
  if (local) return { span, symbol: local, declaration: document.placeOf(local.name) };
  const word = file.textOf(span);
  const foreign = name.rule === "FragmentSpread" ? open.document.fragmentsInReach().get(word) : undefined;
  if (foreign)
    return { span, symbol: { signature: `fragment ${word} on ${foreign.typeCondition}` }, declaration: foreign.name };
  for (const served of open.schemas) {
    const symbol = schemaSymbolOf(served.schema, name);
    if (symbol) return { span, symbol, declaration: symbol.astNode ? served.placeOf(symbol.astNode) : undefined };
  }
  return undefined;
}

/** Of the calls that share a constant, the first whose schema is known. */
function documentAt(workspace: Workspace, file: TextFile, cursor: number): OpenDocument | undefined {
  let open: OpenDocument | undefined;
  for (const document of editableIn(workspace, file, cursor)) {
    const offset = document.text.offsetAt(file, cursor);
    if (offset === undefined) continue;
    const { parse, candidates } = document;
    const schemas = parse.kind === "parsed" ? nearestFirst(parse, candidates.schemas) : candidates.schemas;
    open = { document, text: textOf(document), offset, schemas };
    if (schemas.length > 0) break;
  }
  return open;
}

function editableIn(workspace: Workspace, file: TextFile, cursor?: number): GraphqlDocument[] {
  return documentsWrittenIn(workspace, file, cursor).filter(({ text }) => !isPastLimits(text.text));
}

/** With its holes filled so that it parses, if it can. */
function textOf(document: GraphqlDocument): string {
  const { text, holes } = document.text;
  return holes.length > 0 && document.parse.kind === "parsed" ? document.parse.text : text;
}
