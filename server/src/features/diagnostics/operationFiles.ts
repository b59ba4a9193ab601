// The diagnostics of files of operations. Loaded only where there are some.
import { dirname } from "node:path";
import { countInto, type OperationCounts } from "../../operations/counts";
import { FileDocuments } from "../../operations/files/documents";
import { problemsOfFile } from "../../operations/files/problems";
import type { Package } from "../../project/package";
import type { TextFile } from "../../project/textFile";
import type { Problem } from "../../rules/kit/problem";
import type { Workspace } from "../../workspace/workspace";
import { type Diagnostic, present } from "./diagnostics";

/** One pass over some files. It remembers what it has found, so it lasts only until something changes. */
export class OperationFilesCheck {
  private readonly documents: FileDocuments;

  constructor(
    private readonly workspace: Workspace,
    private readonly counts?: OperationCounts,
  ) {
    this.documents = new FileDocuments(workspace);
  }

  diagnosticsOf(file: TextFile): Diagnostic[] {
    const document = this.documents.of(file);
    if (this.counts) countInto(this.counts, document);
    return this.present(problemsOfFile(document), file);
  }

  /** Of the graphql-configs that the files so far have needed. */
  diagnosticsOfConfigs(): Diagnostic[] {
    return this.documents.problems.flatMap((problem) => this.present([problem], problem.place.file));
  }

  /** The folder of the package around a file that no graphql-config takes. */
  packageAround(path: string): string | undefined {
    const home = this.documents.homes.of(path);
    return typeof home === "string" ? home : undefined;
  }

  packagesBehind(path: string): Package[] {
    return this.documents.packagesBehind(path);
  }

  private present(problems: Problem[], { path }: TextFile): Diagnostic[] {
    return problems.length > 0 ? present(problems, this.workspace.settingsFor({ root: dirname(path) })) : [];
  }
}

/** With those of the graphql-configs that they need. */
export function diagnosticsOfFiles(workspace: Workspace, files: TextFile[], counts?: OperationCounts): Diagnostic[] {
  const check = new OperationFilesCheck(workspace, counts);
  const inFiles = files.flatMap((file) => check.diagnosticsOf(file));
  return [...check.diagnosticsOfConfigs(), ...inFiles];
}
