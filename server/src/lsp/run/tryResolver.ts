// Writes an operation for a resolver to a file outside the project, and opens it.
import { isAbsolute, join } from "node:path";
import { sampleOperation } from "../../features/run/sampleOperation";
import { graphqlConfigFor, trialFileFor } from "../../features/run/trialFile";
import { readStateFile, stateFolderFor, writeStateFile } from "../../host/stateFolder";
import { candidatesOf } from "../../operations/schemas/services";
import { ROOTS } from "../../schema/model";
import { labelOf } from "../../workspace/exportTargets";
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
  writeStateFile(join(folder, ".graphqlrc.json"), graphqlConfigFor(target));
  request.lookAtDisk();
  const stem = join(folder, [ROOTS[kind], ...path].join(".").slice(0, 200));
  const file = trialFileFor(session.workspace, stem, text, readStateFile);
  for (const one of file.toWrite) writeStateFile(one, text);
  request.lookAtDisk();
  const uri = session.uris.of(file.path);
  showFile(session, "The operation", { uri, takeFocus: true });
  return { uri };
}
