import { MANIFEST } from "./workspace";

export function lockOf(version) {
  return `[[package]]\norg = "ballerina"\nname = "graphql"\nversion = "${version}"\n`;
}

/** A package of one source file, whose lock file has this version of `ballerina/graphql`. */
export function lockedAt(version, source) {
  return `//- service.bal\n${source}\n//- Dependencies.toml\n${lockOf(version)}`;
}

/** The same with no lock file, so that the version is guessed from the distribution. */
export function madeWith(distribution, source) {
  return `//- service.bal\n${source}\n//- Ballerina.toml\n${MANIFEST}distribution = "${distribution}"\n`;
}
