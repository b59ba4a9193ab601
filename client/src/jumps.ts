// From the code to the preview, and back.
import { commands, type Disposable, languages, Location, type LocationLink, Uri, window } from "vscode";
import { type Location as PlainLocation, PREVIEW_SCHEME } from "../../server/src/lsp/protocol";
import { itemFor } from "./chooseService";
import { showSource, tabsOf, toRange } from "./editors";
import type { Previews } from "./previews";
import type { Server } from "./server";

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
  // Other GraphQL extensions answer too, with places in the preview itself.
  const source = found.filter((one) => "uri" in one).find(({ uri }) => uri.scheme !== PREVIEW_SCHEME);
  if (source) await showSource({ uri: source.uri.toString(), range: source.range });
  else await window.showInformationMessage("What is at the cursor has no Ballerina source.");
}

export function provideDefinitionsInPreviews(server: Server): Disposable {
  return languages.registerDefinitionProvider(
    { scheme: PREVIEW_SCHEME },
    {
      async provideDefinition({ uri }, { line, character }, token) {
        const params = { textDocument: { uri: uri.toString() }, position: { line, character } };
        const found = await server.request<PlainLocation[] | PlainLocation | null>(
          "textDocument/definition",
          params,
          token,
        );
        return [found ?? []].flat().map((one) => new Location(Uri.parse(one.uri), toRange(one.range)));
      },
    },
  );
}
