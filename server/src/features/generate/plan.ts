// Generating a service from a schema, or bringing one up to it. Nothing is written here.
import { basename } from "node:path";
import type { Choices } from "../../generate/adapt/adaptation";
import { keepUp } from "../../generate/keepUp";
import type { Note } from "../../generate/notes";
import { Refusal } from "../../generate/wanted/model";
import type { SchemaDocuments } from "../../generate/wanted/read";
import { type Encoding, PLAIN_UTF8 } from "../../project/encoding";
import type { TextFile } from "../../project/textFile";
import { defaultSeverityOf } from "../../rules/codes";
import { problemsOfText } from "../../rules/compiler/text";
import { applyEdits } from "../../rules/kit/fixing/edits";
import type { Context, Edit, Problem } from "../../rules/kit/problem";
import { analyse, type Analysis, problemsOfBodies } from "../../rules/run";
import { readSchema, type SchemaFault } from "../../schema/files/read";
import { isReadWhole } from "../../schema/walk";
import { blockersOf, type ExportTarget, exportTargetsOf } from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";
import { projectWith } from "./overlay";
import { findSite, type Site, type SiteRequest } from "./site";

export interface GenerationRequest extends SiteRequest, Partial<Choices> {
  /** SDL or introspection JSON. Together they are one schema. */
  schemas: TextFile[];
}

export interface Generation {
  changes: FileChange[];
  isNewService: boolean;
  /** The file of the service. */
  servicePath: string;
  /** New types, and new parts of others, by their coordinates. */
  added: string[];
  customScalars: string[];
  /** One for each way in which the service will not be, or do, what the schema says. */
  warnings: Note[];
  /** What is left to the user, with places in the files as they are, and as they will be. */
  left: { now: Note[]; afterwards: Note[] };
}

export interface FileChange {
  path: string;
  /** All of it, afterwards. */
  text: string;
  encoding: Encoding;
  /** Each only inserts. Absent for a new file. */
  edits: Edit[] | undefined;
}

/** Throws a `Refusal` that says why there is no plan. */
export function planGeneration({ project }: Workspace, request: GenerationRequest): Generation {
  const documents = readDocuments(request.schemas);
  const choices = { useRecords: request.useRecords ?? false, scalars: request.scalars ?? new Map() };
  const site = findSite(project, request, documents);
  const { target, isNewService } = site;
  refuseUnlessWhole(target);
  const { edits, added, notes } = keepUp(documents, contextOf(target), choices);
  const changes = changesOf(site, edits);
  const generation = {
    changes,
    isNewService,
    servicePath: target.file.path,
    added,
    customScalars: notes.subjectsOf("CUSTOM_SCALAR"),
    warnings: notes.warnings,
  };
  if (edits.length === 0) return { ...generation, left: { now: notes.left, afterwards: notes.left } };

  // The result is analysed as any code is, and held against the schema once more.
  const planned = projectWith(project, new Map(changes.map(({ path, text }) => [path, text])));
  const position = exportTargetsOf(target.analysis.package).findIndex(({ service }) => service === target.service);
  const subject = planned.packageOf(target.file.path);
  const result = exportTargetsOf(subject)[position];
  const drawn = withoutKnown(problemsOf(analyse(subject)), target);
  const blockers = new Set(result && blockersOf(result.analysis, result.service).map(({ code }) => code));
  const faults = drawn.filter(({ code }) => defaultSeverityOf(code) === "error" || blockers.has(code));
  if (!result || faults.length > 0) throw new Refusal("The service would not pass the check.", faults);
  const afterwards = keepUp(documents, contextOf(result), choices).notes.left;
  return {
    ...generation,
    warnings: [...notes.warnings, ...summedUp(drawn)],
    left: { now: site.newFiles.size > 0 ? afterwards : notes.left, afterwards },
  };
}

function readDocuments(files: TextFile[]): SchemaDocuments {
  const [first, ...others] = files.map((file) => {
    const read = readSchema(file, { withLocations: true });
    if ("fault" in read) throw refusalOf(file, read);
    return { file, document: read.document };
  });
  if (!first) throw new Refusal("No schema is given.");
  return [first, ...others];
}

function refusalOf(file: TextFile, { fault, at }: SchemaFault): Refusal {
  const message = `\`${basename(file.path)}\` ${fault}.`;
  if (!at) return new Refusal(message);
  const start = file.lines.offsetAt({ line: at.line - 1, character: at.column - 1 });
  const place = { file, span: { start, end: Math.min(start + 1, file.text.length) } };
  return new Refusal(message, [{ place, message: "The first fault is here." }]);
}

function contextOf({ analysis, service }: ExportTarget): Context {
  return { package: analysis.package, files: analysis.files, walk: service };
}

/** What cannot be read may hold what would be added. */
function refuseUnlessWhole({ analysis, service }: ExportTarget): void {
  const broken = problemsOfText(analysis.package);
  const blockers = blockersOf(analysis, service);
  if (isReadWhole(service) && !blockers.some(({ code }) => broken.some((one) => one.code === code))) return;
  throw new Refusal("Part of the service cannot be read, so what it lacks is not known. Correct this first.", blockers);
}

function changesOf({ newFiles }: Site, edits: Edit[]): FileChange[] {
  const changes = new Map<string, FileChange>();
  for (const [path, text] of newFiles) changes.set(path, { path, text, encoding: PLAIN_UTF8, edits: undefined });
  for (const [file, text] of applyEdits(edits)) {
    const { path, encoding } = file;
    const own = newFiles.has(path) ? undefined : edits.filter((edit) => edit.file === file);
    changes.set(path, { path, text, encoding, edits: own?.sort((a, b) => a.span.start - b.span.start) });
  }
  return [...changes.values()].filter(({ text }) => text !== "");
}

function problemsOf(analysis: Analysis): Problem[] {
  return [...problemsOfText(analysis.package), ...analysis.problems, ...problemsOfBodies(analysis)];
}

/** Less the problems that the code has already. */
function withoutKnown(problems: Problem[], { analysis }: ExportTarget): Problem[] {
  const keyOf = ({ code, place }: Problem): string =>
    `${code} ${place.file.path} ${place.file.textOf(place.span).slice(0, 20)}`;
  const known = new Map<string, number>();
  for (const key of problemsOf(analysis).map(keyOf)) {
    known.set(key, (known.get(key) ?? 0) + 1);
  }
  return problems.filter((problem) => {
    const count = known.get(keyOf(problem)) ?? 0;
    known.set(keyOf(problem), count - 1);
    return count <= 0;
  });
}

function summedUp(problems: Problem[]): Note[] {
  return [...new Set(problems.map(({ code }) => code))].flatMap((code) => {
    const related = problems
      .filter((problem) => problem.code === code)
      .map(({ place, message }) => ({ place, message }));
    const [first] = related;
    const count = related.length > 1 ? ` ${related.length} cases.` : "";
    return first ? [{ code, place: first.place, message: first.message + count, related }] : [];
  });
}
