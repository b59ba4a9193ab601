// Schema files that no longer say what their service serves.
import { basename, dirname, isAbsolute } from "node:path";
import type { DiskCache } from "../../project/disk/disk";
import type { Package } from "../../project/package";
import { isWithin, relativePath } from "../../project/paths";
import { remembered } from "../../project/caches/remembered";
import type { Fix, Problem } from "../../rules/kit/problem";
import type { ServiceAnalysis } from "../../rules/run";
import { rootsOf } from "../../schema/model";
import { candidateFilesOf, usualFoldersOf } from "../../workspace/exportFiles";
import {
  blockersOf,
  type ExportTarget,
  exportTargetsOf,
  generate,
  placeOfService,
} from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";
import { compareSchemas } from "../diff/compare";
import type { Difference } from "../diff/difference";
import { type SchemaFile, schemaFileAt } from "../diff/schemaFile";
import { ownFileAmong } from "./owners";
import { inStyleOf } from "./restyle";

const MAX_RELATED = 10;

interface Compared extends SchemaFile {
  /** Absent if the file holds no schema. */
  differences: Difference[] | undefined;
}

const filesOf = new WeakMap<Workspace, DiskCache<SchemaFile | undefined>>();
const comparisons = new WeakMap<ServiceAnalysis, WeakMap<SchemaFile, Compared>>();

/** Costs a look at a folder or two for each service, until the service's meaning or its file changes. */
export function staleProblems(workspace: Workspace, subject: Package): Problem[] {
  if (workspace.settingsFor(subject).rules.STALE_SCHEMA === "off") return [];
  const files = remembered(filesOf, workspace, () => workspace.project.disk.cache(schemaFileAt));

  const targets = exportTargetsOf(subject).filter(({ isIncidental, file }) => !isIncidental && isAbsolute(file.path));
  return targets.flatMap((target) => {
    const own = usualFoldersOf(workspace, target).flatMap((folder) => {
      const among = candidateFilesOf(workspace, target, folder).flatMap((path) => files.current(path) ?? []);
      const file = ownFileAmong(workspace, target, folder, among, (one) => isCurrent(compare(one, target.service)));
      const compared = file && compare(file, target.service);
      return compared && (subject.manifest ?? resembles(compared, target.service)) ? compared : [];
    });
    const [stale] = own;
    if (!stale || own.some(isCurrent) || blockersOf(target.analysis, target.service).length > 0) return [];
    return [problemOf(target, stale, commandFor(workspace, target, dirname(stale.file.path)))];
  });
}

function compare(file: SchemaFile, service: ServiceAnalysis): Compared {
  const known = remembered(comparisons, service, () => new WeakMap<SchemaFile, Compared>());
  return remembered(known, file, () => ({
    ...file,
    differences: "fault" in file.outline ? undefined : compareSchemas(file.outline, service),
  }));
}

/** A file outside any package has no folder to itself, so it takes a root field in common to warn of one there. */
function resembles({ outline }: Compared, { schema }: ServiceAnalysis): boolean {
  return (
    "fault" in outline ||
    rootsOf(schema).some(([, root]) => root.fields.some(({ name }) => outline.types.get(root.name)?.members.has(name)))
  );
}

function isCurrent({ differences }: Compared): boolean {
  return differences?.length === 0;
}

/** The command line that exports the service to `folder`, from where the user works. */
export function commandFor(workspace: Workspace, { analysis, file }: ExportTarget, folder: string): string {
  const subject = analysis.package;
  const start = workspace.workingFolder ?? workspace.folders.find((one) => isWithin(one, file.path)) ?? subject.root;
  const word = (path: string): string => {
    const spelt = relativePath(start, path).replace(/^-/, "./-");
    return /^[\p{L}\p{N}_./+-]+$/u.test(spelt) ? spelt : `'${spelt.replaceAll("'", "'\\''")}'`;
  };
  // The command line does not see an editor's settings.
  const usual = workspace.settingsFileFor(subject)?.settings.schemaFolder || start;
  return `balgql export ${word(file.path)}${folder === usual ? "" : ` -o ${word(folder)}`}`;
}

function problemOf(target: ExportTarget, { file, outline, differences = [] }: Compared, command: string): Problem {
  const name = basename(file.path);
  const [first] = differences;
  const others = differences.length - 1;
  const more = others > 0 ? ` There ${others === 1 ? "is 1 more difference" : `are ${others} more differences`}.` : "";
  const fault =
    "fault" in outline ? `${outline.fault}.` : `no longer matches this service. ${first?.message ?? ""}${more}`;
  const fixes = (): Fix[] => {
    const result = generate(target);
    if (!("sdl" in result) || file.refusal) return [];
    const edit = { file, span: { start: 0, end: file.text.length }, text: inStyleOf(file.text, result.sdl) };
    return [{ title: `Export the schema to ${name} again`, edits: [edit], isSafe: false }];
  };
  return {
    code: "STALE_SCHEMA",
    message: `\`${name}\` ${fault} Export the schema again: \`${command}\``,
    place: placeOfService(target),
    related: differences
      .slice(0, MAX_RELATED)
      .flatMap(({ place, message }) => (place && target.analysis.files.has(place.file) ? [{ place, message }] : [])),
    fixes,
    newerSchema: differences.some(mayBeGain) ? file : undefined,
  };
}

/** Whether the file may have something that the code lacks. */
function mayBeGain({ subject, aspect, before, after }: Difference): boolean {
  return aspect === "description" || aspect === "deprecation" || (subject !== "directive" && !!before && !after);
}
