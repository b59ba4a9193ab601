import { expectDiagnostics } from "../../support/expect";
import { marked, taking } from "../support";

describe("input types", () => {
  it("may not be a named array, which compiles and does not start", () =>
    expectDiagnostics(taking(marked("Ids", "warning STARTUP_FAILURE in place"), "type Ids int[];")));
});
