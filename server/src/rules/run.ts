// Runs every rule on a package.
import { currentRevision, memoise } from "../project/memo";
import type { Definition, Scope } from "../project/module";
import type { Package } from "../project/package";
import type { TextFile } from "../project/textFile";
import type { Expansion } from "../schema/expansion";
import { findServices } from "../schema/services";
import { type Visit, type Walk, walkService } from "../schema/walk";
import type { Service } from "../syntax/summary";
import { checkObjectAccessors, checkRootAccessors } from "./accessors";
import { blocksExport } from "./codes";
import { checkCollision, checkRootName } from "./collisions";
import { checkInputFields, checkParameterDefaults } from "./defaults";
import { checkDocumentation } from "./documentation";
import { checkEntities, checkReservedFields, checkReservedType } from "./federation";
import { checkIds } from "./ids";
import { checkInterceptor } from "./interceptors";
import { checkInterface } from "./interfaces";
import { checkValidity } from "./invalidSchema";
import { checkListenerArguments, checkListenerCount, checkSharedPaths } from "./listeners";
import { locate, mergeDuplicates } from "./locate";
import { checkParameterOrder } from "./parameterOrder";
import { checkPaths } from "./paths";
import { checkPrefetchMethods } from "./prefetch";
import { gather } from "./kit/gather";
import type { Finding, Problem } from "./kit/problem";
import { reusedRecord } from "./reuse";
import { checkServiceConfig } from "./serviceConfig";
import { checkEmptyRecord, checkTypes } from "./types";
import { checkUpload } from "./uploads";

export interface Analysis {
  package: Package;
  files: ReadonlySet<TextFile>;
  /** In the order of their modules, files and lines. */
  services: ServiceAnalysis[];
  /** Each fault once. Syntax errors and refused files are not here: they change with the text, not the meaning. */
  problems: Problem[];
}

export interface ServiceAnalysis extends Walk {
  /** Those found on the way from this service. */
  problems: Problem[];
}

const COMMON_RULES = [checkTypes, checkPaths, checkParameterOrder, checkParameterDefaults, checkPrefetchMethods];
const SERVICE_RULES = [...COMMON_RULES, checkRootAccessors, checkReservedFields];
const TYPE_RULES = [
  ...COMMON_RULES,
  checkObjectAccessors,
  checkInterface,
  checkEmptyRecord,
  checkInputFields,
  checkReservedType,
  checkRootName,
  checkDocumentation,
];
/** These hold for any declaration, whether or not a service reaches it. */
const DECLARATION_RULES = [checkIds, checkInterceptor, checkListenerArguments];

const findingsOfService = memoise((expansion: Expansion) => gather(SERVICE_RULES, (rule) => rule(expansion)));
const findingsOfType = memoise((expansion: Expansion) => gather(TYPE_RULES, (rule) => rule(expansion)));
/** A file's definitions are a new map after each edit of it. */
const problemsOfFile = memoise((definitions: Scope["definitions"]) =>
  gather([...definitions.values()], (definition) => gather(DECLARATION_RULES, (rule) => rule(definition))),
);

const analyses = new WeakMap<Package, { revision: number; analysis: Analysis }>();

/** The same object comes back until an edit changes some meaning. A package with no GraphQL is not even parsed. */
export function analyse(subject: Package): Analysis {
  if (!subject.usesGraphql) return { package: subject, files: new Set(subject.files), services: [], problems: [] };
  const known = analyses.get(subject);
  if (known?.revision === currentRevision()) return known.analysis;

  const files = new Set<TextFile>(subject.files);
  const definitions = subject.modules.flatMap(findServices);
  const services = definitions.map((service) => analyseService(service, subject, files));
  const problems = [...services.flatMap((service) => service.problems), ...checkSharedPaths(definitions)];
  for (const scope of subject.modules.flatMap((module) => module.scopes)) {
    for (const problem of problemsOfFile(scope.definitions)) problems.push(problem);
  }
  const analysis = { package: subject, files, services, problems: mergeDuplicates(problems) };
  analyses.set(subject, { revision: currentRevision(), analysis });
  return analysis;
}

function analyseService(service: Definition<Service>, subject: Package, files: ReadonlySet<TextFile>): ServiceAnalysis {
  const walk = walkService(service);
  const problems = [...checkListenerCount(service), ...checkServiceConfig(service), ...checkEntities(walk)];
  const context = { package: subject, files, walk };
  const report = (findings: Finding[], visit: Visit): void => {
    for (const finding of findings) {
      const problem = locate(finding, visit, context);
      if (problem) problems.push(problem);
    }
  };
  let isIncomplete = false;
  for (const visit of walk.visits) {
    report((visit.step ? findingsOfType : findingsOfService)(visit.expansion), visit);
    isIncomplete ||= visit.expansion.isIncomplete;
  }
  for (const reuse of walk.reuses) report([reusedRecord(reuse)], reuse.visit);
  for (const upload of walk.uploads) report(checkUpload(upload), upload.visit);
  for (const collision of walk.collisions) report(checkCollision(collision), collision.visit);

  // A schema with holes in it would only give echoes of the faults that made them.
  const isWhole = !isIncomplete && !problems.some(({ code }) => blocksExport(code));
  return { ...walk, problems: isWhole ? [...problems, ...checkValidity(walk, files)] : problems };
}
