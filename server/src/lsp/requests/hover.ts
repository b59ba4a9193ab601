import { type Hover, type HoverParams, MarkupKind } from "vscode-languageserver/node";
import { hoverInDocument } from "../../features/operations/editing";
import { hoverAt } from "../../features/hover";
import { render, withoutFences } from "../../features/kit/markdown";
import type { Span } from "../../syntax/summary";
import { toRange } from "../convert";
import { offsetOf, type Source } from "../request";

export async function hover(source: Source, params: HoverParams): Promise<Hover | null> {
  const { session, subject, file } = source;
  const kind = session.client.hoverMarkup;
  const over = (span: Span, value: string): Hover => ({ contents: { kind, value }, range: toRange({ file, span }) });
  const inCode = hoverAt(session.workspace.project, subject, file, offsetOf(source, params));
  if (inCode) return over(inCode.span, render(inCode.blocks, kind));
  const found = await hoverInDocument(session.workspace, file, offsetOf(source, params));
  return found ? over(found.span, kind === MarkupKind.Markdown ? found.markdown : withoutFences(found.markdown)) : null;
}
