// From the code to the preview, and back from that or an exported file.
import { commands, type Location, type LocationLink, Uri, window } from "vscode";
import type { ServiceInfo } from "../../server/src/lsp/protocol";
import { itemFor, referenceTo } from "./chooseService";
import { showSource, tabsOf, toRange } from "./editors";
import type { Previews } from "./previews";
import type { Server } from "./server";

/** With a coordinate, the preview opens there. */
export async function showSchema(
  server: Server,
  previews: Previews,
  service: ServiceInfo,
  coordinate?: string,
): Promise<void> {
  const { range } =
    coordinate === undefined ? {} : await server.execute("balgql.showSchema", { ...referenceTo(service), coordinate });
  await previews.show(service.previewUri, range && toRange(range));
}

export async function revealInSchema(server: Server, previews: Previews): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return;
  const { line, character } = editor.selection.active;
  const uri = editor.document.uri.toString();
  const all = await server.execute("balgql.revealInSchema", { uri, position: { line, character } });
  if (all.length === 0) {
    await window.showInformationMessage("The code at the cursor is not part of a GraphQL schema.");
    return;
  }
  const open = all.filter((place) => tabsOf(Uri.parse(place.uri)).length > 0);
  const items = (open.length > 0 ? open : all).map((place) => ({ ...itemFor(place.service), place }));
  const chosen = items.length > 1 ? await window.showQuickPick(items, { placeHolder: "Choose the schema" }) : items[0];
  if (chosen) await previews.show(chosen.place.uri, toRange(chosen.place.range));
}

/** Unlike Go to Definition, this does not open the source over the preview. */
export async function revealInSource(): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return;
  const found = await commands.executeCommand<(Location | LocationLink)[]>(
    "vscode.executeDefinitionProvider",
    editor.document.uri,
    editor.selection.active,
  );
  // Other GraphQL extensions answer too, with places in the schema itself.
  const source = found.filter((one) => "uri" in one).find(({ uri }) => !uri.path.endsWith(".graphql"));
  if (source) await showSource({ uri: source.uri.toString(), range: source.range });
  else await window.showInformationMessage("What is at the cursor has no Ballerina source.");
}
