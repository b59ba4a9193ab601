// Which service of today is which service of an earlier revision.
import { basename } from "node:path";
import { isWithin } from "../../project/paths";
import { rootCoordinatesOf } from "../../schema/coordinates";
import { type ExportTarget, labelOf } from "../../workspace/exportTargets";

export type Pair =
  { before: ExportTarget; after: ExportTarget | undefined } | { before: undefined; after: ExportTarget };

/**
 * Clients know a service by its base path, so one whose path changed is another service. Of those that share a path,
 * the likeliest pairs are made first: by package, then by root fields in common, then by file,
 * then by the name that a package or a single file has kept in a move.
 */
export function pairServices(before: ExportTarget[], after: ExportTarget[]): Pair[] {
  const fields = new Map([...before, ...after].map((target) => [target, rootFieldsOf(target)]));
  const likely = after.flatMap((now) =>
    before
      .filter((old) => labelOf(old) === labelOf(now))
      .map((old) => ({
        old,
        now,
        samePackage: Number(homeOf(old) === homeOf(now)),
        overlap: overlapOf(fields.get(old), fields.get(now)),
        sameFile: Number(old.file.path === now.file.path),
        sameName: Number(homeNameOf(old) === homeNameOf(now)),
      }))
      .filter(({ samePackage, overlap, sameName }) => samePackage + overlap + sameName > 0),
  );
  likely.sort(
    (a, b) =>
      b.samePackage - a.samePackage || b.overlap - a.overlap || b.sameFile - a.sameFile || b.sameName - a.sameName,
  );

  const unpaired = new Set(before);
  const earlier = new Map<ExportTarget, ExportTarget>();
  for (const { old, now } of likely) if (!earlier.has(now) && unpaired.delete(old)) earlier.set(now, old);
  return [
    ...after.map((now): Pair => ({ before: earlier.get(now), after: now })),
    ...[...unpaired].map((old): Pair => ({ before: old, after: undefined })),
  ];
}

/** The pairs with a service under the roots, and the services that a package lost as it moved there. */
export function pairsUnder(roots: string[], pairs: Pair[]): Pair[] {
  const isUnder = (target: ExportTarget | undefined): boolean =>
    target !== undefined && roots.some((root) => isWithin(root, target.file.path));
  const homesOf = (side: keyof Pair): Set<string> => new Set(pairs.flatMap((pair) => pair[side] ?? []).map(homeOf));
  const [oldHomes, newHomes] = [homesOf("before"), homesOf("after")];
  const arrivals = pairs.filter(({ after }) => after && isUnder(after) && !oldHomes.has(homeOf(after)));
  const hasMovedHere = (old: ExportTarget): boolean =>
    !newHomes.has(homeOf(old)) &&
    arrivals.some(({ before, after }) =>
      before
        ? homeOf(before) === homeOf(old)
        : homeNameOf(after) === homeNameOf(old) || overlapOf(rootFieldsOf(old), rootFieldsOf(after)) > 0,
    );
  return pairs.filter(
    ({ before, after }) => isUnder(before) || isUnder(after) || (before && !after && hasMovedHere(before)),
  );
}

/** Its package's folder, or its file if it is in no package. */
export function homeOf({ analysis, file }: ExportTarget): string {
  return analysis.package.manifest ? analysis.package.root : file.path;
}

function homeNameOf({
  analysis: {
    package: { manifest },
  },
  file,
}: ExportTarget): string {
  return manifest ? `${manifest.organisation ?? ""}/${manifest.name}` : basename(file.path);
}

function rootFieldsOf({ service }: ExportTarget): Set<string> {
  return rootCoordinatesOf(service.schema);
}

/** From 0 for nothing in common to 1 for the same. */
function overlapOf(a = new Set<string>(), b = new Set<string>()): number {
  const shared = [...a].filter((name) => b.has(name)).length;
  return shared / Math.max(1, a.size + b.size - shared);
}
