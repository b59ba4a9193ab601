// Puts a finding where the user can act on it, with the way there from the resolver.
import { isAbsolute } from "node:path";
import { remembered } from "../project/caches/remembered";
import type { Place } from "../project/textFile";
import { isCheckedAt } from "../schema/expansion";
import type { Visit } from "../schema/walk";
import { defaultSeverityOf, isOfficial } from "./codes";
import { adviceOnLibraryType } from "./kit/messages/libraryTypes";
import type { Context, Finding, Fix, Problem, Related } from "./kit/problem";
import { hopsTo, wayTo } from "./kit/messages/wayFromResolver";

const NOT_YOURS = "That code is outside this package: if you cannot change it, use another type here.";

/** A fault outside the package is shown on the last of the package's tokens that leads there. */
export function locate(finding: Finding, visit: Visit, context: Context): Problem | undefined {
  const { files: ownFiles } = context;
  const { code, message, site, related = [], fixes: offer } = asTheCompilerSeesIt(finding, visit);
  const fixes =
    offer &&
    ((onlySafe?: boolean): Fix[] =>
      offer(context, onlySafe).filter(({ edits }) => edits.every(({ file }) => ownFiles.has(file))));
  const way = wayTo(visit, site?.hop);
  if (finding.place && ownFiles.has(finding.place.file)) {
    return { code, message, place: finding.place, related: [...related, ...way], fixes };
  }
  if (finding.isAdvice) return undefined;

  for (const place of placesLeadingTo(visit, site)) {
    if (!ownFiles.has(place.file)) continue;
    const isShown = (one: Related): boolean => ownFiles.has(one.place.file) || isAbsolute(one.place.file.path);
    if (!finding.place) return { code, message, place, related: [...related, ...way].filter(isShown), fixes };

    const written = place.file.textOf(place.span);
    // Only a type that does not fit: the faults of a class's methods stay apart, each under its own code.
    const isInLibrary =
      site?.place !== undefined && isOfficial(finding.code) && defaultSeverityOf(finding.code) === "error";
    const advice = isInLibrary ? adviceOnLibraryType(written, site.role ?? visit.expansion.role) : undefined;
    const cause = { place: finding.place, message: advice ? `The cause is here: ${message}` : "The cause is here" };
    return {
      code,
      message: advice
        ? asTheCompilerSeesIt({ ...finding, message: advice }, visit).message
        : `Inside \`${written}\`: ${message} ${NOT_YOURS}`,
      place,
      related: [cause, ...related, ...way].filter(isShown),
      fixes,
      isInLibrary,
    };
  }
  return undefined;
}

/** What the compiler does not look at, it does not refuse: there, an official error is our warning. */
function asTheCompilerSeesIt(finding: Finding, visit: Visit): Finding {
  const isSkipped = !visit.isChecked || !isCheckedAt(finding.site?.hop);
  if (!isSkipped || !isOfficial(finding.code) || defaultSeverityOf(finding.code) !== "error") return finding;
  const isAnnotated = !isCheckedAt(finding.site?.hop) || hopsTo(visit).some((hop) => !isCheckedAt(hop));
  const why = isAnnotated ? "the type of an annotated parameter" : "a second record of the same shape";
  const message = `${finding.message} The compiler does not check ${why}, so this builds, and then serves no valid schema.`;
  return { ...finding, code: "UNCHECKED_TYPE", message };
}

/** From the fault outwards, ending at the service. */
function* placesLeadingTo(visit: Visit, site: Finding["site"]): Generator<Place> {
  if (site?.place) yield site.place;
  yield* site?.via.toReversed() ?? [];
  for (let at: Visit | undefined = visit; at; at = at.parent) {
    if (at.step) yield* [at.step.place, ...at.step.via.toReversed()];
    else if (at.expansion.type.place) yield at.expansion.type.place;
  }
}

/** One problem for each fault, however many services and resolvers reach it, with all their ways. */
export function mergeDuplicates(problems: Problem[]): Problem[] {
  const keyOf = ({ file, span }: Place): string => `${span.start}-${span.end} ${file.path}`;
  const merged = new Map<string, { problem: Problem; related: Map<string, Related> }>();
  const unusable = new Set(problems.filter(({ isInLibrary }) => isInLibrary).map(({ place }) => keyOf(place)));
  for (const problem of problems) {
    const { code, message, place, isInLibrary } = problem;
    // Another warning about a type that has to go is of no use.
    if (!isInLibrary && unusable.size > 0 && unusable.has(keyOf(place)) && defaultSeverityOf(code) !== "error")
      continue;
    // graphql-js may have several things to say of one place.
    const key = `${isInLibrary ? defaultSeverityOf(code) : code} ${code === "INVALID_SCHEMA" ? message : ""} ${keyOf(place)}`;
    const known = remembered(merged, key, () => ({ problem, related: new Map<string, Related>() }));
    for (const related of problem.related ?? []) {
      if (!known.related.has(keyOf(related.place))) known.related.set(keyOf(related.place), related);
    }
  }
  return [...merged.values()].map(({ problem, related }) => ({ ...problem, related: [...related.values()] }));
}
