// Words for what holds only in some releases of the library.
import { type Library, versionsFreeOf } from "../../../project/library/version";
import type { Quirk } from "../../../project/library/history";

/** `fault` is a clause, and `remedy` a sentence. */
export function inVersion(library: Library, quirk: Quirk, fault: string, remedy: string): string {
  const guess = library.isPinned ? "" : ", which Ballerina.toml implies";
  return `in ballerina/graphql ${library.version}${guess}, ${fault}. ${remedy} ${versionsFreeOf(quirk)}`;
}
