// Makes a package with a small service in it.
import { homedir } from "node:os";
import { posix } from "node:path";
import { commands, Uri, window, workspace, WorkspaceEdit } from "vscode";
import { withoutLinks } from "../../../server/src/lsp/protocol";
import { filesOfPackage, SERVICE_FILE } from "./template";

const TITLE = "New Service";
const SUGGESTED_NAME = "bookshelf";

export async function newService(): Promise<void> {
  const parent = await chooseParent();
  if (!parent) return;
  const names = await namesIn(parent);
  // A new repository, or an editor's settings, leave a folder as good as empty.
  const folder = names.every((name) => name.startsWith(".")) ? parent : await askForFolderIn(parent, names);
  if (!folder) return;

  // Unlike a write, this fails if a file has come to be there, and can be undone.
  const edit = new WorkspaceEdit();
  for (const [name, text] of Object.entries(filesOfPackage(posix.basename(folder.path)))) {
    edit.createFile(Uri.joinPath(folder, name), { overwrite: false, contents: Buffer.from(text) });
  }
  if (!(await workspace.applyEdit(edit))) throw new Error(`The service cannot be written to ${folder.fsPath}.`);
  await window.showTextDocument(Uri.joinPath(folder, SERVICE_FILE), { preview: false });
  if (!workspace.getWorkspaceFolder(folder)) await offerToOpen(folder);
}

/** The open folder, unless that is a package: one package does not belong inside another. */
async function chooseParent(): Promise<Uri | undefined> {
  const folders = workspace.workspaceFolders ?? [];
  const open = folders.length > 1 ? await window.showWorkspaceFolderPick() : folders[0];
  if (!open && folders.length > 1) return undefined;
  if (open && !(await namesIn(open.uri)).includes("Ballerina.toml")) return open.uri;
  const chosen = await window.showOpenDialog({
    title: "Choose Where the New Service Goes",
    openLabel: "Choose",
    canSelectFiles: false,
    canSelectFolders: true,
    defaultUri: open ? Uri.joinPath(open.uri, "..") : Uri.file(homedir()),
  });
  return chosen?.[0];
}

async function askForFolderIn(parent: Uri, taken: string[]): Promise<Uri | undefined> {
  const complaintAbout = (name: string): string | undefined => {
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_ -]*$/u.test(name)) return "Use letters, digits, spaces, _ and -.";
    // Many file systems take no notice of case.
    const isTaken = taken.some((one) => one.toLowerCase() === name.toLowerCase());
    return isTaken ? `${name} is already there. Choose another name.` : undefined;
  };
  const name = await window.showInputBox({
    title: TITLE,
    prompt: withoutLinks(`The name of the service's folder, which is made in ${parent.fsPath}.`),
    value: complaintAbout(SUGGESTED_NAME) ? "" : SUGGESTED_NAME,
    validateInput: (text) => complaintAbout(text.trim()),
  });
  return name === undefined ? undefined : Uri.joinPath(parent, name.trim());
}

async function offerToOpen(folder: Uri): Promise<void> {
  if (await window.showInformationMessage(withoutLinks(`The new service is in ${folder.fsPath}.`), "Open Folder")) {
    await commands.executeCommand("vscode.openFolder", folder, { forceNewWindow: Boolean(workspace.workspaceFolders) });
  }
}

async function namesIn(folder: Uri): Promise<string[]> {
  return (await workspace.fs.readDirectory(folder)).map(([name]) => name);
}
