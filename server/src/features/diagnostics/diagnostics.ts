// Problems as users see them: with the severity that they chose, less those that they silenced.
import { mayHaveClientCalls } from "../../operations/clients/clue";
import type { Package } from "../../project/package";
import type { Place } from "../../project/textFile";
import { analyse, problemsOfBodies } from "../../rules/run";
import { type Code, defaultSeverityOf, isCompilers, type Severity } from "../../rules/codes";
import type { Problem, Related } from "../../rules/kit/problem";
import { problemsOfText } from "../../rules/compiler/text";
import { isIgnored } from "./ignoreComments";
import type { Settings } from "../../workspace/settings";
import { staleProblems } from "../export/staleSchema";
import type { Workspace } from "../../workspace/workspace";

export interface Diagnostic extends Problem {
  severity: Severity;
  related: Related[];
}

/** Sorted by file and position. Those of a `balgql.toml` come with every package that it governs. */
export async function diagnosticsOf(workspace: Workspace, subject: Package): Promise<Diagnostic[]> {
  const settings = workspace.settingsFor(subject);
  const { usesGraphql } = subject;
  if (!usesGraphql && settings.syntaxErrors !== "all") return [];
  // Nothing is awaited after this: an edit in between would move the spans of what had been found.
  const operations = mayHaveClientCalls(subject) ? await import("../../operations/clients/problems") : undefined;
  const analysis = analyse(subject);
  const problems = [
    ...(workspace.settingsFileFor(subject)?.problems ?? []),
    ...problemsOfText(subject),
    ...analysis.problems,
    ...problemsOfBodies(analysis),
    ...staleProblems(workspace, subject),
    ...(operations?.operationProblems(workspace, subject) ?? []),
  ];
  return present(problems, settings);
}

export function present(problems: Problem[], settings: Settings): Diagnostic[] {
  return problems
    .flatMap((problem): Diagnostic[] => {
      const severity = severityOf(problem.code, settings);
      if (severity === "off" || isIgnored(problem)) return [];
      const related = (problem.related ?? []).filter(
        (one) => !one.isOnTheWay || !isOnOneLine(one.place, problem.place),
      );
      return [{ ...problem, severity, related }];
    })
    .sort(
      (a, b) =>
        compareText(a.place.file.path, b.place.file.path) ||
        a.place.span.start - b.place.span.start ||
        compareText(a.code, b.code),
    );
}

function severityOf(code: Code, { rules, syntaxErrors, compilerDiagnostics }: Settings): Severity | "off" {
  if (code === "SYNTAX" && syntaxErrors === "off") return "off";
  if (!compilerDiagnostics && isCompilers(code)) return "off";
  return rules[code] ?? defaultSeverityOf(code);
}

function isOnOneLine(a: Place, b: Place): boolean {
  const lineOf = ({ file, span }: Place): number => file.lines.positionAt(span.start).line;
  return a.file === b.file && lineOf(a) === lineOf(b);
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
