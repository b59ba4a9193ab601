// Writes an operation for a resolver to a file outside the project, with a graphql-config that ties it to the service.
import { basename, dirname, isAbsolute, join } from "node:path";
import { sampleOperation } from "../../features/run/sampleOperation";
import { readStateFile, stateFolderFor, writeStateFile } from "../../host/stateFolder";
import { FileDocuments } from "../../operations/files/documents";
import { operationFileAt } from "../../operations/files/listing";
import { problemsOfFile } from "../../operations/files/problems";
import { candidatesOf } from "../../operations/schemas/services";
import { ROOTS } from "../../schema/model";
import { type ExportTarget, exportTargetsOf, labelOf } from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";
import type { TryArguments } from "../protocol";
import { failure, type Request } from "../request";
import { requireService } from "../serviceLookup";
import { showFile } from "../showFile";

export async function tryResolver(
  request: Request,
  { service: id, kind, path }: TryArguments,
): Promise<{ uri: string }> {
  const { session } = request;
  const target = await requireService(request, id);
  const { service } = target.service;
  if (!isAbsolute(target.file.path))
    throw failure("Save this file first. An operation finds its service by the file's path.");
  const [served] = candidatesOf([{ owner: target.analysis.package, service }]).schemas;
  if (!served) throw failure(`${labelOf(target)} has errors, so its schema is not known. Correct them, and try again.`);
  const text = sampleOperation(served, { kind, path });
  if (text === undefined) throw failure(`${labelOf(target)} has no ${kind} \`${path.join("/")}\`.`);

  const folder = stateFolderFor("operations", `${target.file.path}#${labelOf(target)}`);
  writeStateFile(join(folder, ".graphqlrc.json"), configFor(target));
  request.lookAtDisk();
  const file = placeFor(session.workspace, join(folder, [ROOTS[kind], ...path].join(".").slice(0, 200)), text);
  request.lookAtDisk();
  const uri = session.uris.of(file);
  showFile(session, "The operation", { uri, takeFocus: true });
  return { uri };
}

/** The base path is named only where it is needed, as it may be edited. */
function configFor({ analysis, file, basePath, service }: ExportTarget): string {
  const isAlone = exportTargetsOf(analysis.package).filter((one) => one.file === file).length === 1;
  const isNamed = !isAlone && service.service.declaration.form === "declaration";
  return `${JSON.stringify({ schema: isNamed ? { [file.path]: { basePath } } : file.path }, undefined, 2)}\n`;
}

/** An operation that the user has edited is never overwritten. It is opened again while it is valid, else passed over. */
function placeFor(workspace: Workspace, stem: string, text: string): string {
  for (let number = 0; ; number++) {
    const path = `${stem}${number > 0 ? `.${number}` : ""}.graphql`;
    const original = join(dirname(path), `.${basename(path)}.original`);
    const versions = [workspace.project.textFile(path)?.text, readStateFile(path)];
    if (versions.every((version) => !version || version === readStateFile(original))) {
      if (versions[1] !== text) for (const one of [path, original]) writeStateFile(one, text);
      return path;
    }
    const file = operationFileAt(workspace, path);
    if (file?.text && problemsOfFile(new FileDocuments(workspace).of(file)).length === 0) return path;
  }
}
