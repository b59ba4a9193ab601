// Editor features inside GraphQL documents, in files and in client code. The work is loaded only where there are some.
import { mayHaveClientCalls } from "../../operations/clients/clue";
import { isGraphqlPath } from "../../operations/files/listing";
import type { SoughtElement } from "../../operations/uses/mentions";
import type { Place, TextFile } from "../../project/textFile";
import type { OutlineItem } from "../outline";
import type * as Editing from "./languageService";
import type { DocumentCompletions, DocumentHover, DocumentToken } from "./languageService";
import type { Workspace } from "../../workspace/workspace";

/** Nothing outside a document; no items in one whose schema is not known. */
export async function completeInDocument(
  workspace: Workspace,
  file: TextFile,
  offset: number,
): Promise<DocumentCompletions | undefined> {
  return (await load(workspace, file))?.complete(workspace, file, offset);
}

export async function hoverInDocument(
  workspace: Workspace,
  file: TextFile,
  offset: number,
): Promise<DocumentHover | undefined> {
  return (await load(workspace, file))?.hover(workspace, file, offset);
}

/** A resolver, a record field, a parameter or a type; a name in an SDL file; or the document's own declaration. */
export async function definitionInDocument(
  workspace: Workspace,
  file: TextFile,
  offset: number,
): Promise<Place | undefined> {
  return (await load(workspace, file))?.definition(workspace, file, offset);
}

export async function elementInDocument(
  workspace: Workspace,
  file: TextFile,
  offset: number,
): Promise<SoughtElement | undefined> {
  return (await load(workspace, file))?.element(workspace, file, offset);
}

/** Of a file of operations. */
export async function outlineOfDocument(workspace: Workspace, file: TextFile): Promise<OutlineItem[]> {
  return (await load(workspace, file))?.outline(workspace, file) ?? [];
}

/** In source order. None overlaps another, or crosses the end of a line. */
export async function tokensInDocuments(workspace: Workspace, file: TextFile): Promise<DocumentToken[]> {
  return (await load(workspace, file))?.tokens(workspace, file) ?? [];
}

async function load({ project }: Workspace, file: TextFile): Promise<typeof Editing | undefined> {
  return isGraphqlPath(file.path) || mayHaveClientCalls(project.packageOf(file.path))
    ? import("./languageService")
    : undefined;
}
