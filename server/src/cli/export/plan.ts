// Works out what an export comes to, package by package, before anything is written.
import { dirname, resolve } from "node:path";
import {
  draftsIn,
  problemsHidingServices,
  type ServiceName,
  servicesIn,
  spellName,
  spellRefusal,
} from "../../api/services";
import type { Sources } from "../../api/sources";
import { commandFor } from "../../features/export/staleSchema";
import { present } from "../../features/diagnostics/diagnostics";
import { type Draft, ExportPlanner } from "../../features/export/plan";
import type { ExportTarget } from "../../workspace/exportTargets";
import type { Settings } from "../../workspace/settings";
import type { Environment } from "../../project/project";
import { mergeDuplicates } from "../../rules/locate";
import type { Problem } from "../../rules/kit/problem";
import { problemsOfText } from "../../rules/compiler/text";
import { displayPath } from "../paths";
import { describeBlockers, nameOf, noServices, unknownBasePath } from "../services";
import { packagesOf } from "../sources";
import { complain, printError } from "../terminal";

export interface Request<Result> {
  basePath: string | undefined;
  folder: string | undefined;
  fileName: string | undefined;
  allowInvalid: boolean | undefined;
  /** The schemas go to no file. */
  isPrinted: boolean;
  /** Takes what is needed later from a service that can be exported, while its analysis is still there. */
  digest: (draft: Draft, target: ExportTarget, copies: Copy[]) => Result;
}

/** A file of the service that an editor keeps elsewhere, and the command that exports to it. */
interface Copy {
  path: string;
  command: string;
}

export interface Plan<Result> {
  /** Every service that was asked for. One with errors has no result. */
  exports: { name: ServiceName; result?: Result }[];
  /** False if something has been reported that keeps a service from being exported. */
  isComplete: boolean;
}

export async function planExport<Result>(
  environment: Environment,
  sources: Sources,
  request: Request<Result>,
): Promise<Plan<Result>> {
  const plan: Plan<Result> = { exports: [], isComplete: sources.faults.size === 0 };
  const known: ServiceName[] = [];
  const hidden: [folder: string, problems: string][] = [];
  const planner = request.isPrinted
    ? undefined
    : new ExportPlanner({
        folder: request.folder === undefined ? undefined : resolve(request.folder),
        defaultFolder: process.cwd(),
        fileName: request.fileName,
        batch: sources.roots,
      });
  sources.faults.forEach(complain);

  for (const selection of packagesOf(environment, sources)) {
    const { workspace, subject } = selection;
    known.push(...servicesIn(selection).map(nameOf));
    const hiding = problemsHidingServices(selection);
    if (hiding[0]) hidden.push([displayPath(hiding[0].place.file.path), await describeBlockers(hiding)]);
    const drafts = draftsIn(selection, planner, request.basePath, { allowInvalid: request.allowInvalid });
    if (drafts.length === 0) continue;

    const settings = workspace.settingsFor(subject);
    const warnings = [
      ...(workspace.settingsFileFor(subject)?.problems ?? []),
      ...problemsOfText(subject).filter(({ place }) => place === subject.manifest?.fault?.place),
    ];
    for (const { target, draft, invalid } of drafts) {
      const name = nameOf(target);
      if ("sdl" in draft) {
        const copies = (planner?.copiesOf(workspace, target, draft.path) ?? []).map((copy) => ({
          path: copy,
          command: commandFor(workspace, target, dirname(copy)),
        }));
        plan.exports.push({ name, result: request.digest(draft, target, copies) });
        warnings.push(...target.service.problems.filter(({ code }) => code !== "INVALID_SCHEMA"));
        if (invalid.length === 0) continue;
        printError(await describeBlockers(invalid));
        complain(
          `The schema of ${spellName(name)} is given as it is served. It is not valid GraphQL, so tools may refuse it.`,
        );
      } else {
        plan.exports.push({ name });
        plan.isComplete = false;
        printError(await describeBlockers(draft.blockers));
        complain(spellRefusal(sources.cwd, name, draft.blockers));
        if (draft.isOnlyInvalid) complain("`--allow-invalid` exports it as the service serves it.");
      }
    }
    await warnOf(warnings, settings);
  }

  if (known.length === 0) throw await noServices(environment, sources);
  // With a base path that was found, nothing else was asked for.
  for (const [file, problems] of request.basePath !== undefined && plan.exports.length > 0 ? [] : hidden) {
    plan.isComplete = false;
    printError(problems);
    complain(`No GraphQL service was found in ${file}. The errors above may be hiding one.`);
  }
  if (plan.exports.length === 0) throw unknownBasePath(request.basePath ?? "", known);
  return plan;
}

/** Such as a default that had to be replaced by a stand-in. The order of parameters does not show in a schema. */
async function warnOf(problems: Problem[], settings: Settings): Promise<void> {
  const warnings = present(mergeDuplicates(problems.filter(({ code }) => code !== "PARAMETER_ORDER")), settings);
  if (warnings.length === 0) return;
  const { headlineOf } = await import("../report/describe");
  for (const warning of warnings) printError(headlineOf(warning, "stderr"));
}
