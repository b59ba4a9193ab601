// What `diff` reports, as plain data.
import { isAbsolute } from "node:path";
import { classify, CRITICALITIES, type Criticality } from "../../features/diff/classify";
import { compareSchemas } from "../../features/diff/compare";
import type { Outline } from "../../features/diff/outline";
import { type ExportTarget, generate, labelOf } from "../../workspace/exportTargets";
import type { Place } from "../../project/textFile";
import { type Location, locationOf } from "../paths";
import { describeBlockers, nameOf, spellName } from "../services";
import { complain, printError } from "../terminal";

export interface Change extends Location {
  criticality: Criticality;
  /** As in `Query.book(id:)`. Empty for the service or its schema as a whole. */
  coordinate: string;
  message: string;
  /** Set where the location is in that revision, because what it shows is gone. */
  revision?: string;
}

export interface ServiceChanges {
  service: string;
  /** Of the service. */
  file: string;
  changes: Change[];
}

export interface Comparison {
  /** As the user named it. */
  base: string;
  services: ServiceChanges[];
  /** False if something has been reported that kept a service from being compared. */
  isComplete: boolean;
}

export function changesSince(before: Outline, after: ExportTarget, revision?: string): ServiceChanges {
  const changes = compareSchemas(before, after.service).map((difference): Change => {
    const { coordinate, message, place, formerPlace, aspect } = difference;
    const isGone = aspect === "presence" && !difference.after;
    // A type that the generator makes up, or that is built in, has no place in anyone's files.
    const isReal = (one: Place | undefined): one is Place => one !== undefined && isAbsolute(one.file.path);
    const where = isReal(place)
      ? locationOf(place)
      : isGone && isReal(formerPlace)
        ? { ...locationOf(formerPlace), revision }
        : locationOfService(after);
    return { criticality: classify(difference), coordinate, message, ...where };
  });
  const rank = ({ criticality }: Change): number => CRITICALITIES.indexOf(criticality);
  return grouped(
    after,
    changes.sort((a, b) => rank(a) - rank(b)),
  );
}

export function serviceAdded(target: ExportTarget): ServiceChanges {
  const message = `The service \`${labelOf(target)}\` was added.`;
  return grouped(target, [{ criticality: "safe", coordinate: "", message, ...locationOfService(target) }]);
}

export function serviceRemoved(target: ExportTarget, revision: string): ServiceChanges {
  const message = `The service \`${labelOf(target)}\` was removed.`;
  return grouped(target, [
    { criticality: "breaking", coordinate: "", message, ...locationOfService(target), revision },
  ]);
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

function grouped(target: ExportTarget, changes: Change[]): ServiceChanges {
  return { service: labelOf(target), file: locationOfService(target).file, changes };
}

function locationOfService({ file, service }: ExportTarget): Location {
  return locationOf({ file, span: service.service.declaration.keyword });
}
