import { service } from "../support/expect";

export const QUERY = `    resource function get ping() returns string => "pong";`;

/** Source for a service that has a query besides these members. */
export function withQuery(members, declarations = "") {
  return service(QUERY + members, declarations);
}

/** Source for a service whose one field has this type. */
export function returning(type, declarations = "") {
  return service(`    resource function get value() returns ${type} => load();`, declarations);
}

/** Options and files that install `acme/lib` with this source. Put `files` after the package's own. */
export function library(source) {
  const root = "/repository/acme/lib/1.0.0/any";
  return {
    options: { repositories: ["/repository"] },
    files: `\n//- ${root}/package.json\n{}\n//- ${root}/modules/lib/lib.bal\n${source}`,
  };
}

/** As `text of the place: message`. */
export function relatedOf({ related }) {
  return related.map(({ place, message }) => `${place.file.textOf(place.span)}: ${message}`);
}

/** A resolver with the type alone on a line, and a mark under all of it or under `part`. */
export const marked = (type, mark, part = type) =>
  `\n   ${type}${mark ? `\n// ${" ".repeat(type.indexOf(part))}${"^".repeat(part.length)} ${mark}` : ""}\n`;

export const taking = (type, declarations = "") =>
  withQuery(`\nremote function set(${type} value) returns int => 1;`, declarations);
