// A check of files and folders, for programs and for the command line.
import { type Diagnostic, diagnosticsOf, present } from "../features/diagnostics/diagnostics";
import { mayHaveClientCalls } from "../operations/clients/clue";
import { countInto, type OperationCounts } from "../operations/counts";
import { operationFileAt } from "../operations/files/listing";
import { isWithin } from "../project/paths";
import type { Environment } from "../project/project";
import { analyse } from "../rules/run";
import { mergeSettings, type Settings } from "../workspace/settings";
import type { Workspace } from "../workspace/workspace";
import { concerning, keyOf } from "./selectedDiagnostics";
import { problemsOfFolders, type Selection, type Sources, workspaceFor } from "./sources";

/** Use it at once and let it go: each diagnostic holds its whole package in memory. */
export interface Findings {
  diagnostics: Diagnostic[];
  services: number;
  /** How many files of operations were read. */
  operationFiles: number;
}

export interface Check {
  environment: Environment;
  sources: Sources;
  flags: Partial<Settings>;
  /** Added to as the check goes. */
  operations: OperationCounts;
  /** The one that the selections are from, if it is kept from one check to the next. */
  workspace?: Workspace;
}

/** A package at a time. `selections` may come late, as they do after `--fix` has changed them. */
export async function* findingsIn(
  { environment, sources, flags, operations, workspace: kept }: Check,
  selections: Iterable<Selection> | AsyncIterable<Selection>,
): AsyncGenerator<Findings> {
  // Packages can share a settings file, and the source of a package in the same workspace.
  const reported = new Set<string>();
  const isNew = (diagnostic: Diagnostic): boolean => {
    const key = `${keyOf(diagnostic)} ${diagnostic.message}`;
    return !reported.has(key) && Boolean(reported.add(key));
  };
  const waiting = new Set(sources.graphqlFiles);
  const inFiles = async (workspace: Workspace, paths: string[]): Promise<Findings> => {
    for (const path of paths) waiting.delete(path);
    const files = paths.flatMap((path) => operationFileAt(workspace, path) ?? []);
    const loaded = files.length > 0 ? await import("../features/diagnostics/operationFiles") : undefined;
    const diagnostics = loaded?.diagnosticsOfFiles(workspace, files, operations) ?? [];
    return { diagnostics: diagnostics.filter(isNew), services: 0, operationFiles: files.length };
  };

  yield { diagnostics: present(problemsOfFolders(sources), mergeSettings(flags)), services: 0, operationFiles: 0 };
  let last = kept;
  for await (const selection of selections) {
    const { workspace, subject, includes } = selection;
    last = workspace;
    yield {
      diagnostics: concerning(selection, await diagnosticsOf(workspace, subject)).filter(isNew),
      services: analyse(subject).services.filter(({ service }) => includes(service.scope.file)).length,
      operationFiles: 0,
    };
    await countCalls(selection, operations);
    // While the package is still in memory.
    if (subject.manifest)
      yield await inFiles(
        workspace,
        [...waiting].filter((path) => isWithin(subject.root, path)),
      );
  }
  last ??= workspaceFor(environment, sources, flags);
  yield await inFiles(last, [...waiting, ...(await namedElsewhere(last, sources))]);
}

/** A graphql-config that is checked brings its documents, also from outside the paths and from hidden folders. */
async function namedElsewhere(workspace: Workspace, { configFolders, graphqlFiles }: Sources): Promise<string[]> {
  if (configFolders.size === 0) return [];
  const { Homes } = await import("../operations/files/homes");
  return new Homes(workspace).pathsNamedIn([...configFolders]).filter((path) => !graphqlFiles.has(path));
}

async function countCalls({ workspace, subject, includes }: Selection, counts: OperationCounts): Promise<void> {
  if (!mayHaveClientCalls(subject)) return;
  const { clientDocumentsOf } = await import("../operations/clients/documents");
  for (const document of clientDocumentsOf(workspace, subject).documents) {
    if (includes(document.file)) countInto(counts, document);
  }
}
