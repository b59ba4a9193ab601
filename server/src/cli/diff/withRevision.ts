// Compares every service with what its Ballerina source gave at a git revision.
import { outlineOfSchema } from "../../features/diff/outline";
import { homeOf, type Pair, pairServices, pairsUnder } from "../../features/diff/pair";
import type { ExportTarget } from "../../workspace/exportTargets";
import { Workspace } from "../../workspace/workspace";
import { diskAt, type Revision, wholeWorkTree } from "../../host/git/revision";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import type { Package } from "../../project/package";
import { type Environment, isWithin } from "../../project/project";
import { problemsOfText } from "../../rules/compiler/text";
import type { Problem } from "../../rules/kit/problem";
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

interface Side {
  services: ExportTarget[];
  doubts: Doubt[];
}

/** A folder or a file that may hold a service which could not be found. */
interface Doubt {
  path: string;
  /** Whether none at all was found there. */
  isBlank: boolean;
  problems: Problem[];
  message: string;
}

/** `roots` are real paths. One may be there on one side only. */
export async function compareWithRevision(
  revision: Revision,
  roots: string[],
  basePath: string | undefined,
): Promise<Comparison> {
  const { name, repository } = revision;
  const environment = await loadEnvironment(roots);
  const today = { ...environment, fileSystem: wholeWorkTree(repository, nodeFileSystem) };
  const then = { ...environment, fileSystem: diskAt(revision, nodeFileSystem, environment.repositories()) };
  for (const root of roots) {
    if (!today.fileSystem.stat(root) && !then.fileSystem.stat(root)) throw noSuchPath(displayPath(root));
    if (!isWithin(repository.root, root)) {
      throw new UsageError(`\`${displayPath(root)}\` is outside the repository in ${repository.root}.`);
    }
  }

  const { asked, doubts } = findPairs(revision, then, today, roots);
  for (const { problems, message } of doubts) {
    if (problems.length > 0) printError(await describeBlockers(problems));
    complain(message);
  }
  const comparison: Comparison = { base: name, services: [], isComplete: doubts.length === 0 };
  const wanted = asked.filter((pair) => isWanted(pair.before ?? pair.after, basePath));
  if (wanted.length === 0 && comparison.isComplete) {
    if (asked.length === 0) throw await noServices(today, sourcesIn(today.fileSystem, roots));
    throw unknownBasePath(basePath ?? "", asked.flatMap((pair) => pair.after ?? pair.before ?? []).map(nameOf));
  }

  for (const { before: old, after: now } of wanted) {
    if (!old || !now) comparison.services.push(old ? serviceRemoved(old, name) : serviceAdded(now));
    else if ((await isComparable(now)) && (await isComparable(old, ` at ${name}`))) {
      comparison.services.push(changesSince(outlineOfSchema(old.service.schema), now, name));
    } else comparison.isComplete = false;
  }
  return comparison;
}

/** A service is called added or removed only if nothing on the other side may be hiding it. */
function findPairs(
  { name, repository }: Revision,
  then: Environment,
  today: Environment,
  roots: string[],
): { asked: Pair[]; doubts: Doubt[] } {
  const search = (folders: string[]): { before: Side; after: Side; pairs: Pair[] } => {
    const [before, after] = [sideOf(then, folders, ` at ${name}`), sideOf(today, folders, "")];
    return { before, after, pairs: pairsUnder(roots, pairServices(before.services, after.services)) };
  };
  // A service may have moved to another file of its package, and one that is still missed may be anywhere.
  const { project } = new Workspace(today);
  const packages = roots.filter((root) => root.endsWith(".bal")).map((root) => project.packageOf(root));
  const around = [...roots, ...packages.filter(({ manifest }) => manifest).map(({ root }) => root)];
  const near = search(around);
  const isSettled = around.includes(repository.root) || near.pairs.every((pair) => pair.before && pair.after);
  const { before, after, pairs } = isSettled ? near : search([...around, repository.root]);

  const doubts = new Set([...near.before.doubts, ...near.after.doubts].filter(({ isBlank }) => isBlank));
  const asked = pairs.filter((pair) => {
    if (pair.before && pair.after) return true;
    const hiding = pair.before
      ? after.doubts.filter(({ path }) => isWithin(path, homeOf(pair.before)))
      : before.doubts.filter(({ path }) => isWithin(path, homeOf(pair.after)) || !today.fileSystem.stat(path));
    for (const doubt of hiding) doubts.add(doubt);
    return hiding.length === 0;
  });
  // Both searches may have met the same one.
  return { asked, doubts: [...new Map([...doubts].map((doubt) => [doubt.message, doubt])).values()] };
}

function sideOf(environment: Environment, roots: string[], when: string): Side {
  const sources = sourcesIn(environment.fileSystem, roots);
  const side: Side = { services: [], doubts: [] };
  for (const [path, fault] of sources.faults) {
    side.doubts.push({ path, isBlank: true, problems: [], message: `${fault} What it holds${when} is not compared.` });
  }
  for (const selection of packagesOf(environment, sources)) {
    const { subject } = selection;
    side.services.push(...servicesIn(selection));
    const isBlank = problemsHidingServices(selection).length > 0;
    const problems = subject.usesGraphql ? problemsOfText(subject).filter(mayHideService(subject)) : [];
    if (!problems[0]) continue;
    const path = subject.manifest ? subject.root : problems[0].place.file.path;
    const where = `\`${displayPath(path)}\`${when}`;
    const message = isBlank
      ? `No GraphQL service was found in ${where}. The errors above may be hiding one.`
      : `The errors above may be hiding a GraphQL service in ${where}.`;
    side.doubts.push({ path, isBlank, problems, message });
  }
  return side;
}

/** The services of tests are not compared. */
function mayHideService({ modules }: Package): (problem: Problem) => boolean {
  const files = new Set<unknown>(modules.flatMap((module) => (module.source === module ? module.options.files : [])));
  return ({ place }) => files.has(place.file);
}
