import type { Hover, HoverParams } from "vscode-languageserver/node";
import { hoverAt } from "../../features/hover";
import { render } from "../../features/markup";
import { toRange } from "../convert";
import { offsetOf, type Source } from "../request";

export function hover(source: Source, params: HoverParams): Hover | null {
  const { session, subject, file } = source;
  const found = hoverAt(session.workspace.project, subject, file, offsetOf(source, params));
  if (!found) return null;
  const kind = session.client.hoverMarkup;
  return { contents: { kind, value: render(found.blocks, kind) }, range: toRange({ file, span: found.span }) };
}
