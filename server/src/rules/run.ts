// Runs every rule on a package.
import { currentRevision, memoise } from "../project/caches/memo";
import type { Definition, Scope } from "../project/module";
import type { Package } from "../project/package";
import type { TextFile } from "../project/textFile";
import { expandService } from "../schema/expand";
import type { Expansion } from "../schema/expansion";
import { placeOf } from "../schema/model";
import { findServices } from "../schema/services";
import { type Walk, walkService } from "../schema/walk";
import type { Service } from "../syntax/summary";
import { blocksExport } from "./codes";
import { RULES } from "./index";
import type { Context, Problem } from "./kit/problem";
import { findingsOf, type Hook, type PlainDetails, type Report, type Rule } from "./kit/rule";
import { locate, mergeDuplicates } from "./locate";

export interface Analysis {
  package: Package;
  files: ReadonlySet<TextFile>;
  /** In the order of their modules, files and lines. */
  services: ServiceAnalysis[];
  /** Each fault once. Syntax errors and refused files are not here: they change with the text, not the meaning. */
  problems: Problem[];
  /** Those of them that were found in a declaration by itself, with no service. */
  ofDeclarations: Problem[];
}

export interface ServiceAnalysis extends Walk {
  /** Those found on the way from this service. */
  problems: Problem[];
}

type HookName = Exclude<keyof Rule, "codes">;

function hooks<Name extends HookName>(name: Name): NonNullable<Rule[Name]>[] {
  return (RULES as Rule[]).flatMap((rule) => rule[name] ?? []);
}

const TYPE_HOOKS = [...hooks("onRootOrType"), ...hooks("onType")];
const DECLARATION_HOOKS = hooks("onDeclaration");

const findingsOfRoot = memoise((service: Definition<Service>) => {
  const root = expandService(service);
  return [...findingsOf(root, hooks("onRootOrType")), ...findingsOf({ ...root, service }, hooks("onRoot"))];
});
const findingsOfType = memoise((expansion: Expansion) => findingsOf(expansion, TYPE_HOOKS));
/** A file's definitions are a new map after each edit of it. */
const problemsOfFile = memoise((definitions: Scope["definitions"]) =>
  problemsOf(definitions.values(), DECLARATION_HOOKS),
);

const analyses = new WeakMap<Package, { revision: number; analysis: Analysis }>();

/** The same object comes back until an edit changes some meaning. A package with no GraphQL is not even parsed. */
export function analyse(subject: Package): Analysis {
  if (!subject.usesGraphql)
    return { package: subject, files: new Set(subject.files), services: [], problems: [], ofDeclarations: [] };
  const known = analyses.get(subject);
  if (known?.revision === currentRevision()) return known.analysis;

  const files = new Set<TextFile>(subject.files);
  const services = subject.modules
    .flatMap(findServices)
    .map((service) => analyseService({ package: subject, files, walk: walkService(service) }));
  const scopes = subject.scopes;
  const ofDeclarations = scopes.flatMap(({ definitions }) => problemsOfFile(definitions));
  const problems = [
    ...services.flatMap((service) => service.problems),
    ...problemsOf([{ package: subject, walks: services }], hooks("onPackage")),
    ...ofDeclarations,
  ];
  const analysis = { package: subject, files, services, problems: mergeDuplicates(problems), ofDeclarations };
  analyses.set(subject, { revision: currentRevision(), analysis });
  return analysis;
}

/** Apart from the analysis, which outlives an edit in a body. Only diagnostics ask, so nothing else waits for bodies. */
export function problemsOfBodies({ package: subject, files, services }: Analysis): Problem[] {
  if (!subject.usesGraphql) return [];
  return mergeDuplicates([
    ...services.flatMap((walk) => run("onBodies", { package: subject, files, walk })),
    ...problemsOf([{ package: subject, walks: services }], hooks("onPackageBodies")),
  ]);
}

function analyseService(context: Context): ServiceAnalysis {
  const { walk } = context;
  const problems = run("onService", context);
  let isIncomplete = false;
  for (const visit of walk.visits) {
    for (const finding of visit.step ? findingsOfType(visit.expansion) : findingsOfRoot(walk.service)) {
      const problem = locate(finding, visit, context);
      if (problem) problems.push(problem);
    }
    isIncomplete ||= visit.expansion.isIncomplete;
  }
  const isWhole = !isIncomplete && !problems.some(({ code }) => blocksExport(code));
  return { ...walk, problems: isWhole ? [...problems, ...run("onWholeService", context)] : problems };
}

function run(name: "onService" | "onWholeService" | "onBodies", context: Context): Problem[] {
  return findingsOf(context, hooks(name)).flatMap((finding) => {
    const visit = finding.visit ?? context.walk.visits[0];
    return (visit && locate(finding, visit, context)) ?? [];
  });
}

function problemsOf<Subject>(subjects: Iterable<Subject>, all: Hook<Subject, string, PlainDetails>[]): Problem[] {
  const problems: Problem[] = [];
  const report: Report<Rule, PlainDetails> = (code, at, message, details) => {
    if (at) problems.push({ code, message, place: "node" in at ? placeOf(at) : at, ...details });
  };
  for (const subject of subjects) for (const hook of all) hook(subject, report);
  return problems;
}
