import type { Diagnostic } from "../features/diagnostics/diagnostics";
import { blockersOf } from "../workspace/exportTargets";
import { analyse } from "../rules/run";
import type { Problem } from "../rules/kit/problem";
import type { Selection } from "./sources";

/** Of a package's diagnostics, those that concern the files that were asked for, or the services in them. */
export function concerning({ subject, includes }: Selection, diagnostics: Diagnostic[]): Diagnostic[] {
  const others = new Set<unknown>(subject.files.filter((file) => !includes(file)));
  if (others.size === 0) return diagnostics;
  const analysis = analyse(subject);
  const reached = new Set(
    analysis.services
      .filter(({ service }) => includes(service.scope.file))
      .flatMap((service) => [...service.problems, ...blockersOf(analysis, service)].map(keyOf)),
  );
  // What is in no source file is in a manifest or in settings, which concern every file.
  return diagnostics.filter(
    (one) =>
      !others.has(one.place.file) || reached.has(keyOf(one)) || one.related.some(({ place }) => includes(place.file)),
  );
}

export function keyOf({ code, place: { file, span } }: Problem): string {
  return `${code} ${span.start}-${span.end} ${file.path}`;
}
