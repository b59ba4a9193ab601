// Opens the list of completions after the words of a resolver that a name has to follow.
// The space is no trigger key of the server's: VS Code would ask at every space, and while it waited for the answer,
// the next word's first letters would not open the list.
import { commands, type Disposable, window, workspace } from "vscode";

const WANTS_NAME = /\bresource\s+(?:isolated\s+)?function $|\b(?:resource|remote)\s.*\)\s*returns $/;

export function suggestAfterKeywords(): Disposable {
  return workspace.onDidChangeTextDocument(({ document, contentChanges: [change], reason }) => {
    if (change?.text !== " " || reason !== undefined || document.languageId !== "ballerina") return;
    if (document !== window.activeTextEditor?.document) return;
    const { line, character } = change.range.start;
    if (!WANTS_NAME.test(document.lineAt(line).text.slice(0, character + 1))) return;
    if (!workspace.getConfiguration("editor", document).get("suggestOnTriggerCharacters")) return;
    // A list that is still open from the first word would keep the new one from opening.
    void commands.executeCommand("hideSuggestWidget");
    void commands.executeCommand("editor.action.triggerSuggest", { auto: true });
  });
}
