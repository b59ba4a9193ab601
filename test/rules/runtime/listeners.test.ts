import assert from "node:assert/strict";
import { expectDiagnostics, generated } from "../../support/expect";
import { expectFix, titlesOf } from "../../support/fixes";
import { lockedAt } from "../../support/versions";
import { QUERY, relatedOf } from "../support";

const program = (text) => `import ballerina/graphql;\nimport ballerina/http;\n${text}`;
const expectIn = (text) => expectDiagnostics(program(text));
const PLAIN = `{ ${QUERY.trim()} }`;
const LIVE = `{ ${QUERY.trim()} resource function subscribe ticks() returns stream<int> => [1].toStream(); }`;
const WEB = "listener http:Listener web = new (80);";
const API = "listener graphql:Listener api = new (81);";

describe("a port", () => {
  it("cannot have two listeners, and the schemas are still exported", async () => {
    const source = program(`const PORT = 80;
      service /a on new graphql:Listener(80) ${PLAIN}
      service /b on new graphql:Listener(PORT) ${PLAIN}
      //                                 ^^^^ warning LISTENER_CONFLICT declare one \`graphql:Listener\``);
    const [diagnostic] = await expectDiagnostics(source);
    assert.deepEqual(relatedOf(diagnostic), ["80: The other listener"]);
    assert.match((await generated(source)).sdl, /ping/);
  });

  it("has one warning, however many listeners want it", async () => {
    const [diagnostic] = await expectIn(`service /a on new graphql:Listener(80) ${PLAIN}
      service /b on new graphql:Listener(80) ${PLAIN}
      //                                 ^^ warning LISTENER_CONFLICT
      service /c on new graphql:Listener(80) ${PLAIN}`);
    assert.deepEqual(relatedOf(diagnostic), ["80: The other listener", "80: This one has the port too"]);
  });

  it("is taken by an HTTP listener with no service", () =>
    expectIn(`${WEB}
      service on new graphql:Listener(listenTo = 80) ${PLAIN}
      //                                         ^^ warning LISTENER_CONFLICT share one \`http:Listener\``));

  for (const [what, first, second] of [
    ["configurable", "port", "80"],
    ["computed", "port + 0", "80"],
    ["chosen by the system", "0", "0"],
    ["on two hosts", '80, host = "10.0.0.1"', '80, {host: "10.0.0.2"}'],
    ["on a host that is not known", "80, options()", "80"],
  ]) {
    it(`is not compared if it is ${what}`, () =>
      expectIn(`configurable int port = 80;
        service /a on new graphql:Listener(${first}) ${PLAIN}
        service /b on new graphql:Listener(${second}) ${PLAIN}`));
  }

  it("is not compared with that of the default listener, or between HTTP listeners", () =>
    expectIn(`${WEB} listener http:Listener other = new (80);
      listener http:Listener shared = http:getDefaultListener();
      service on new graphql:Listener(9090) ${PLAIN}`));

  it("is compared between modules only if they start together", async () => {
    const source = (line, mark) => `//- main.bal
      import ballerina/graphql; ${line}
      service on new graphql:Listener(80) ${PLAIN}
//- modules/staff/staff.bal
      import ballerina/graphql;
      service on new graphql:Listener(80) ${PLAIN}
      ${mark}`;
    await expectDiagnostics(source("", ""));
    await expectDiagnostics(source("import shop.staff as _;", `//${" ".repeat(30)}^^ warning LISTENER_CONFLICT`));
  });
});

describe("a path", () => {
  it("may be used again on another listener, or below another", () =>
    expectIn(`${WEB} ${API}
      service /x on api ${PLAIN} service /y on api ${PLAIN}
      service /x on web {} service /x/graphql on new graphql:Listener(web) ${PLAIN}`));

  it("cannot have two GraphQL services", async () => {
    const [diagnostic] = await expectIn(`${API}
      service /x on api ${PLAIN}
      service "/x" on api ${PLAIN}
      //      ^^^^ warning STARTUP_FAILURE \`api\` already has a service at \`/x\``);
    assert.deepEqual(relatedOf(diagnostic), ["/x: The other service"]);
  });

  it("is shared by the wrappers of one HTTP listener, the default one too", () =>
    expectIn(`listener http:Listener web = http:getDefaultListener();
      service / on web {}
      service on new graphql:Listener(check http:getDefaultListener()) ${PLAIN}
//    ^^^^^^^ warning LISTENER_CONFLICT already has an HTTP service at \`/\``));

  it("is not that of a virtual host or a service contract", () =>
    expectIn(`${WEB}
      type Contract service object { *http:ServiceContract; };
      @http:ServiceConfig {host: "admin.example"} service on web {}
      service Contract on web {}
      service on new graphql:Listener(web) ${PLAIN}`));

  it("is taken by a GraphiQL page", () =>
    expectIn(`${API}
      @graphql:ServiceConfig {graphiql: {enabled: true}} service /a on api ${PLAIN}
      @graphql:ServiceConfig {graphiql: {enabled: true}} service /b on api ${PLAIN}
      //                      ^^^^^^^^^^^^^^^^^^^^^^^^^ warning LISTENER_CONFLICT a GraphiQL page at \`/graphiql\`
      @graphql:ServiceConfig {graphiql: {enabled: true, path: "/c/"}} service /c on api ${PLAIN}
      //                                                ^^^^^^^^^^^ warning LISTENER_CONFLICT another \`path\`
      configurable boolean enabled = true;
      @graphql:ServiceConfig {graphiql: {enabled}} service /d on api ${PLAIN}
      @graphql:ServiceConfig {graphiql: {path: "a"}} service /e on api ${PLAIN}`));

  it("is compared in a function that attaches both services whenever it runs", () =>
    expectIn(`graphql:Service a = service object ${PLAIN}; graphql:Service b = service object ${PLAIN};
      function both(graphql:Listener given) returns error? {
        graphql:Listener api = check new (80);
        check api.attach(a, "x/y");
        check api.attach(b, ["x", "y"]);
        //                  ^^^^^^^^^^ warning STARTUP_FAILURE
      }
      function either(boolean isFirst) returns error? {
        graphql:Listener api = check new (80);
        if isFirst { check api.attach(a); } else { check api.attach(b); }
      }
      function inTurn() returns error? {
        graphql:Listener api = check new (80);
        check api.attach(a); check api.detach(a); check api.attach(b);
      }`));
});

describe("a subscription", () => {
  for (const options of ["", ', httpVersion = "2.0"', ", {httpVersion: http:HTTP_2_0}", ", config = SLOW"]) {
    it(`cannot start on new http:Listener(80${options})`, () =>
      expectIn(`const SLOW = {timeout: 5};
        listener http:Listener web = new (80${options});
        listener graphql:Listener api = new (web);
        service /a on api ${LIVE}
        //            ^^^ warning LISTENER_CONFLICT Subscriptions need HTTP/1.1
        service /b on api ${LIVE}`));
  }

  for (const made of [
    "new (80, httpVersion = http:HTTP_1_1)",
    "new (80, httpVersion = version)",
    "new (80, options)",
    "new (80, {...options})",
    "http:getDefaultListener()",
    "makeListener()",
  ]) {
    it(`may start on ${made}`, () =>
      expectIn(`configurable http:HttpVersion version = "2.0"; configurable http:ListenerConfiguration options = {};
        listener http:Listener web = ${made};
        service on new graphql:Listener(web) ${LIVE}`));
  }

  it("is followed through code that attaches it, unless the options are changed", () =>
    expectIn(`graphql:Service live = service object ${LIVE};
      function start1() returns error? {
        graphql:Listener api = check new (check new http:Listener(80));
        check api.attach(live);
        //    ^^^ warning LISTENER_CONFLICT
      }
      function start2() returns error? {
        http:ListenerConfiguration options = {};
        options.httpVersion = http:HTTP_1_1;
        graphql:Listener api = check new (check new http:Listener(80, options));
        check api.attach(live);
      }`));

  const afterPlain = (made, mark = "") =>
    program(`configurable int port = ?; listener graphql:Listener api = ${made};
      service /a on api ${PLAIN}
      service /b on api ${LIVE}
      ${mark}`);

  it("cannot follow a plain service, in the versions that then choose HTTP/2", async () => {
    const mark = "//            ^^^ warning LISTENER_CONFLICT Versions 1.11.0 to 1.14.2 are free";
    await expectDiagnostics(lockedAt("1.15.0", afterPlain("new (port)", mark)));
    await expectDiagnostics(lockedAt("1.15.0", afterPlain("new (80, httpVersion = http:HTTP_1_1)")));
    for (const version of ["1.14.2", "1.18.0"]) await expectDiagnostics(lockedAt(version, afterPlain("new (80)")));
    await expectDiagnostics(afterPlain("new (80)"));
  });

  it("may follow a plain service if one in another file may come before both", () =>
    expectDiagnostics(`${lockedAt("1.17.0", afterPlain("new (80)"))}\n//- z.bal\nservice /c on api ${LIVE}`));

  it("is served by one wrapper of an HTTP listener", async () => {
    const start =
      'listener http:Listener web = new (80, httpVersion = "1.1"); listener graphql:Listener a = new (web);';
    await expectIn(
      `${start} service /a on a ${LIVE} service /b on a ${LIVE} service /c on new graphql:Listener(web) ${PLAIN}`,
    );
    await expectIn(`${start} listener graphql:Listener b = new (web);
      service /a on a ${LIVE}
      service /b on b ${LIVE}
      //            ^ warning LISTENER_CONFLICT Declare one \`graphql:Listener\``);
    await expectIn(`import ballerina/websocket; ${start} listener websocket:Listener b = new (web);
      service /a on a ${LIVE}
      service /a on b {}
      //            ^ warning LISTENER_CONFLICT a port of its own`);
  });

  for (const [before, after] of [
    ["80", "80, httpVersion = http:HTTP_1_1"],
    ["80, {timeout: 5}", "80, {httpVersion: http:HTTP_1_1, timeout: 5}"],
    ['80, httpVersion = "2.0"', "80, httpVersion = http:HTTP_1_1"],
  ]) {
    it(`has a fix for new (${before})`, () =>
      expectFix(
        "LISTENER_CONFLICT",
        "Use HTTP/1.1",
        program(`-listener http:Listener web = new (${before});
+listener http:Listener web = new (${after});
service on new graphql:Listener(web) ${LIVE}\n`),
      ));
  }

  it("has a fix that imports http", () =>
    expectFix(
      "LISTENER_CONFLICT",
      "Use HTTP/1.1",
      lockedAt(
        "1.17.0",
        `import ballerina/graphql;
+import ballerina/http;
-listener graphql:Listener api = new (80);
+listener graphql:Listener api = new (80, httpVersion = http:HTTP_1_1);
service /a on api ${PLAIN}
service /b on api ${LIVE}\n`,
      ),
    ));

  it("has no fix that would change options that others may share", async () => {
    const source = program(`final http:ListenerConfiguration options = {httpVersion: "2.0"};
      listener http:Listener web = new (80, options); service on new graphql:Listener(web) ${LIVE}`);
    assert.deepEqual(await titlesOf("LISTENER_CONFLICT", source), []);
  });
});

describe("listeners that name each other", () => {
  it("are not followed for ever", () =>
    expectIn(`listener graphql:Listener a = new (b); listener http:Listener b = new (b, httpVersion = "1.1");
      service on a ${LIVE}`));
});

describe("an `attach` that a test expects to fail", () => {
  it("is left alone", () =>
    expectDiagnostics(`//- service.bal
import ballerina/graphql;
graphql:Service shop = service object {
    resource function get open() returns boolean => true;
    resource function subscribe sales() returns stream<int> => [1].toStream();
};
//- tests/attach.bal
import ballerina/graphql;
import ballerina/http;
function refusesHttp2() returns error? {
    graphql:Listener api = check new (check new http:Listener(9090));
    graphql:Error? refusal = api.attach(shop);
}`));
});
