// What `diff` reports, as plain data.
import { isAbsolute } from "node:path";
import { spellLocation } from "../../api/paths";
import { spellName } from "../../api/services";
import type { Location } from "../../api/types";
import { classify, CRITICALITIES, type Criticality } from "../../features/diff/classify";
import { compareSchemas } from "../../features/diff/compare";
import type { Outline } from "../../features/diff/outline";
import type { Operation, Usage } from "../../features/diff/usage";
import { type ExportTarget, generate, labelOf, placeOfService } from "../../workspace/exportTargets";
import type { Place } from "../../project/textFile";
import { locationOf } from "../paths";
import { describeBlockers, nameOf } from "../services";
import { complain, printError } from "../terminal";
import { type Caveat, caveatsOf } from "./operations";

export interface Change extends Location {
  criticality: Criticality;
  /** As in `Query.book(id:)`. Empty for the service or its schema as a whole. */
  coordinate: string;
  message: string;
  /** Set where the location is in that revision, because what it shows is gone. */
  revision?: string;
  /** Those that it breaks. */
  operations: BrokenOperation[];
}

export interface BrokenOperation extends Location {
  name: string | null;
}

export interface ServiceChanges {
  service: string;
  /** Of the service. */
  file: string;
  changes: Change[];
  /** Why a breaking change may break more operations than it names. */
  caveats: Caveat[];
}

export interface Comparison {
  /** As the user named it. */
  base: string;
  services: ServiceChanges[];
  /** False if something has been reported that kept a service from being compared. */
  isComplete: boolean;
  /** Set by `--only-used`. */
  countsOnlyUsed?: boolean;
}

export async function changesSince(
  before: Outline,
  after: ExportTarget,
  findUsage: () => Promise<Usage>,
  revision?: string,
): Promise<ServiceChanges> {
  const differences = compareSchemas(before, after.service);
  const usage = differences.some((one) => classify(one) === "breaking") ? await findUsage() : undefined;
  const changes = differences.map((difference): Change => {
    const { coordinate, message, place, formerPlace, aspect } = difference;
    const isGone = aspect === "presence" && !difference.after;
    // A type that the generator makes up, or that is built in, has no place in anyone's files.
    const isReal = (one: Place | undefined): one is Place => one !== undefined && isAbsolute(one.file.path);
    const where = isReal(place)
      ? locationOf(place)
      : isGone && isReal(formerPlace)
        ? { ...locationOf(formerPlace), revision }
        : locationOfService(after);
    const criticality = classify(difference);
    const broken = usage && criticality === "breaking" ? usage.brokenBy(difference) : [];
    return { criticality, coordinate, message, ...where, operations: listed(broken) };
  });
  const rank = ({ criticality }: Change): number => CRITICALITIES.indexOf(criticality);
  return grouped(
    after,
    changes.sort((a, b) => rank(a) - rank(b)),
    usage,
  );
}

export function serviceAdded(target: ExportTarget): ServiceChanges {
  const message = `The service \`${labelOf(target)}\` was added.`;
  return grouped(target, [
    { criticality: "safe", coordinate: "", message, ...locationOfService(target), operations: [] },
  ]);
}

export function serviceRemoved(target: ExportTarget, revision: string, usage: Usage): ServiceChanges {
  const message = `The service \`${labelOf(target)}\` was removed.`;
  return grouped(
    target,
    [
      {
        criticality: "breaking",
        coordinate: "",
        message,
        ...locationOfService(target),
        revision,
        operations: listed(usage.operations),
      },
    ],
    usage,
  );
}

/** They matter only where `--only-used` would let a breaking change pass. */
export function caveatsIn({ services, countsOnlyUsed }: Comparison): Caveat[] {
  const isExcused = ({ criticality, operations }: Change): boolean =>
    criticality === "breaking" && operations.length === 0;
  return services.flatMap(({ changes, caveats }) => (countsOnlyUsed && changes.some(isExcused) ? caveats : []));
}

export function fails(comparison: Comparison): boolean {
  const { services, isComplete, countsOnlyUsed } = comparison;
  const counts = ({ criticality, operations }: Change): boolean =>
    countsOnlyUsed ? operations.length > 0 : criticality === "breaking";
  return (
    !isComplete ||
    services.some(({ changes }) => changes.some(counts)) ||
    caveatsIn(comparison).some(({ isFatal }) => isFatal)
  );
}

/** Says why not, if its schema is not known. `when` is a phrase such as " at main". */
export async function isComparable(target: ExportTarget, when = ""): Promise<boolean> {
  const generated = generate(target);
  if ("sdl" in generated) return true;
  printError(await describeBlockers(generated.blockers));
  complain(
    `${spellName(nameOf(target))} is not compared: its schema${when} cannot be generated, because of the above.`,
  );
  return false;
}

function grouped(target: ExportTarget, changes: Change[], usage?: Usage): ServiceChanges {
  const service = labelOf(target);
  return { service, file: locationOfService(target).file, changes, caveats: usage ? caveatsOf(service, usage) : [] };
}

/** In reading order, and once where several calls send the same one. */
function listed(operations: Operation[]): BrokenOperation[] {
  const all = operations.map(({ place, name }) => ({ ...locationOf(place), name: name ?? null }));
  return [...new Map(all.map((one) => [spellLocation(one), one])).values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
}

function locationOfService(target: ExportTarget): Location {
  return locationOf(placeOfService(target));
}
