// Which services are exported, under which names, and whether their schemas can be trusted.
import { basename, extname } from "node:path";
import type { Package } from "../project/package";
import { remembered } from "../project/caches/remembered";
import type { SourceFile } from "../project/sourceFile";
import { covers } from "../project/spans";
import type { Place } from "../project/textFile";
import { analyse, type Analysis, type ServiceAnalysis } from "../rules/run";
import { blocksExport } from "../rules/codes";
import { checkValidity } from "../rules/runtime/invalidSchema";
import { mergeDuplicates } from "../rules/locate";
import type { Problem } from "../rules/kit/problem";
import { problemsOfText } from "../rules/compiler/text";
import { printSchema } from "../schema/sdl";
import { isServable } from "../schema/validate";
import { basePathOf, listenerOf } from "../schema/services";
import { isReadWhole } from "../schema/walk";

export interface ExportTarget {
  analysis: Analysis;
  service: ServiceAnalysis;
  file: SourceFile;
  /** Empty for the root, and for a service that is attached by code. */
  basePath: string;
  /** Letters, digits and `_` before its extension, whatever the base path holds. */
  fileName: string;
  /** Services in tests and in function bodies are exported only when their file is named. */
  isIncidental: boolean;
}

/** `invalid` is what GraphQL does not allow in the schema, where that was let through. */
type Generated = { sdl: string; invalid?: Problem[] } | Refused;

export interface Refused {
  blockers: Problem[];
  /** Whether `allowInvalid` would let it through. */
  isOnlyInvalid: boolean;
}

export interface GenerateOptions {
  /** Takes a schema that the service serves though GraphQL does not allow it. */
  allowInvalid?: boolean;
}

/** Every service of a package, named as `bal graphql` names those of one file. */
export function exportTargetsOf(subject: Package): ExportTarget[] {
  const analysis = analyse(subject);
  const files = new Map<SourceFile, { paths: Set<string>; duplicates: number }>();
  return analysis.services.map((service) => {
    const { declaration, scope } = service.service;
    const { file } = scope;
    const basePath = basePathOf(service.service);
    const isNested = declaration.form === "local variable" || declaration.form === "object field";
    const seen = remembered(files, file, () => ({ paths: new Set<string>(), duplicates: 0 }));
    // `bal graphql` passes over nested services, so they must not shift its numbers. One count serves all paths.
    const number = !isNested && seen.paths.has(basePath) ? ++seen.duplicates : 0;
    if (!isNested) seen.paths.add(basePath);
    const parts = [
      basePath || basename(file.path, extname(file.path)),
      isNested ? declaration.variable?.text : number || "",
    ];
    const fileName = fileNameFrom(parts.join("/"));
    return {
      analysis,
      service,
      file,
      basePath,
      fileName,
      isIncidental: isNested || scope.module.source !== scope.module,
    };
  });
}

/** `bal graphql` keeps only the ASCII letters and digits of a name, unless it has none. */
function fileNameFrom(name: string): string {
  const words = name.match(/[a-zA-Z0-9]+/g) ?? name.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `schema_${words.join("_")}.graphql`;
}

/** `/`, a missing leading slash and a trailing one are forgiven. A service attached by code has no base path. */
export function hasBasePath({ basePath, service }: ExportTarget, wanted: string): boolean {
  const trim = (path: string): string => path.replace(/^\/|\/$/g, "").replace(/(^|\/)'/g, "$1");
  return service.service.declaration.form === "declaration" && trim(basePath) === trim(wanted);
}

/** How a service is named to users: its base path, or its variable. */
export function labelOf({ basePath, service }: Pick<ExportTarget, "basePath" | "service">): string {
  return service.service.declaration.variable?.text ?? (basePath || "/");
}

/** By its base path, or by its variable if it has none. With nothing wanted, any will do. */
export function isWanted(target: ExportTarget, wanted: string | undefined): boolean {
  return wanted === undefined || hasBasePath(target, wanted) || labelOf(target) === wanted;
}

/** Its word `service`. */
export function placeOfService({ file, service }: ExportTarget): Place {
  return { file, span: service.service.declaration.keyword };
}

/** The schema that the running service would serve, or why that is not known. */
export function generate(
  { analysis, service }: Pick<ExportTarget, "analysis" | "service">,
  { allowInvalid = false }: GenerateOptions = {},
): Generated {
  const blockers = blockersOf(analysis, service);
  // Nothing passes for valid that graphql-js has not itself accepted.
  const faults = blockers.length > 0 ? blockers : checkValidity(service, analysis.files);
  if (faults.length === 0) return { sdl: printSchema(service.schema) };
  const isOnlyInvalid =
    faults.every(({ code }) => code === "INVALID_SCHEMA") && isReadWhole(service) && isServable(service);
  if (!isOnlyInvalid || !allowInvalid) return { blockers: faults, isOnlyInvalid };
  // A clash of names keeps the rules from asking graphql-js, which may have more to say.
  const invalid = mergeDuplicates([...faults, ...checkValidity(service, analysis.files)]);
  return { sdl: printSchema(service.schema), invalid };
}

export function blockersOf(analysis: Analysis, service: ServiceAnalysis): Problem[] {
  const blockers = mergeDuplicates([
    ...problemsOfText(analysis.package).filter((problem) => mayChangeSchema(problem, analysis, service)),
    ...service.problems.filter(({ code }) => blocksExport(code)),
    ...analysis.ofDeclarations.filter(({ code, place }) => blocksExport(code) && isPartOf(place, service)),
  ]);
  const incomplete = service.visits.find((visit) => visit.expansion.isIncomplete);
  if (blockers.length > 0 || !incomplete) return blockers;
  const { declaration, scope } = service.service;
  const message = `\`${incomplete.expansion.type.name}\` cannot be read whole: part of it is in code that is missing, or that does not compile.`;
  return [{ code: "UNRESOLVED_TYPE", message, place: { file: scope.file, span: declaration.keyword } }];
}

function isPartOf({ file, span }: Place, { service, visits }: ServiceAnalysis): boolean {
  return [service, listenerOf(service), ...visits.map(({ expansion }) => expansion.type.definition)].some(
    (definition) => definition?.scope.file === file && covers(definition.declaration, span),
  );
}

/** Broken text can change a schema unless it is in tests, in another service or in a function. */
function mayChangeSchema(
  { place: { file, span } }: Problem,
  analysis: Analysis,
  { service }: ServiceAnalysis,
): boolean {
  const module = analysis.package.modules.find(({ options }) => options.files.some((own) => own === file));
  if (!module || (module.source !== module && module !== service.scope.module)) return false;
  if (file === service.scope.file && covers(service.declaration, span)) return true;
  const declarations = module.scopes.find((scope) => scope.file === file)?.file.summary.declarations ?? [];
  return !declarations.some((one) => (one.kind === "service" || one.kind === "function") && covers(one, span));
}
