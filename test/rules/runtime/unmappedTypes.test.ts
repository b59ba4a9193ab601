import { expectDiagnostics } from "../../support/expect";
import { withQuery } from "../support";

/** A resolver with the type alone on a line, and a mark under all of it or under `part`. */
const marked = (type, mark, part = type) =>
  `\n   ${type}${mark ? `\n// ${" ".repeat(type.indexOf(part))}${"^".repeat(part.length)} ${mark}` : ""}\n`;
const taking = (type, declarations = "") =>
  withQuery(`\nremote function set(${type} value) returns int => 1;`, declarations);

describe("input types", () => {
  it("may not be a named array, which compiles and does not start", () =>
    expectDiagnostics(taking(marked("Ids", "warning STARTUP_FAILURE in place"), "type Ids int[];")));
});
