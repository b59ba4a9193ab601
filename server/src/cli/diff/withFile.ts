// Compares one service with a schema file.
import { basename } from "node:path";
import { schemaFileOf } from "../../features/diff/schemaFile";
import { withDistinctNames } from "../../workspace/exportTargets";
import type { TextFile } from "../../project/textFile";
import { Failure, UsageError } from "../command";
import { isWanted, listOf, nameOf, noServices, servicesIn, unknownBasePath } from "../services";
import { loadEnvironment, packagesOf, sourcesAt } from "../sources";
import { complain } from "../terminal";
import { changesSince, type Comparison, isComparable } from "./changes";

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
  const all = Array.from(packagesOf(environment, sources), servicesIn).flat();
  if (all.length === 0) throw await noServices(environment, sources);
  const wanted = withDistinctNames(all.filter((target) => isWanted(target, basePath)));
  if (wanted.length === 0) throw unknownBasePath(basePath ?? "", all.map(nameOf));
  const target = wanted.find(({ fileName }) => wanted.length === 1 || fileName === basename(file.path));
  if (!target) {
    const names = listOf(wanted.map(nameOf));
    throw new UsageError(`A file holds one schema. Choose its service, by its file or with \`-s\`: ${names}.`);
  }
  if (outline.hidesKeys && outline.isSubgraph)
    complain("Federation keys are not compared: introspection does not show them.");
  const isComplete = await isComparable(target);
  return { base, services: isComplete ? [changesSince(outline, target)] : [], isComplete };
}
