// What the command line says when it finds no service, or a broken one.
import * as api from "../api/services";
import { presentBlockers, type ServiceName, spellUnknownBasePath } from "../api/services";
import type { Sources } from "../api/sources";
import type { Environment } from "../project/project";
import { problemsOfText } from "../rules/compiler/text";
import type { Problem } from "../rules/kit/problem";
import { atMost } from "../rules/kit/messages/wording";
import { type ExportTarget, exportTargetsOf } from "../workspace/exportTargets";
import { Failure } from "./command";
import { displayPath } from "./paths";
import { noSourceIn, packagesOf, spellRoots } from "./sources";
import { printError } from "./terminal";

const MAX_PROBLEMS = 10;

export function nameOf(target: ExportTarget): ServiceName {
  return api.nameOf(process.cwd(), target);
}

/** With code frames, for standard error. */
export async function describeBlockers(problems: Problem[]): Promise<string> {
  const { describe } = await import("./report/describe");
  const described = atMost(MAX_PROBLEMS, presentBlockers(problems), (one) => describe(one, "stderr"));
  return structuredClone(`${described.join("\n\n")}\n`);
}

export function unknownBasePath(wanted: string, known: ServiceName[]): Failure {
  return new Failure(spellUnknownBasePath(wanted, known));
}

/** Looks again, this time at every file, for why nothing was found. */
export async function noServices(environment: Environment, sources: Sources): Promise<Failure> {
  if (sources.files.size === 0) return new Failure(noSourceIn(sources));
  const start = `No GraphQL service was found in ${spellRoots(sources)}.`;
  let hint = "";
  for (const { subject, includes } of packagesOf(environment, sources)) {
    const problems = problemsOfText(subject).filter(({ place }) => includes(place.file));
    if (problems.length > 0) {
      printError(await describeBlockers(problems));
      const faults = problems.some(({ code }) => code === "SYNTAX") ? "syntax errors" : "files that cannot be read";
      return new Failure(`${start} The ${faults} above may be hiding one.`);
    }
    const targets = exportTargetsOf(subject);
    const other = targets.find(({ file }) => includes(file)) ?? targets[0];
    if (!other) continue;
    hint = includes(other.file)
      ? ` One in a test or a function counts only when its file is named, as ${displayPath(other.file.path)} could be.`
      : ` The package has one in ${displayPath(other.file.path)}.`;
  }
  return new Failure(start + hint);
}
