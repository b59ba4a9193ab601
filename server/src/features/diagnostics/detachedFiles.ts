// Files that an editor shows apart from their package: a version from git, or the source of a library.
import { isAbsolute } from "node:path";
import type { Package } from "../../project/package";
import type { Diagnostic } from "./diagnostics";

const IN_REPOSITORY = /[\\/]bala[\\/].+[\\/]modules[\\/]/;

/** Drops what the files that cannot be seen might put right. */
export function certainOf(subject: Package, diagnostics: Diagnostic[]): Diagnostic[] {
  if (!isFragment(subject)) return diagnostics;
  // GRAPHQL_102 is also what an interface gets whose implementations are in another file.
  return diagnostics.filter(({ code }) => !["UNKNOWN_TYPE", "UNRESOLVED_TYPE", "GRAPHQL_102"].includes(code));
}

function isFragment(subject: Package): boolean {
  const path = subject.manifest ? undefined : subject.files[0]?.path;
  if (path === undefined) return false;
  return isAbsolute(path) ? IN_REPOSITORY.test(path) : !path.startsWith("untitled:");
}
