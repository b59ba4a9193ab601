// Whose a schema file is can take other packages to tell, so it is not asked again at each key, nor for each package.
import { remembered } from "../../project/caches/remembered";
import { ExportFiles } from "../../workspace/exportFiles";
import { type ExportTarget, exportTargetsOf } from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";
import type { SchemaFile } from "../diff/schemaFile";

/** It holds until one of the files changes, or a package that has asked gets other services. */
interface Verdict {
  among: SchemaFile[];
  files: ExportFiles;
  servicesByPackage: Map<string, string>;
}

const verdictsOf = new WeakMap<Workspace, Map<string, Verdict>>();

/** The service's own file, `among` those in the folder that may be. One that is current saves the search. */
export function ownFileAmong(
  workspace: Workspace,
  target: ExportTarget,
  folder: string,
  among: SchemaFile[],
  isCurrent: (file: SchemaFile) => boolean,
): SchemaFile | undefined {
  if (among.length === 0) return undefined;
  const verdicts = remembered(verdictsOf, workspace, () => new Map<string, Verdict>());
  const [key, subject] = [`${folder} ${target.fileName}`, target.analysis.package];
  const services = exportTargetsOf(subject)
    .map(({ file, fileName }) => `${file.path} ${fileName}`)
    .join();

  let verdict = verdicts.get(key);
  const holds =
    verdict?.among.length === among.length &&
    verdict.among.every((file, index) => file === among[index]) &&
    (verdict.servicesByPackage.get(subject.key) ?? services) === services;
  if (!verdict || !holds) {
    const current = among.find(isCurrent);
    if (current) return current;
    verdict = { among, files: new ExportFiles(), servicesByPackage: new Map() };
    verdicts.set(key, verdict);
  }
  verdict.servicesByPackage.set(subject.key, services);
  const path = verdict.files.pathOf(workspace, target, folder);
  return among.find(({ file }) => file.path === path);
}
