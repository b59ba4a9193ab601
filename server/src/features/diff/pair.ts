// Which service of today is which service of an earlier revision.
import { rootsOf } from "../../schema/model";
import { type ExportTarget, labelOf } from "../../workspace/exportTargets";

export type Pair =
  { before: ExportTarget; after: ExportTarget | undefined } | { before: undefined; after: ExportTarget };

/**
 * Clients know a service by its base path, so one whose path changed is another service. Of those that share a path,
 * the likeliest pairs are made first: by package, then by root fields in common, then by file.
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
      }))
      .filter(({ samePackage, overlap }) => samePackage + overlap > 0),
  );
  likely.sort((a, b) => b.samePackage - a.samePackage || b.overlap - a.overlap || b.sameFile - a.sameFile);

  const unpaired = new Set(before);
  const earlier = new Map<ExportTarget, ExportTarget>();
  for (const { old, now } of likely) if (!earlier.has(now) && unpaired.delete(old)) earlier.set(now, old);
  return [
    ...after.map((now): Pair => ({ before: earlier.get(now), after: now })),
    ...[...unpaired].map((old): Pair => ({ before: old, after: undefined })),
  ];
}

function homeOf({ analysis, file }: ExportTarget): string {
  return analysis.package.manifest ? analysis.package.root : file.path;
}

function rootFieldsOf({ service }: ExportTarget): Set<string> {
  return new Set(rootsOf(service.schema).flatMap(([, root]) => root.fields.map(({ name }) => `${root.name}.${name}`)));
}

/** From 0 for nothing in common to 1 for the same. */
function overlapOf(a = new Set<string>(), b = new Set<string>()): number {
  const shared = [...a].filter((name) => b.has(name)).length;
  return shared / Math.max(1, a.size + b.size - shared);
}
