import { readSettings } from "../workspace/settings";
import { ArgumentError } from "./argumentError";
import { readArguments } from "./arguments";
import { findingsIn } from "./findings";
import { plainDiagnostic } from "./paths";
import { loadEnvironment, packagesOf } from "./sources";
import type { CheckOptions, CheckResult } from "./types";

const SETTINGS = ["rules", "syntaxErrors", "compilerDiagnostics"] satisfies (keyof CheckOptions)[];

export async function check(workingFolder: string, paths: unknown, given: unknown): Promise<CheckResult> {
  const { sources, options } = readArguments(workingFolder, paths, given, SETTINGS);
  const { settings: flags, faults } = readSettings(options);
  if (faults[0]) throw new ArgumentError(faults[0].message);

  const result: CheckResult = { diagnostics: [] };
  for await (const { diagnostics } of findingsIn(sources, packagesOf(await loadEnvironment(), sources, flags), flags)) {
    // A string that was cut from a file's text would keep all of that text alive.
    for (const one of diagnostics) result.diagnostics.push(structuredClone(plainDiagnostic(sources.cwd, one)));
  }
  return result;
}
