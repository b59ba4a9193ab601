// Compares every service with what its Ballerina source gave at a git revision.
import { problemsHidingServices, servicesIn } from "../../api/services";
import { type Doubt, findPairs, type Survey } from "../../features/diff/findPairs";
import { outlineOfSchema } from "../../features/diff/outline";
import { diskAt, type Revision, wholeWorkTree } from "../../host/git/revision";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { isWithin } from "../../project/paths";
import type { Environment } from "../../project/project";
import { isWanted } from "../../workspace/exportTargets";
import { UsageError } from "../command";
import { displayPath, noSuchPath } from "../paths";
import { describeBlockers, nameOf, noServices, unknownBasePath } from "../services";
import { loadEnvironment, packagesOf, sourcesIn } from "../sources";
import { complain, printError } from "../terminal";
import { changesSince, type Comparison, isComparable, serviceAdded, serviceRemoved } from "./changes";
import { usageIn } from "./operations";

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

  const { asked, doubts } = findPairs({ then, today, survey, repositoryRoot: repository.root }, roots);
  for (const doubt of doubts) await report(doubt, doubt.isInRevision ? ` at ${name}` : "");
  const comparison: Comparison = { base: name, services: [], isComplete: doubts.length === 0 };
  const wanted = asked.filter((pair) => isWanted(pair.before ?? pair.after, basePath));
  if (wanted.length === 0 && comparison.isComplete) {
    if (asked.length === 0) throw await noServices(today, sourcesIn(today.fileSystem, roots));
    throw unknownBasePath(basePath ?? "", asked.flatMap((pair) => pair.after ?? pair.before ?? []).map(nameOf));
  }

  const findUsage = usageIn([repository.root], today, then);
  for (const { before: old, after: now } of wanted) {
    if (!old || !now)
      comparison.services.push(old ? serviceRemoved(old, name, await findUsage(old, undefined)) : serviceAdded(now));
    else if ((await isComparable(now)) && (await isComparable(old, ` at ${name}`))) {
      comparison.services.push(
        await changesSince(outlineOfSchema(old.service.schema), now, () => findUsage(old, now), name),
      );
    } else comparison.isComplete = false;
  }
  return comparison;
}

function survey(environment: Environment, folders: string[]): Survey {
  const sources = sourcesIn(environment.fileSystem, folders);
  const packages = Array.from(packagesOf(environment, sources), (selection) => ({
    subject: selection.subject,
    services: servicesIn(selection),
    isBlank: problemsHidingServices(selection).length > 0,
  }));
  return { packages, faults: sources.faults };
}

async function report({ path, isBlank, cause }: Doubt, when: string): Promise<void> {
  const where = `\`${displayPath(path)}\`${when}`;
  if (typeof cause === "string") complain(`${cause} What it holds${when} is not compared.`);
  else {
    printError(await describeBlockers(cause));
    complain(
      isBlank
        ? `No GraphQL service was found in ${where}. The errors above may be hiding one.`
        : `The errors above may be hiding a GraphQL service in ${where}.`,
    );
  }
}
