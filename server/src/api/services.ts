// The services that are asked for, and their schemas, for programs and for the command line.
import { type Diagnostic, present } from "../features/diagnostics/diagnostics";
import { type Draft, draftOf, type ExportPlanner, inReadingOrder } from "../features/export/plan";
import { problemsOfText } from "../rules/compiler/text";
import type { Problem } from "../rules/kit/problem";
import { atMost, suggest } from "../rules/kit/messages/wording";
import {
  type ExportTarget,
  exportTargetsOf,
  generate,
  type GenerateOptions,
  isWanted,
  labelOf,
  placeOfService,
  type Refused,
} from "../workspace/exportTargets";
import { DEFAULT_SETTINGS } from "../workspace/settings";
import { locationOf, spellLocation } from "./paths";
import type { Selection } from "./sources";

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

/**
 * For each service that is wanted, the file that it would be exported to, or what is in the way. Finding the file can take
 * other packages to be read, so give no `planner` if only the schema is needed.
 */
export function draftsIn(
  selection: Selection,
  planner: ExportPlanner | undefined,
  basePath: string | undefined,
  options?: GenerateOptions,
): { target: ExportTarget; draft: Draft | Refused; invalid: Problem[] }[] {
  return servicesIn(selection)
    .filter((target) => isWanted(target, basePath))
    .map((target) => {
      const generated = generate(target, options);
      const draft = draftOf(
        target,
        planner?.pathOf(selection.workspace, target) ?? target.fileName,
        planner,
        generated,
      );
      return { target, draft, invalid: ("sdl" in generated ? generated.invalid : undefined) ?? [] };
    });
}

/** Syntax errors that may have swallowed a service: those of a GraphQL package in which none was found. */
export function problemsHidingServices({ subject, includes }: Selection): Problem[] {
  if (!subject.usesGraphql || exportTargetsOf(subject).some(({ isIncidental }) => !isIncidental)) return [];
  const modules = subject.modules.filter((module) => module.source === module);
  const files = new Set<unknown>(modules.flatMap((module) => module.options.files).filter(includes));
  return problemsOfText(subject).filter(({ place }) => files.has(place.file));
}

/** They stand in the way whatever settings and comments say of their codes. */
export function presentBlockers(problems: Problem[]): Diagnostic[] {
  return inReadingOrder(problems).map(
    (one) => present([one], DEFAULT_SETTINGS)[0] ?? { related: [], ...one, severity: "warning" },
  );
}

export function nameOf(cwd: string, target: ExportTarget): ServiceName {
  const place = placeOfService(target);
  // A string that was cut from a file's text would keep all of that text alive.
  return structuredClone({ label: labelOf(target), where: spellLocation(locationOf(cwd, place)) });
}

export function spellName({ label, where }: ServiceName): string {
  return `\`${label}\` (${where})`;
}

export function listOf(names: ServiceName[]): string {
  return atMost(MAX_LISTED, names, spellName).join(", ");
}

export function spellRefusal(cwd: string, name: ServiceName, [first]: Problem[]): string {
  const cause = first ? ` ${spellLocation(locationOf(cwd, first.place))}: ${first.message}` : "";
  return `The schema of ${spellName(name)} cannot be generated.${cause}`;
}

export function spellUnknownBasePath(wanted: string, known: ServiceName[]): string {
  const labels = known.map(({ label }) => label);
  const hint = suggest(wanted.replace(/^\/?/, "/"), labels);
  const there = known.length === 1 ? "The only one is" : "The services are";
  const others = known.length === 0 ? "There is no GraphQL service there" : `${there} ${listOf(known)}`;
  return `No service has the base path \`${wanted}\`. ${others}.${hint}`;
}
