import { expectDiagnostics } from "../../support/expect";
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
