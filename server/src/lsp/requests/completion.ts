import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  InsertTextFormat,
  MarkupKind,
} from "vscode-languageserver/node";
import { completionsAt } from "../../features/completion/completion";
import { describeType } from "../../features/completion/describeType";
import { type Completion, type TypeKey, withoutPlaceholders } from "../../features/completion/offer";
import { opensList } from "../../features/completion/triggers";
import { type Block, render } from "../../features/kit/markdown";
import { scopeOf } from "../../features/kit/nameAtCursor";
import { completeInDocument } from "../../features/operations/editing";
import { indentAt } from "../../rules/kit/fixing/edits";
import type { Span } from "../../syntax/summary";
import type { ClientSupport } from "../clientSupport";
import { toRange } from "../convert";
import { aboutSource, type AnyFile, offsetOf, type Request, type Source } from "../request";
import { pathOf } from "../uris";

/** Only those of LSP's first version, which every client knows. */
const KINDS: Record<Completion["kind"], CompletionItemKind> = {
  method: CompletionItemKind.Method,
  annotation: CompletionItemKind.Property,
  field: CompletionItemKind.Field,
  snippet: CompletionItemKind.Snippet,
  keyword: CompletionItemKind.Keyword,
  module: CompletionItemKind.Module,
  scalar: CompletionItemKind.Keyword,
  record: CompletionItemKind.Class,
  class: CompletionItemKind.Class,
  interface: CompletionItemKind.Interface,
  union: CompletionItemKind.Interface,
  enum: CompletionItemKind.Enum,
  error: CompletionItemKind.Value,
};

type Answer = CompletionItem[] | CompletionList;

export const completion = aboutSource<CompletionParams, Answer>(inSource, (about, params) =>
  isWanted(about, params) ? inDocument(about, params) : [],
);

function isWanted({ file }: AnyFile, { context, position }: CompletionParams): boolean {
  const key = context?.triggerCharacter;
  return !key || opensList(key, file.lines.textOf(position.line).slice(0, position.character));
}

async function inSource(source: Source, params: CompletionParams): Promise<Answer> {
  if (!isWanted(source, params)) return [];
  const found = completionsAt(source.subject, source.file, offsetOf(source, params));
  if (found.items.length === 0) return inDocument(source, params);
  const items = found.items.map(({ type, ...one }, index) => ({
    ...toItem(source, one, found.span),
    sortText: String(index).padStart(4, "0"),
    data: type && { uri: params.textDocument.uri, ...type },
  }));
  return found.isCut ? { isIncomplete: true, items } : items;
}

async function inDocument(about: AnyFile, params: CompletionParams): Promise<CompletionItem[]> {
  const { session, file } = about;
  const found = await completeInDocument(session.workspace, file, offsetOf(about, params));
  if (!found) return [];
  const range = toRange({ file, span: found.span });
  const hasColon = /^[ \t]*:/.test(file.lines.textOf(range.end.line).slice(range.end.character));
  return found.items.map(({ label, kind, detail, documentation }) => ({
    label,
    kind: CompletionItemKind[kind],
    // Editors would sort `__typename` first, and select it.
    sortText: `${label.startsWith("__") ? 1 : 0}${label}`,
    detail,
    documentation: documentation && toDocumentation(session.client, documentation),
    textEdit: { range, newText: kind === "Property" && !hasColon ? `${label}: ` : label },
  }));
}

/** Adds a type's SDL. */
export async function resolveCompletion(request: Request, item: CompletionItem): Promise<CompletionItem> {
  const data = item.data as (TypeKey & { uri: string }) | null | undefined;
  const path = data && pathOf(data.uri);
  if (!path || !request.isSource(path)) return item;
  const { workspace, client } = request.session;
  const subject = await request.packageOf(path);
  const scope = scopeOf(subject, workspace.project.file(path));
  return { ...item, documentation: fromBlocks(client, scope && describeType(subject, scope, data)) };
}

function fromBlocks(client: ClientSupport, blocks: Block[] | undefined): CompletionItem["documentation"] {
  return blocks?.length ? toDocumentation(client, render(blocks, client.completionMarkup)) : undefined;
}

function toDocumentation({ completionMarkup: kind }: ClientSupport, value: string): CompletionItem["documentation"] {
  return kind === MarkupKind.Markdown ? { kind, value } : value;
}

function toItem({ session: { client }, file }: Source, found: Completion, span: Span): CompletionItem {
  const { label, detail, template, extraEdit } = found;
  const plain = template === undefined ? label : withoutPlaceholders(template);
  // With a snippet, VS Code takes Enter for a choice even when the whole word has been typed.
  const snippet = client.snippets && template !== plain ? template : undefined;
  // Editors indent the later lines of a snippet, but not those of plain text.
  const newText = snippet ?? plain.replace(/\n(?!\r?\n)/g, `\n${indentAt(file, span.start)}`);
  return {
    label,
    kind: KINDS[found.kind],
    detail,
    documentation: fromBlocks(client, found.documentation),
    filterText: found.filter,
    insertTextFormat: snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: { range: toRange({ file, span }), newText },
    additionalTextEdits: extraEdit && [{ range: toRange(extraEdit), newText: extraEdit.text }],
  };
}
