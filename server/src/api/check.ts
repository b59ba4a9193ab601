import { noCounts, totalsOf } from "../operations/counts";
import { readSettings } from "../workspace/settings";
import { ArgumentError } from "./argumentError";
import { readArguments } from "./arguments";
import { findingsIn } from "./findings";
import { plainDiagnostic } from "./paths";
import { loadEnvironment, packagesOf, sourcesToCheck } from "./sources";
import type { CheckOptions, CheckResult } from "./types";

const SETTINGS = ["rules", "syntaxErrors", "compilerDiagnostics"] satisfies (keyof CheckOptions)[];

export async function check(workingFolder: string, paths: unknown, given: unknown): Promise<CheckResult> {
  const { sources, options } = readArguments(workingFolder, paths, given, SETTINGS, sourcesToCheck);
  const { settings: flags, faults } = readSettings(options);
  if (faults[0]) throw new ArgumentError(faults[0].message);

  const result: CheckResult = { diagnostics: [] };
  const run = { environment: await loadEnvironment(), sources, flags, operations: noCounts() };
  for await (const { diagnostics } of findingsIn(run, packagesOf(run.environment, sources, flags))) {
    // A string that was cut from a file's text would keep all of that text alive.
    for (const one of diagnostics) result.diagnostics.push(structuredClone(plainDiagnostic(sources.cwd, one)));
  }
  const operations = totalsOf(run.operations);
  return operations ? { ...result, operations } : result;
}
