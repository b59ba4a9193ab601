// A check of files and folders, for programs and for the command line.
import { type Diagnostic, diagnosticsOf, present } from "../features/diagnostics/diagnostics";
import { analyse } from "../rules/run";
import { mergeSettings, type Settings } from "../workspace/settings";
import { concerning, keyOf } from "./concerns";
import { problemsOfFolders, type Selection, type Sources } from "./sources";

/** Use it at once and let it go: each diagnostic holds its whole package in memory. */
export interface Findings {
  diagnostics: Diagnostic[];
  services: number;
}

/** A package at a time. `selections` may come late, as they do after `--fix` has changed them. */
export async function* findingsIn(
  sources: Sources,
  selections: Iterable<Selection> | AsyncIterable<Selection>,
  flags: Partial<Settings>,
): AsyncGenerator<Findings> {
  // Packages can share a settings file, and the source of a package in the same workspace.
  const reported = new Set<string>();
  const isNew = (diagnostic: Diagnostic): boolean => {
    const key = `${keyOf(diagnostic)} ${diagnostic.message}`;
    return !reported.has(key) && Boolean(reported.add(key));
  };
  yield { diagnostics: present(problemsOfFolders(sources), mergeSettings(flags)), services: 0 };
  for await (const selection of selections) {
    const { workspace, subject, includes } = selection;
    yield {
      diagnostics: concerning(selection, await diagnosticsOf(workspace, subject)).filter(isNew),
      services: analyse(subject).services.filter(({ service }) => includes(service.scope.file)).length,
    };
  }
}
