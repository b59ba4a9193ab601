import assert from "node:assert/strict";
import { expectDiagnostics } from "../../support/expect";
import { lockedAt } from "../../support/versions";
import { QUERY, relatedOf } from "../support";

const AUTH = 'auth: [{fileUserStoreConfig: {}, scopes: ["orders"]}]';
const OPEN = "//                          ^^^^^^ warning OPEN_SUBSCRIPTION";

const program = ({ settings = AUTH, listener = "9090", annotation = "", parameters = "", mark = "", more = "" }) => `
import ballerina/graphql; import ballerina/http;
configurable graphql:ListenerAuthConfig[] chosen = [];
type Login record {| string token; |};
function blind(http:RequestContext context, http:Request request) returns graphql:Context => new;
function reads(http:RequestContext context, http:Request request) returns graphql:Context|error => verify(request);
readonly service class Guard {
  *graphql:Interceptor;
  isolated remote function execute(graphql:Context context, graphql:Field 'field) returns anydata|error => ();
}
@graphql:ServiceConfig {${settings}}
service on new graphql:Listener(${listener}) {
${QUERY} ${annotation}
resource function subscribe orders(${parameters}) returns stream<int> => [1].toStream();
${mark}
${more}
}`;

describe("a subscription of a service with `auth`", () => {
  it("is open, in one warning for the service", async () => {
    const more = "resource function subscribe refunds() returns stream<int> => [1].toStream();";
    const [diagnostic] = await expectDiagnostics(program({ mark: `${OPEN} \`orders\` and 1 more`, more }));
    assert.deepEqual(relatedOf(diagnostic), [
      `${AUTH}: This does not cover subscriptions`,
      "refunds: This one is open too",
    ]);
  });

  for (const [what, parts] of Object.entries({
    "a contextInit that ignores the request": { settings: `${AUTH}, contextInit: blind` },
    "the same, written in place": { settings: `${AUTH}, contextInit: (context, request) => new graphql:Context()` },
    "TLS with no client certificate": { listener: '9090, secureSocket = {key: {path: "a", password: "b"}}' },
    "an ordinary argument": { parameters: "string author" },
  })) {
    it(`is open with ${what}`, () => expectDiagnostics(program({ ...parts, mark: OPEN })));
  }

  for (const [what, parts] of Object.entries({
    "a contextInit that uses the request": { settings: `${AUTH}, contextInit: reads` },
    "a contextInit that cannot be read": { settings: `${AUTH}, contextInit: make()` },
    "an interceptor": { settings: `${AUTH}, interceptors: [new Guard()]` },
    "its own interceptor": { annotation: "@graphql:ResourceConfig {interceptors: new Guard()}" },
    "mutual TLS": { listener: '9090, secureSocket = {mutualSsl: {cert: "a"}}' },
    "a token for an argument": { parameters: "string accessToken" },
    "a token in an input record": { parameters: "Login input" },
    "a configurable `auth`": { settings: "auth: chosen" },
    "an empty `auth`": { settings: "auth: []" },
  })) {
    it(`is left alone with ${what}`, () => expectDiagnostics(program(parts)));
  }

  it("is left alone if it refuses everybody", () =>
    expectDiagnostics(program({}).replace(" => [1].toStream()", '|error => error("Not yet")')));

  it("is left alone in a version that is not known", () => expectDiagnostics(lockedAt("1.18.0", program({}))));
});
