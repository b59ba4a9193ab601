import { expectDiagnostics } from "../../support/expect";
import { returning } from "../support";

describe("a name that the compiler declares", () => {
  it("is a warning, where a service reaches it", () =>
    expectDiagnostics(
      returning(
        "Thread",
        `type StrandData int;
      type Thread record { string title; };
      //   ^^^^^^ warning MAY_NOT_COMPILE redeclared builtin symbol`,
      ),
    ));
});
