// Where things open: the code on one side, and its schema or diagram on the other.
import { Range, type Tab, TabInputText, Uri, ViewColumn, window } from "vscode";
import { type Location, PREVIEW_SCHEME, type Range as PlainRange } from "../../server/src/lsp/protocol";

export function toRange({ start, end }: PlainRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

export function isPreview(uri: Uri | undefined): uri is Uri {
  return uri?.scheme === PREVIEW_SCHEME;
}

function uriOfTab({ input }: Tab): Uri | undefined {
  return input instanceof TabInputText ? input.uri : undefined;
}

export function tabsOf(uri: Uri): Tab[] {
  return window.tabGroups.all.flatMap(({ tabs }) => tabs).filter((tab) => uriOfTab(tab)?.toString() === uri.toString());
}

function isInCode(): boolean {
  return window.activeTextEditor?.document.languageId === "ballerina";
}

/** For a preview or a diagram. Opened from one of those, it joins it, and makes no third column. */
export function columnBesideCode(): ViewColumn {
  return isInCode() ? ViewColumn.Beside : ViewColumn.Active;
}

/** Opens Ballerina source where the code is, and so leaves the preview or the diagram in sight. */
export async function showSource({ uri, range }: Location): Promise<void> {
  const target = Uri.parse(uri);
  const active = window.tabGroups.activeTabGroup.viewColumn;
  const columns = [
    ...tabsOf(target).map(({ group }) => group.viewColumn),
    ...window.visibleTextEditors
      .filter(({ document }) => document.languageId === "ballerina")
      .map(({ viewColumn }) => viewColumn),
    ...window.tabGroups.all.map(({ viewColumn }) => viewColumn),
  ];
  const viewColumn = isInCode() ? active : (columns.find((column) => column && column !== active) ?? ViewColumn.Beside);
  await window.showTextDocument(target, { viewColumn, selection: toRange(range) });
}
