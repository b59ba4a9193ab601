// The operations that use an element of a schema, found in steps so short that an editor is served in between.
import { definitionsIn } from "../../operations/files/definitions";
import { configFoldersUnder, listInSteps, operationFileAt, pathsUnder } from "../../operations/files/listing";
import { documentsSentBy } from "../../operations/clients/documents";
import { FileDocuments } from "../../operations/files/documents";
import { packagesUnder } from "../../operations/schemas/services";
import { mentionsIn, type SoughtElement } from "../../operations/uses/mentions";
import type { Package } from "../../project/package";
import { foldersAbove } from "../../project/paths";
import type { Place, TextFile } from "../../project/textFile";
import type { Workspace } from "../../workspace/workspace";

/** Parses a little of a package, and says whether all of it is parsed. */
type ParseSome = (subject: Package) => boolean;

/** Each step gives the places that it has found, perhaps again. After an edit, the search is void. */
export function* searchOperations(
  workspace: Workspace,
  sought: SoughtElement,
  parseSome: ParseSome,
): Generator<Place[], void> {
  const { project } = workspace;
  const opened = [...project.openPaths].map((path) => project.packageOf(path));
  const outside = opened.filter(({ root, manifest }) => manifest && !workspace.folders.includes(root));
  const folders = [...workspace.folders, ...outside.map(({ root }) => root)];
  yield* list(workspace, folders);

  const packages = new Set([...opened, ...workspace.folders.flatMap((folder) => packagesUnder(workspace, folder))]);
  // A client may talk to any of them.
  for (const subject of packages) {
    do yield [];
    while (!parseSome(subject));
  }
  for (const subject of packages) {
    for (const document of documentsSentBy(workspace, subject)) yield mentionsIn(document, sought);
  }

  const files: TextFile[] = [];
  const documents = new FileDocuments(workspace);
  // The editor may have only the service's folder, and its graphql-config name the front end's beside it.
  const above = folders.flatMap((folder) => [...foldersAbove(folder)]);
  const configured = [...above, ...configFoldersUnder(workspace, folders)];
  yield* list(workspace, documents.homes.foldersNamedIn(configured));
  const named = documents.homes.pathsNamedIn(configured);
  for (const path of new Set([...project.openTextPaths, ...pathsUnder(workspace, folders), ...named])) {
    const file = operationFileAt(workspace, path);
    // All are read here, one by one, or the first spread of a fragment would have them read at once.
    if (file && definitionsIn(file).length > 0 && file.text.includes(sought.name)) files.push(file);
    yield [];
  }
  for (const file of files) yield mentionsIn(documents.of(file), sought);
}

function* list(workspace: Workspace, folders: string[]): Generator<Place[], void> {
  for (const folder of folders) for (const steps = listInSteps(workspace, folder); !steps.next().done;) yield [];
}
