import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionParams,
  InsertTextFormat,
  MarkupKind,
} from "vscode-languageserver/node";
import { type Completion, completionsAt } from "../../features/completion/completion";
import { withoutPlaceholders } from "../../features/completion/snippets";
import { completeInDocument } from "../../features/operations/editing";
import { render } from "../../features/kit/markdown";
import { indentAt } from "../../rules/kit/edits";
import type { ClientSupport } from "../clientSupport";
import { toRange } from "../convert";
import { aboutSource, type AnyFile, offsetOf, type Source } from "../request";

const KINDS: Record<Completion["kind"], CompletionItemKind> = {
  method: CompletionItemKind.Method,
  annotation: CompletionItemKind.Property,
  field: CompletionItemKind.Field,
  snippet: CompletionItemKind.Snippet,
};

export const completion = aboutSource(inSource, inDocument);

async function inSource(source: Source, params: CompletionParams): Promise<CompletionItem[]> {
  const found = completionsAt(source.subject, source.file, offsetOf(source, params));
  return found.length > 0 ? found.map((one) => toItem(source, one)) : inDocument(source, params);
}

async function inDocument(about: AnyFile, params: CompletionParams): Promise<CompletionItem[]> {
  const { session, file } = about;
  const found = await completeInDocument(session.workspace, file, offsetOf(about, params));
  if (!found) return [];
  const range = toRange({ file, span: found.span });
  return found.items.map(({ label, kind, detail, documentation }) => ({
    label,
    kind: CompletionItemKind[kind],
    // Editors would sort `__typename` first, and select it.
    sortText: `${label.startsWith("__") ? 1 : 0}${label}`,
    detail,
    documentation: documentation && toDocumentation(session.client, documentation),
    textEdit: { range, newText: label },
  }));
}

function toDocumentation({ completionMarkup: kind }: ClientSupport, value: string): CompletionItem["documentation"] {
  return kind === MarkupKind.Markdown ? { kind, value } : value;
}

function toItem({ session: { client }, file }: Source, found: Completion): CompletionItem {
  const { label, detail, span, template, extraEdit } = found;
  // Editors indent the later lines of a snippet, but not those of plain text.
  const plain = withoutPlaceholders(template).replace(/\n(?!\n)/g, `\n${indentAt(file, span.start)}`);
  return {
    label,
    kind: KINDS[found.kind],
    detail,
    documentation: toDocumentation(client, render(found.documentation, client.completionMarkup)),
    insertTextFormat: client.snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: { range: toRange({ file, span }), newText: client.snippets ? template : plain },
    additionalTextEdits: extraEdit && [{ range: toRange(extraEdit), newText: extraEdit.text }],
  };
}
