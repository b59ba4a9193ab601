// The file that "Try" opens, with a graphql-config beside it that ties it to the service.
import { basename, dirname, join } from "node:path";
import { FileDocuments } from "../../operations/files/documents";
import { operationFileAt } from "../../operations/files/listing";
import { problemsOfFile } from "../../operations/files/problems";
import { type ExportTarget, exportTargetsOf } from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";

export interface TrialFile {
  path: string;
  /** To be given the text: the file, and a copy by which the user's edits are told. None if it is to stay as it is. */
  toWrite: string[];
}

/** The base path is named only where it is needed, as it may be edited. */
export function graphqlConfigFor({ analysis, file, basePath, service }: ExportTarget): string {
  const isAlone = exportTargetsOf(analysis.package).filter((one) => one.file === file).length === 1;
  const isNamed = !isAlone && service.service.declaration.form === "declaration";
  return `${JSON.stringify({ schema: isNamed ? { [file.path]: { basePath } } : file.path }, undefined, 2)}\n`;
}

/** An operation that the user has edited is never overwritten. It is opened again while it is valid, else passed over. */
export function trialFileFor(
  workspace: Workspace,
  stem: string,
  text: string,
  readSaved: (path: string) => string | undefined,
): TrialFile {
  for (let number = 0; ; number++) {
    const path = `${stem}${number > 0 ? `.${number}` : ""}.graphql`;
    const original = join(dirname(path), `.${basename(path)}.original`);
    const saved = readSaved(path);
    if ([workspace.project.textFile(path)?.text, saved].every((one) => !one || one === readSaved(original)))
      return { path, toWrite: saved === text ? [] : [path, original] };
    const file = operationFileAt(workspace, path);
    if (file?.text && problemsOfFile(new FileDocuments(workspace).of(file)).length === 0) return { path, toWrite: [] };
  }
}
