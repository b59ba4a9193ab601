// Which service a command is meant for.
import { type QuickPickItem, Uri, window, workspace } from "vscode";
import type { ServiceInfo, ServiceReference, ServiceSelector } from "../../server/src/lsp/protocol";
import { isPreview, toRange } from "./editors";
import type { Server } from "./server";

/** What a command is called with: a reference by a lens, a file or a folder by a menu, nothing by the palette. */
export type Subject = ServiceReference | Uri | undefined;

export function referenceTo({ uri, id }: ServiceInfo): ServiceReference {
  return { uri, service: id };
}

/** Asks when there are several, and says so when there is none. */
export async function chooseService(
  server: Server,
  subject: Subject,
  purpose: string,
): Promise<ServiceInfo | undefined> {
  const services = await candidates(server, subject);
  if (services.length === 0) {
    void window.showInformationMessage("There is no GraphQL service here. One needs a graphql:Listener.");
  }
  if (services.length <= 1) return services[0];

  const items = [...services].sort((a, b) => Number(holdsCursor(b)) - Number(holdsCursor(a))).map(itemFor);
  const chosen = await window.showQuickPick(items, {
    placeHolder: `Choose the service ${purpose}`,
    matchOnDescription: true,
  });
  return chosen?.service;
}

export function itemFor(service: ServiceInfo): QuickPickItem & { service: ServiceInfo } {
  const place = `${workspace.asRelativePath(Uri.parse(service.uri))}:${service.selectionRange.start.line + 1}`;
  return { service, label: service.label, description: place, detail: service.detail };
}

async function candidates(server: Server, subject: Subject): Promise<ServiceInfo[]> {
  const list = (selector?: ServiceSelector): Promise<ServiceInfo[]> => server.execute("balgql.listServices", selector);
  if (subject && "service" in subject) return list(subject);

  const active = window.activeTextEditor?.document;
  const uri = subject ?? active?.uri;
  // The query of a preview is the id of its service.
  if (isPreview(uri)) return list({ uri: uri.toString(), service: uri.query });
  if (subject) return list({ uri: subject.toString() });
  const near = active?.languageId === "ballerina" ? await list({ uri: active.uri.toString() }) : [];
  return near.length > 0 ? near : list();
}

function holdsCursor({ uri, range }: ServiceInfo): boolean {
  const editor = window.activeTextEditor;
  return editor?.document.uri.toString() === uri && toRange(range).contains(editor.selection.active);
}
