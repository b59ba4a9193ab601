import { type Hover, type HoverParams, MarkupKind } from "vscode-languageserver/node";
import { hoverInDocument } from "../../features/operations/editing";
import { hoverAt } from "../../features/hover";
import { render, withoutFences } from "../../features/kit/markdown";
import type { Span } from "../../syntax/summary";
import { toRange } from "../convert";
import { aboutSource, type AnyFile, offsetOf, type Source } from "../request";

export const hover = aboutSource(inSource, inDocument);

async function inSource(source: Source, params: HoverParams): Promise<Hover | null> {
  const { session, subject, file } = source;
  const found = hoverAt(session.workspace.project, subject, file, offsetOf(source, params));
  return found
    ? over(source, found.span, render(found.blocks, session.client.hoverMarkup))
    : inDocument(source, params);
}

async function inDocument(about: AnyFile, params: HoverParams): Promise<Hover | null> {
  const { workspace, client } = about.session;
  const found = await hoverInDocument(workspace, about.file, offsetOf(about, params));
  if (!found) return null;
  return over(
    about,
    found.span,
    client.hoverMarkup === MarkupKind.Markdown ? found.markdown : withoutFences(found.markdown),
  );
}

function over({ session, file }: AnyFile, span: Span, value: string): Hover {
  return { contents: { kind: session.client.hoverMarkup, value }, range: toRange({ file, span }) };
}
