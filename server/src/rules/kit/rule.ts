// What a rule is: its codes, and hooks that say when it runs. `run.ts` calls them.
import type { Definition } from "../../project/module";
import type { Package } from "../../project/package";
import type { Place } from "../../project/textFile";
import type { Scoped } from "../../project/types";
import type { Expansion } from "../../schema/expansion";
import { placeOf } from "../../schema/model";
import type { Walk } from "../../schema/walk";
import type { Declaration, Service, Span } from "../../syntax/summary";
import type { Context, Finding, Problem } from "./problem";

export type Severity = "error" | "warning" | "information" | "hint";

export interface CodeFacts {
  title: string;
  severity: "error" | "warning" | "information";
  /** Whether the served schema is unknown or broken. Settings do not change this. */
  blocksExport: boolean;
  /** An error of this tool, such as a limit, which the compiler does not report. */
  isOurOwn?: boolean;
}

/** The official compiler refuses the program too. */
export function error(title: string): CodeFacts {
  return { title, severity: "error", blocksExport: true };
}

export function warning(title: string, { blocksExport = false } = {}): CodeFacts {
  return { title, severity: "warning", blocksExport };
}

/** The codes that no one rule owns. Any rule may report them. */
export const SHARED_CODES = {
  LIMIT: { ...error("Input past a limit"), isOurOwn: true },
  MAY_NOT_COMPILE: warning("Code that the compiler may refuse"),
  INVALID_SCHEMA: warning("A schema that GraphQL does not allow", { blocksExport: true }),
  STARTUP_FAILURE: warning("A service that passes the checks and cannot start", { blocksExport: true }),
  UNCHECKED_TYPE: warning("An invalid type that the compiler does not look at", { blocksExport: true }),
};

export interface Rule<Code extends string = string> {
  codes: Record<Code, CodeFacts>;

  // These four are run again only when a name that they looked up changes its meaning, so they must not read bodies.
  /** A service's own declaration and methods. */
  onRoot?: Hook<Expansion & { service: Definition<Service> }, Code>;
  /** Each type that a service reaches. */
  onType?: Hook<Expansion, Code>;
  /** Both of those. */
  onRootOrType?: Hook<Expansion, Code>;
  /** Each declaration of the package, whether or not a service reaches it. */
  onDeclaration?: Hook<Definition<Declaration>, Code, PlainDetails>;

  // These three are run again after every edit outside a body.
  /** Each service, with all that it reaches. */
  onService?: Hook<Context, Code>;
  /** The same, if nothing blocks its export. A schema with holes would only give echoes of what made them. */
  onWholeService?: Hook<Context, Code>;
  onPackage?: Hook<PackageContext, Code, PlainDetails>;

  // These two are run again after every edit, in a body too. What they find cannot block an export.
  /** Each service. */
  onBodies?: Hook<Context, Code>;
  onPackageBodies?: Hook<PackageContext, Code, PlainDetails>;
}

export interface PackageContext {
  package: Package;
  walks: readonly Walk[];
}

export type Hook<Subject, Code extends string = string, More = Details> = (
  subject: Subject,
  report: Reporter<NoInfer<Code>, More>,
) => void;

/** With no place, a finding goes where its type is used. The message says what is wrong, then what to do. */
export type Reporter<Code extends string, More = Details> = (
  code: Code | keyof typeof SHARED_CODES,
  at: Place | Scoped<Span> | undefined,
  message: string,
  details?: More,
) => void;

export type Details = Omit<Finding, "code" | "place" | "message">;
/** Where there is no service, and so no way from a resolver and no context for a fix. */
export type PlainDetails = Pick<Problem, "related" | "fixes">;

/** For a rule's helpers, as in `report: Report<typeof paths>`. */
export type Report<Of extends { codes: object }, More = Details> = Reporter<keyof Of["codes"] & string, More>;

/** A rule can report only the codes that it declares, and the shared ones. */
export function defineRule<Code extends string = never>(rule: Rule<Code>): Rule<Code> {
  return rule;
}

export function findingsOf<Subject>(subject: Subject, hooks: readonly (Hook<Subject> | undefined)[]): Finding[] {
  const findings: Finding[] = [];
  const report: Reporter<string> = (code, at, message, details) => {
    findings.push({ code, message, place: at && "node" in at ? placeOf(at) : at, ...details });
  };
  for (const hook of hooks) hook?.(subject, report);
  return findings;
}
