import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { returning, withQuery } from "../support";

const BASE = "type Base record {| string message; |};";

describe("a record with a message", () => {
  const DROPPED = [
    "record {| string message; |}",
    'readonly & record {| string message = "Done"; |}',
    "record {| *Base; |}",
    "record {| string message; string[] path?; |}",
  ];
  for (const body of DROPPED) {
    it(`is answered as null if it is ${body}`, () =>
      expectDiagnostics(
        returning("Note[]", `${BASE}\ntype Note ${body};\n//   ^^^^ warning MESSAGE_ONLY_RECORD as null`),
      ));
  }

  const ANSWERED = [
    "record { string message; }",
    "record {| string message; string...; |}",
    "record {| string? message; |}",
    "record {| string message?; |}",
    "record {| string message; string path; |}",
    "record {| *Base; int code?; |}",
  ];
  for (const body of ANSWERED) {
    it(`is answered if it is ${body}`, () => expectDiagnostics(returning("Note", `${BASE} type Note ${body};`)));
  }

  it("may be an input", () => expectDiagnostics(withQuery("remote function say(Base note) returns int => 1;", BASE)));

  it("is made open by a fix", () =>
    expectFix(
      "MESSAGE_ONLY_RECORD",
      "Make the record open",
      returning("Note", "-type Note record {|\n+type Note record {\n    string message;\n-|};\n+};\n"),
    ));
});
