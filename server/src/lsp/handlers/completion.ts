import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionParams,
  InsertTextFormat,
  MarkupKind,
} from "vscode-languageserver/node";
import { type Completion, completionsAt } from "../../features/completion/completion";
import { withoutPlaceholders } from "../../features/completion/snippets";
import { render } from "../../features/markup";
import { indentAt } from "../../rules/fixes/text";
import { toRange } from "../convert";
import { offsetOf, type Source } from "../request";

const KINDS: Record<Completion["kind"], CompletionItemKind> = {
  method: CompletionItemKind.Method,
  annotation: CompletionItemKind.Property,
  field: CompletionItemKind.Field,
  snippet: CompletionItemKind.Snippet,
};

export function completion(source: Source, params: CompletionParams): CompletionItem[] {
  return completionsAt(source.subject, source.file, offsetOf(source, params)).map((one) => toItem(source, one));
}

function toItem({ session: { client }, file }: Source, found: Completion): CompletionItem {
  const { label, detail, span, template, extraEdit } = found;
  const value = render(found.documentation, client.completionMarkup);
  // Editors indent the later lines of a snippet, but not those of plain text.
  const plain = withoutPlaceholders(template).replace(/\n(?!\n)/g, `\n${indentAt(file, span.start)}`);
  return {
    label,
    kind: KINDS[found.kind],
    detail,
    documentation: client.completionMarkup === MarkupKind.Markdown ? { kind: MarkupKind.Markdown, value } : value,
    insertTextFormat: client.snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: { range: toRange({ file, span }), newText: client.snippets ? template : plain },
    additionalTextEdits: extraEdit && [{ range: toRange(extraEdit), newText: extraEdit.text }],
  };
}
