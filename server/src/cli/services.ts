// The services that a command is to work on, and what to say when there are none or one is broken.
import { inReadingOrder } from "../features/export/plan";
import { present } from "../features/diagnostics/diagnostics";
import { type ExportTarget, exportTargetsOf, hasBasePath, labelOf } from "../workspace/exportTargets";
import { DEFAULT_SETTINGS } from "../workspace/settings";
import type { Environment } from "../project/project";
import type { Problem } from "../rules/kit/problem";
import { problemsOfText } from "../rules/compiler/text";
import { didYouMean, similarNames } from "../rules/kit/wording";
import { Failure } from "./command";
import { displayPath, locationOf, spellLocation } from "./paths";
import { noSourceIn, packagesOf, type Selection, type Sources, spellRoots } from "./sources";
import { printError } from "./terminal";
import { atMost } from "./words";

const MAX_PROBLEMS = 10;
const MAX_LISTED = 20;

/** A service as users know it. It holds nothing of the analysis. */
export interface ServiceName {
  label: string;
  where: string;
}

/** Those in tests and in function bodies count only if their file is named. */
export function servicesIn({ subject, includes, names }: Selection): ExportTarget[] {
  return exportTargetsOf(subject).filter(({ file, isIncidental }) => (isIncidental ? names : includes)(file));
}

/** By its base path, or by its variable if it has none. */
export function isWanted(target: ExportTarget, wanted: string | undefined): boolean {
  return wanted === undefined || hasBasePath(target, wanted) || labelOf(target) === wanted;
}

export function nameOf(target: ExportTarget): ServiceName {
  const place = { file: target.file, span: target.service.service.declaration.keyword };
  // A string that was cut from a file's text would keep all of that text alive.
  return structuredClone({ label: labelOf(target), where: spellLocation(locationOf(place)) });
}

export function spellName({ label, where }: ServiceName): string {
  return `\`${label}\` (${where})`;
}

export function listOf(names: ServiceName[]): string {
  return atMost(MAX_LISTED, names, spellName).join(", ");
}

/** Syntax errors that may have swallowed a service: those of a GraphQL package in which none was found. */
export function problemsHidingServices({ subject, includes }: Selection): Problem[] {
  if (!subject.usesGraphql || exportTargetsOf(subject).some(({ isIncidental }) => !isIncidental)) return [];
  const modules = subject.modules.filter((module) => module.source === module);
  const files = new Set<unknown>(modules.flatMap((module) => module.options.files).filter(includes));
  return problemsOfText(subject).filter(({ place }) => files.has(place.file));
}

/** With code frames, for standard error. They stand in the way whatever the settings say of their codes. */
export async function describeBlockers(problems: Problem[]): Promise<string> {
  const { describe } = await import("./report/describe");
  const errors = inReadingOrder(problems).map(
    (one) => present([one], DEFAULT_SETTINGS)[0] ?? { related: [], ...one, severity: "warning" as const },
  );
  return structuredClone(`${atMost(MAX_PROBLEMS, errors, (one) => describe(one, "stderr")).join("\n\n")}\n`);
}

export function unknownBasePath(wanted: string, known: ServiceName[]): Failure {
  const labels = known.map(({ label }) => label);
  const hint = didYouMean(similarNames(wanted.replace(/^\/?/, "/"), labels));
  const there = known.length === 1 ? "The only one is" : "The services are";
  return new Failure(`No service has the base path \`${wanted}\`. ${there} ${listOf(known)}.${hint}`);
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
