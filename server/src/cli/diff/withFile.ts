// Compares one service with a schema file.
import { basename, dirname, join, resolve } from "node:path";
import { listOf, servicesIn } from "../../api/services";
import { schemaFileOf } from "../../features/diff/schemaFile";
import type { Usage } from "../../features/diff/usage";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { foldersAbove, isWithin } from "../../project/paths";
import { type ExportTarget, isWanted } from "../../workspace/exportTargets";
import { ExportFiles } from "../../workspace/exportFiles";
import type { TextFile } from "../../project/textFile";
import { Failure, UsageError } from "../command";
import { nameOf, noServices, unknownBasePath } from "../services";
import { loadEnvironment, packagesOf, sourcesAt } from "../sources";
import { complain } from "../terminal";
import { changesSince, type Comparison, isComparable } from "./changes";
import { usageIn } from "./operations";

/** Of several services, the one that is exported under the file's name is meant. */
export async function compareWithFile(
  base: string,
  file: TextFile,
  paths: string[],
  basePath: string | undefined,
): Promise<Comparison> {
  const sources = sourcesAt(paths);
  const { outline } = schemaFileOf(file);
  if ("fault" in outline) throw new Failure(`${base} ${outline.fault}.`);
  sources.faults.forEach(complain);

  const environment = await loadEnvironment(sources.roots);
  const files = new ExportFiles(sources.roots);
  const all = Array.from(packagesOf(environment, sources)).flatMap((selection) =>
    servicesIn(selection).map((target) => ({ ...target, workspace: selection.workspace })),
  );
  if (all.length === 0) throw await noServices(environment, sources);
  const wanted = all.filter((target) => isWanted(target, basePath));
  if (wanted.length === 0) throw unknownBasePath(basePath ?? "", all.map(nameOf));
  const target = wanted.find(
    (one) =>
      wanted.length === 1 ||
      basename(files.pathOf(one.workspace, one, resolve(dirname(file.path)))) === basename(file.path),
  );
  if (!target) {
    const names = listOf(wanted.map(nameOf));
    throw new UsageError(`A file holds one schema. Choose its service, by its file or with \`-s\`: ${names}.`);
  }
  if (outline.hidesKeys && outline.isSubgraph)
    complain("Federation keys are not compared: introspection does not show them.");
  const isComplete = await isComparable(target);
  const findUsage = (): Promise<Usage> => usageIn(foldersAround(target), environment)(file, target);
  return { base, services: isComplete ? [await changesSince(outline, target, findUsage)] : [], isComplete };
}

/** Its repository, as with a revision; or else the working folder and its own. */
function foldersAround({
  analysis: {
    package: { root },
  },
}: ExportTarget): string[] {
  const repository = [root, ...foldersAbove(root)].find((folder) => nodeFileSystem.stat(join(folder, ".git")));
  const home = repository ?? root;
  return isWithin(home, process.cwd()) ? [home] : [process.cwd(), home];
}
