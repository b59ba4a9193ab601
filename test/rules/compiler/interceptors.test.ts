import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { withQuery } from "../support";

const EXECUTE =
  "isolated remote function execute(graphql:Context c, graphql:Field f) returns anydata|error => c.resolve(f);";

describe("interceptors", () => {
  it("may have execute and ordinary methods", () =>
    expectDiagnostics(
      withQuery("", `readonly service class Log { *graphql:Interceptor; ${EXECUTE} function flush() {} }`),
    ));

  it("may have no other resource or remote method, used or not", () =>
    expectDiagnostics(
      withQuery(
        "",
        `
      readonly service class Log {
        *graphql:Interceptor;
        ${EXECUTE}
        resource function get level() returns int => 1;
     // ^^^^^^^^ error GRAPHQL_128
        remote function flush() {}
        //              ^^^^^ error GRAPHQL_129
      }`,
      ),
    ));

  it("are not classes that include the user's own Interceptor", () =>
    expectDiagnostics(
      withQuery(
        "",
        "type Interceptor service object {}; service class Log { *Interceptor; remote function flush() {} }",
      ),
    ));
});

describe("the fix for an interceptor's methods", () => {
  const interceptor = (members) =>
    withQuery("", `readonly service class Log {\n    *graphql:Interceptor;${members}\n}\n`);

  it("makes a resource ordinary", () =>
    expectFix(
      "GRAPHQL_128",
      "Make it an ordinary method",
      interceptor(`
-    isolated resource function get level() returns int => 1;
+    isolated function level() returns int => 1;`),
    ));

  it("makes a remote method ordinary", () =>
    expectFix(
      "GRAPHQL_129",
      "Make it an ordinary method",
      interceptor(`
-    remote function flush() {}
+    function flush() {}`),
    ));
});
