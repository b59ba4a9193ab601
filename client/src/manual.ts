// The pages that ship with the extension: the manual, and the explanation of each code.
import { commands, type Diagnostic, languages, Uri, window, workspace } from "vscode";

const EXPLAIN = "ballerinaGraphql.explain";

/** The server links a code to a Markdown file, which VS Code would open as text to edit. */
export function linkToExplanation(diagnostic: Diagnostic): void {
  const code = codeOf(diagnostic);
  if (code === undefined) return;
  const target = Uri.from({ scheme: "command", path: EXPLAIN, query: JSON.stringify([code]) });
  diagnostic.code = { value: code, target };
}

/** With no code, that of the problem at the cursor, or else one that the user picks. */
export async function explain(extension: Uri, given: unknown): Promise<void> {
  const folder = Uri.joinPath(extension, "dist/rules");
  const codes = (await workspace.fs.readDirectory(folder)).map(([name]) => name.replace(/\.md$/, "")).sort();
  const code =
    [given, ...codesAtCursor()].find((one): one is string => typeof one === "string" && codes.includes(one)) ??
    (await window.showQuickPick(codes, { placeHolder: "Choose the code to explain" }));
  if (code) await commands.executeCommand("markdown.showPreviewToSide", Uri.joinPath(folder, `${code}.md`));
}

export async function openManual(extension: Uri): Promise<void> {
  await commands.executeCommand("markdown.showPreview", Uri.joinPath(extension, "docs/vscode.md"));
}

function codesAtCursor(): (string | undefined)[] {
  const editor = window.activeTextEditor;
  const problems = editor ? languages.getDiagnostics(editor.document.uri) : [];
  return problems.filter(({ range }) => editor && range.contains(editor.selection.active)).map(codeOf);
}

function codeOf({ code }: Diagnostic): string | undefined {
  return (typeof code === "object" ? code.value : code)?.toString();
}
