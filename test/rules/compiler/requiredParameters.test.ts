import { expectDiagnostics, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";

describe("a required parameter", () => {
  it("may not follow one with a default", () =>
    expectDiagnostics(
      service(`
      resource function get a(int first = 10, string cuisine, string diet) returns int => 1;
      //                                             ^^^^^^^ error REQUIRED_AFTER_DEFAULT before \`first\`
      resource function get b(string cuisine, int first = 10, int... rest) returns int => 1;`),
    ));

  it("may not follow a rest parameter", () =>
    expectDiagnostics(
      service(`
      resource function get a(int... ids, int first) returns int => 1;
      //                                      ^^^^^ error PARAMETER_AFTER_REST`),
    ));

  it("is moved before them, and the context before it", () =>
    expectFix(
      "REQUIRED_AFTER_DEFAULT",
      "Put the parameters with defaults last",
      service(`
-    resource function get a(int first = 10, string diet, int skip = 0, graphql:Context context) returns int => 1;
+    resource function get a(graphql:Context context, string diet, int first = 10, int skip = 0) returns int => 1;`),
      { isSafe: true },
    ));
});
