// The package's entry for programs. Importing it loads nothing else.
import type { CheckOptions, CheckResult, ExportOptions, ExportResult, GenerateOptions, GenerateResult } from "./types";

export * from "./types";

/**
 * Finds what `balgql check` reports in these `.bal` files and folders, by default in `cwd`.
 * Mistakes in the source are results. It rejects if an argument is wrong, as a missing path is.
 */
export async function check(paths?: readonly string[], options?: CheckOptions): Promise<CheckResult> {
  const cwd = process.cwd();
  return (await import("./check")).check(cwd, paths, options);
}

/**
 * Gives the schema of each service in these `.bal` files and folders, by default in `cwd`, and writes no file.
 * A service with an error is among the refusals. It rejects if an argument is wrong, as an unknown base path is.
 */
export async function exportSchemas(paths?: readonly string[], options?: ExportOptions): Promise<ExportResult> {
  const cwd = process.cwd();
  return (await import("./exportSchemas")).exportSchemas(cwd, paths, options);
}

/**
 * Gives the files of a service for the schema in these files, or what a service that is there must gain. They are
 * written only with `write`. A schema that can have no service is a refusal. It rejects if an argument is wrong.
 */
export async function generateService(paths: readonly string[], options?: GenerateOptions): Promise<GenerateResult> {
  const cwd = process.cwd();
  return (await import("./generateService")).generateService(cwd, paths, options);
}
