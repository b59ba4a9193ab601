// Schema files that no longer say what their service serves.
import { basename, dirname, isAbsolute, join } from "node:path";
import type { Package } from "../../project/package";
import { isWithin } from "../../project/project";
import type { ServiceAnalysis } from "../../rules/run";
import type { Fix, Problem } from "../../rules/kit/problem";
import { rootsOf } from "../../schema/model";
import { compareSchemas } from "../diff/compare";
import type { Difference } from "../diff/difference";
import { type SchemaFile, SchemaFiles } from "../diff/schemaFile";
import {
  blockersOf,
  type ExportTarget,
  exportTargetsOf,
  generate,
  withDistinctNames,
} from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";

const MAX_RELATED = 10;

interface Candidate extends SchemaFile {
  /** Absent if the file holds no schema. */
  differences: Difference[] | undefined;
}

const filesOf = new WeakMap<Workspace, SchemaFiles>();
const comparisons = new WeakMap<ServiceAnalysis, WeakMap<SchemaFile, Candidate>>();

/** Costs a `stat` or two for each service, until the service's meaning or its file changes. */
export function staleProblems(workspace: Workspace, subject: Package): Problem[] {
  const { schemaFolder, rules } = workspace.settingsFor(subject);
  if (rules.STALE_SCHEMA === "off") return [];
  const files = filesOf.get(workspace) ?? new SchemaFiles(workspace.project.fileSystem);
  filesOf.set(workspace, files);

  const targets = exportTargetsOf(subject).filter(({ isIncidental, file }) => !isIncidental && isAbsolute(file.path));
  // Other packages and single files export to such a folder too, and many a service is called `/graphql`.
  const isFolderShared = !subject.manifest || (schemaFolder !== "" && !isWithin(subject.root, schemaFolder));
  const distinct = withDistinctNames(targets);
  const found = targets.map((target, index) => {
    const folders = new Set(schemaFolder ? [schemaFolder] : [subject.root, dirname(target.file.path)]);
    const ownName = distinct[index]?.fileName ?? target.fileName;
    const isContested = isFolderShared || targets.some((one) => one !== target && one.fileName === target.fileName);
    const isOthers = (name: string): boolean =>
      name !== target.fileName && targets.some((one) => one.fileName === name);
    const candidates = [...folders]
      .flatMap((folder) =>
        isContested
          ? numberedFiles(files, join(folder, target.fileName))
          : (files.at(join(folder, target.fileName)) ?? []),
      )
      .filter(({ file }) => !isOthers(basename(file.path)))
      .map((file) => compare(file, target.service))
      .filter((one) => !isContested || resembles(one, target.service, ownName));
    return { target, candidates };
  });

  const current = new Set(found.flatMap(({ candidates }) => candidates.filter(isCurrent).map(({ file }) => file)));
  return found.flatMap(({ target, candidates }) => {
    if (candidates.some(isCurrent)) return [];
    const [nearest] = candidates.filter(({ file }) => !current.has(file)).sort((a, b) => distance(a) - distance(b));
    return nearest && blockersOf(target.analysis, target.service).length === 0 ? [problemOf(target, nearest)] : [];
  });
}

/** `a.graphql`, `a_1.graphql` and so on, as an export of several services names them. */
function numberedFiles(files: SchemaFiles, path: string): SchemaFile[] {
  const found: SchemaFile[] = [];
  for (let next = files.at(path); next; next = files.at(path.replace(/(?=\.graphql$)/, `_${found.length}`))) {
    found.push(next);
  }
  return found;
}

function compare(file: SchemaFile, service: ServiceAnalysis): Candidate {
  const known = comparisons.get(service) ?? new WeakMap<SchemaFile, Candidate>();
  comparisons.set(service, known);
  const candidate = known.get(file) ?? {
    ...file,
    differences: "fault" in file.outline ? undefined : compareSchemas(file.outline, service),
  };
  known.set(file, candidate);
  return candidate;
}

/** Where a name does not tell whose a file is, it takes a root field in common. */
function resembles(candidate: Candidate, { schema }: ServiceAnalysis, ownName: string): boolean {
  const { file, outline } = candidate;
  if ("fault" in outline) return basename(file.path) === ownName;
  return rootsOf(schema).some(([, root]) => {
    const members = outline.types.get(root.name)?.members;
    return root.fields.some(({ name }) => members?.has(name));
  });
}

function isCurrent(candidate: Candidate): boolean {
  return distance(candidate) === 0;
}

function distance({ differences }: Candidate): number {
  return differences?.length ?? Number.MAX_SAFE_INTEGER;
}

function problemOf(target: ExportTarget, { file, outline, differences = [] }: Candidate): Problem {
  const { scope, declaration } = target.service.service;
  const name = basename(file.path);
  const [first] = differences;
  const others = differences.length - 1;
  const more = others > 0 ? ` There ${others === 1 ? "is 1 more difference" : `are ${others} more differences`}.` : "";
  const fault =
    "fault" in outline ? `${outline.fault}.` : `no longer matches this service. ${first?.message ?? ""}${more}`;
  const fixes = (): Fix[] => {
    const result = generate(target);
    if (!("sdl" in result) || file.refusal) return [];
    const edit = { file, span: { start: 0, end: file.text.length }, text: result.sdl };
    return [{ title: `Export the schema to ${name} again`, edits: [edit], isSafe: false }];
  };
  return {
    code: "STALE_SCHEMA",
    message: `\`${name}\` ${fault} Export the schema again.`,
    place: { file: scope.file, span: declaration.keyword },
    related: differences
      .slice(0, MAX_RELATED)
      .flatMap(({ place, message }) => (place && target.analysis.files.has(place.file) ? [{ place, message }] : [])),
    fixes,
  };
}
