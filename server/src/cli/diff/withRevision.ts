// Compares every service with what its Ballerina source gave at a git revision.
import { outlineOfSchema } from "../../features/diff/outline";
import { pairServices } from "../../features/diff/pair";
import type { ExportTarget } from "../../workspace/exportTargets";
import { Workspace } from "../../workspace/workspace";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { type Environment, isWithin } from "../../project/project";
import { UsageError } from "../command";
import { displayPath, noSuchPath } from "../paths";
import {
  describeBlockers,
  isWanted,
  nameOf,
  noServices,
  problemsHidingServices,
  servicesIn,
  unknownBasePath,
} from "../services";
import { loadEnvironment, packagesOf, sourcesIn } from "../sources";
import { complain, printError } from "../terminal";
import { changesSince, type Comparison, isComparable, serviceAdded, serviceRemoved } from "./changes";
import type { Repository } from "./git";
import { RevisionFileSystem } from "./revisionFileSystem";

export interface Revision {
  name: string;
  id: string;
  repository: Repository;
}

interface Side {
  services: ExportTarget[];
  /** The folders of packages that may hold a service that could not be found. */
  unclear: string[];
}

/** `roots` are real paths. One may be there on one side only. */
export async function compareWithRevision(
  { name, id, repository }: Revision,
  roots: string[],
  basePath: string | undefined,
): Promise<Comparison> {
  const today = await loadEnvironment(roots);
  const fileSystem = new RevisionFileSystem(repository, id, nodeFileSystem, today.repositories());
  for (const root of roots) {
    if (!nodeFileSystem.stat(root) && !fileSystem.stat(root)) throw noSuchPath(displayPath(root));
    if (!isWithin(repository.root, root)) {
      throw new UsageError(`\`${displayPath(root)}\` is outside the repository in ${repository.root}.`);
    }
  }

  // A service that has moved to another file of its package is still the same service.
  const { project } = new Workspace(today);
  const packages = roots.filter((root) => root.endsWith(".bal")).map((root) => project.packageOf(root));
  const around = [...roots, ...packages.filter(({ manifest }) => manifest).map(({ root }) => root)];
  const before = await sideOf({ ...today, fileSystem }, around, ` at ${name}`);
  const after = await sideOf(today, around, "");
  const unclear = [...before.unclear, ...after.unclear];

  const isAsked = (target: ExportTarget | undefined): target is ExportTarget =>
    target !== undefined && roots.some((root) => isWithin(root, target.file.path));
  const asked = pairServices(before.services, after.services).filter((one) => [one.before, one.after].some(isAsked));
  const comparison: Comparison = { base: name, services: [], isComplete: unclear.length === 0 };
  if (asked.length === 0 && comparison.isComplete) throw await noServices(today, sourcesIn(nodeFileSystem, roots));
  const wanted = asked.filter((pair) => isWanted(pair.before ?? pair.after, basePath));
  if (wanted.length === 0 && comparison.isComplete) {
    throw unknownBasePath(basePath ?? "", asked.flatMap((pair) => pair.after ?? pair.before ?? []).map(nameOf));
  }

  for (const { before: old, after: now } of wanted) {
    const { file } = old ?? now;
    if (!old || !now) {
      if (unclear.some((folder) => isWithin(folder, file.path))) continue;
      comparison.services.push(old ? serviceRemoved(old, name) : serviceAdded(now));
    } else if ((await isComparable(now)) && (await isComparable(old, ` at ${name}`))) {
      comparison.services.push(changesSince(outlineOfSchema(old.service.schema), now, name));
    } else comparison.isComplete = false;
  }
  return comparison;
}

async function sideOf(environment: Environment, roots: string[], when: string): Promise<Side> {
  const sources = sourcesIn(environment.fileSystem, roots);
  sources.faults.forEach(complain);
  const side: Side = { services: [], unclear: [...sources.faults.keys()] };
  for (const selection of packagesOf(environment, sources)) {
    side.services.push(...servicesIn(selection));
    const problems = problemsHidingServices(selection);
    if (!problems[0]) continue;
    const { manifest, root } = selection.subject;
    const where = manifest ? root : problems[0].place.file.path;
    side.unclear.push(where);
    printError(await describeBlockers(problems));
    complain(`No GraphQL service was found in \`${displayPath(where)}\`${when}. The errors above may be hiding one.`);
  }
  return side;
}
