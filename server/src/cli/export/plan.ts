// Works out what an export comes to, package by package, before anything is written.
import { join, resolve } from "node:path";
import { present } from "../../features/diagnostics/diagnostics";
import { type ExportTarget, generate, withDistinctNames } from "../../workspace/exportTargets";
import type { Settings } from "../../workspace/settings";
import type { Environment } from "../../project/project";
import { mergeDuplicates } from "../../rules/locate";
import type { Problem } from "../../rules/kit/problem";
import { problemsOfText } from "../../rules/compiler/text";
import { displayPath } from "../paths";
import {
  describeBlockers,
  isWanted,
  nameOf,
  noServices,
  problemsHidingServices,
  type ServiceName,
  servicesIn,
  spellName,
  unknownBasePath,
} from "../services";
import { packagesOf, type Sources } from "../sources";
import { complain, printError } from "../terminal";

export interface Request<Result> {
  basePath: string | undefined;
  folder: string | undefined;
  fileName: string | undefined;
  /** Takes what is needed later from a service that can be exported, while its analysis is still there. */
  digest: (target: ExportTarget, sdl: string, path: string) => Result;
}

export interface Plan<Result> {
  /** Every service that was asked for. One with errors has no result. */
  exports: { name: ServiceName; path: string; result?: Result }[];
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
  const namesByFolder = new Map<string, { fileName: string }[]>();
  sources.faults.forEach(complain);

  for (const selection of packagesOf(environment, sources)) {
    const { workspace, subject } = selection;
    const all = servicesIn(selection);
    known.push(...all.map(nameOf));
    const hiding = problemsHidingServices(selection);
    if (hiding[0]) hidden.push([displayPath(hiding[0].place.file.path), await describeBlockers(hiding)]);
    const targets = all.filter((target) => isWanted(target, request.basePath));
    if (targets.length === 0) continue;

    const settings = workspace.settingsFor(subject);
    const folder = resolve(request.folder ?? settings.schemaFolder);
    const taken = namesByFolder.get(folder) ?? [];
    const names = withDistinctNames([...taken, ...targets.map(({ fileName }) => ({ fileName }))]);
    namesByFolder.set(folder, names);
    const warnings = [
      ...(workspace.settingsFileFor(subject)?.problems ?? []),
      ...problemsOfText(subject).filter(({ place }) => place === subject.manifest?.fault?.place),
    ];
    for (const [index, target] of targets.entries()) {
      const name = nameOf(target);
      const path = join(folder, request.fileName ?? names[taken.length + index]?.fileName ?? target.fileName);
      const generated = generate(target);
      if ("sdl" in generated) {
        plan.exports.push({ name, path, result: request.digest(target, generated.sdl, path) });
        warnings.push(...target.service.problems);
      } else {
        plan.exports.push({ name, path });
        plan.isComplete = false;
        printError(await describeBlockers(generated.blockers));
        complain(`The schema of ${spellName(name)} cannot be generated, because of the above.`);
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
