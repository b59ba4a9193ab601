// How services are told apart, named and summed up for users.
import type { Package } from "../../project/package";
import { counted } from "../../rules/kit/messages/wording";
import type { ServiceAnalysis } from "../../rules/run";
import { rootsOf, type Schema } from "../../schema/model";
import { basePathOf } from "../../schema/services";
import { type ExportTarget, exportTargetsOf, labelOf } from "../../workspace/exportTargets";

const OPERATIONS = { query: "queries", mutation: "mutations", subscription: "subscriptions" };

export function labelOfService(service: ServiceAnalysis): string {
  return labelOf({ basePath: basePathOf(service.service), service });
}

/** As in "3 queries, 1 mutation, 9 types". The roots are not counted among the types. */
export function countsOf(schema: Schema): string {
  const roots = rootsOf(schema);
  const operations = roots
    .filter(([, { fields }]) => fields.length > 0)
    .map(([operation, { fields }]) => counted(fields.length, operation, OPERATIONS[operation]));
  if (operations.length === 0) return "no fields yet";
  return [...operations, counted(schema.types.size - roots.length, "type")].join(", ");
}

/** A file's services in source order, each under a key that only a change of its label changes. */
export function servicesIn(subject: Package, path: string): Map<string, ExportTarget> {
  const services = new Map<string, ExportTarget>();
  for (const target of exportTargetsOf(subject).filter(({ file }) => file.path === path)) {
    let number = 0;
    while (services.has(`${number} ${labelOf(target)}`)) number++;
    services.set(`${number} ${labelOf(target)}`, target);
  }
  return services;
}

/** What a key has become, given all the keys of its file before and after some edits. Nothing if it was deleted. */
export function followKey(key: string, before: string[], after: string[]): string | undefined {
  if (after.includes(key)) return key;
  const successor = before.length === after.length ? after[before.indexOf(key)] : undefined;
  return successor !== undefined && !before.includes(successor) ? successor : undefined;
}
