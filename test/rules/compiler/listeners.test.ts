import { expectDiagnostics } from "../../support/expect";
import { QUERY } from "../support";

const program = (text) =>
  `import ballerina/graphql;\nimport ballerina/http;\nlistener http:Listener web = new (80);\n${text}`;

describe("listener options", () => {
  it("go with a port", () =>
    expectDiagnostics(
      program(`
      configurable int port = 9090;
      const PORT = 9091;
      listener graphql:Listener a = new (port, timeout = 5);
      listener graphql:Listener b = new (PORT, timeout = 5);
      listener graphql:Listener c = new (web);
      function open(int|http:Listener target) returns error? { _ = check new graphql:Listener(target, timeout = 5); }`),
    ));

  it("go with a port whose error has been checked away", () =>
    expectDiagnostics(
      program(`
      function readPort() returns int|error => 9090;
      var port = check readPort();
      listener graphql:Listener a = new (port, timeout = 5);`),
    ));

  it("go with a local variable that a test has narrowed to a port", () =>
    expectDiagnostics(
      program(`
      function open() returns error? {
        int? port = find();
        if port is int { _ = check new graphql:Listener(port, timeout = 5); }
      }`),
    ));

  it("do not go with an HTTP listener", () =>
    expectDiagnostics(
      program(`
      listener graphql:Listener a = new (web, timeout = 5);
      //                                 ^^^ error GRAPHQL_109
      listener b = new graphql:Listener(timeout = 5, listenTo = web);
      //                                             ^^^^^^^^^^^^^^ error GRAPHQL_109
      function open() returns error? {
        http:Listener local = check new (81);
        _ = check new graphql:Listener(local, timeout = 5);
        //                             ^^^^^ error GRAPHQL_109
      }`),
    ));
});

describe("a service's listener", () => {
  const LISTENERS = "listener graphql:Listener a = new (1);\nlistener graphql:Listener b = new (2);";

  it("is one", () =>
    expectDiagnostics(
      program(`${LISTENERS}
      service on a, b { ${QUERY} }
      //            ^ error GRAPHQL_107`),
    ));
});
