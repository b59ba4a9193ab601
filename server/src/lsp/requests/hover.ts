import { type Hover, type HoverParams, MarkupKind } from "vscode-languageserver/node";
import { hoverInDocument } from "../../features/operations/editing";
import { hoverAt, type SchemaLink } from "../../features/hover";
import { render, withoutFences } from "../../features/kit/markdown";
import type { Span } from "../../syntax/summary";
import { exportTargetsOf } from "../../workspace/exportTargets";
import { hasCommand } from "../clientSupport";
import { toRange } from "../convert";
import { CLIENT_COMMANDS, type ServiceReference } from "../protocol";
import { aboutSource, type AnyFile, offsetOf, type Source } from "../request";
import { infoOf } from "../serviceLookup";

export const hover = aboutSource(inSource, inDocument);

async function inSource(source: Source, params: HoverParams): Promise<Hover | null> {
  const { session, subject, file } = source;
  const found = hoverAt(subject, file, offsetOf(source, params), schemaLinkFor(source));
  return found
    ? over(source, found.span, render(found.blocks, session.client.hoverMarkup))
    : inDocument(source, params);
}

/** A client that has the command takes a `command:` link to it, as VS Code does. */
function schemaLinkFor({ session, subject }: Source): SchemaLink | undefined {
  const { client } = session;
  const command = CLIENT_COMMANDS.showSchema;
  if (client.hoverMarkup !== MarkupKind.Markdown || !hasCommand(client, command)) return undefined;
  return (service, coordinate) => {
    const references = exportTargetsOf(subject)
      .filter((target) => target.service === service)
      .map((target) => infoOf(session, target))
      .map(({ uri, id }): ServiceReference => ({ uri, service: id, coordinate }));
    // A bracket would end the link.
    return `command:${command}?${encodeURIComponent(JSON.stringify(references)).replace(/[()]/g, (bracket) => (bracket === "(" ? "%28" : "%29"))}`;
  };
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
