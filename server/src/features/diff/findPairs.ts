// Finds the services of an earlier revision and of today, and pairs those that were asked for.
import type { Package } from "../../project/package";
import { isWithin } from "../../project/paths";
import type { Environment } from "../../project/project";
import { problemsOfText } from "../../rules/compiler/text";
import type { Problem } from "../../rules/kit/problem";
import type { ExportTarget } from "../../workspace/exportTargets";
import { Workspace } from "../../workspace/workspace";
import { homeOf, type Pair, pairServices, pairsUnder } from "./pair";

/** What is in some folders. */
export interface Survey {
  /** `isBlank` is set where syntax errors have left a package with no service at all. */
  packages: { subject: Package; services: ExportTarget[]; isBlank: boolean }[];
  /** A sentence for each folder that cannot be read, by its path. */
  faults: Map<string, string>;
}

interface Search {
  then: Environment;
  today: Environment;
  survey: (environment: Environment, folders: string[]) => Survey;
  repositoryRoot: string;
}

/** A folder or a file that may hold a service which could not be found. */
export interface Doubt {
  path: string;
  isInRevision: boolean;
  /** Whether none at all was found there. */
  isBlank: boolean;
  /** Why it cannot be read, or else its syntax errors. */
  cause: string | Problem[];
}

interface Side {
  services: ExportTarget[];
  doubts: Doubt[];
}

/** A service is called added or removed only if nothing on the other side may be hiding it. */
export function findPairs(
  { then, today, survey, repositoryRoot }: Search,
  roots: string[],
): { asked: Pair[]; doubts: Doubt[] } {
  const search = (folders: string[]): { before: Side; after: Side; pairs: Pair[] } => {
    const [before, after] = [sideOf(survey(then, folders), true), sideOf(survey(today, folders), false)];
    return { before, after, pairs: pairsUnder(roots, pairServices(before.services, after.services)) };
  };
  // A service may have moved to another file of its package, and one that is still missed may be anywhere.
  const { project } = new Workspace(today);
  const packages = roots.filter((root) => root.endsWith(".bal")).map((root) => project.packageOf(root));
  const around = [...roots, ...packages.filter(({ manifest }) => manifest).map(({ root }) => root)];
  const near = search(around);
  const isSettled = around.includes(repositoryRoot) || near.pairs.every((pair) => pair.before && pair.after);
  const { before, after, pairs } = isSettled ? near : search([...around, repositoryRoot]);

  const doubts = [...near.before.doubts, ...near.after.doubts].filter(({ isBlank }) => isBlank);
  const asked = pairs.filter((pair) => {
    if (pair.before && pair.after) return true;
    const hiding = pair.before
      ? after.doubts.filter(({ path }) => isWithin(path, homeOf(pair.before)))
      : before.doubts.filter(({ path }) => isWithin(path, homeOf(pair.after)) || !today.fileSystem.stat(path));
    doubts.push(...hiding);
    return hiding.length === 0;
  });
  // Both searches may have met the same one.
  const keyOf = ({ path, isInRevision, isBlank }: Doubt): string => `${isInRevision} ${isBlank} ${path}`;
  return { asked, doubts: [...new Map(doubts.map((doubt) => [keyOf(doubt), doubt])).values()] };
}

function sideOf({ packages, faults }: Survey, isInRevision: boolean): Side {
  const doubts = [...faults].map(([path, cause]): Doubt => ({ path, isInRevision, isBlank: true, cause }));
  for (const { subject, isBlank } of packages) {
    const cause = subject.usesGraphql ? problemsOfText(subject).filter(mayHideService(subject)) : [];
    if (!cause[0]) continue;
    doubts.push({ path: subject.manifest ? subject.root : cause[0].place.file.path, isInRevision, isBlank, cause });
  }
  return { services: packages.flatMap(({ services }) => services), doubts };
}

/** The services of tests are not compared. */
function mayHideService({ modules }: Package): (problem: Problem) => boolean {
  const files = new Set<unknown>(modules.flatMap((module) => (module.source === module ? module.options.files : [])));
  return ({ place }) => files.has(place.file);
}
