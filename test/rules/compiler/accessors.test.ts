import { expectDiagnostics, service } from "../../support/expect";
import { returning, withQuery } from "../support";

describe("accessors", () => {
  it("accepts queries, mutations, subscriptions and ordinary methods", () =>
    expectDiagnostics(
      withQuery(`
      remote function add() returns int => 1;
      resource function subscribe ticks() returns stream<int> => open();
      function helper(json anything) {}`),
    ));

  it("leaves other services alone", () =>
    expectDiagnostics(
      `import ballerina/http;\n${withQuery(
        "",
        `
      service on new http:Listener(80) { resource function post book(json body) {} }`,
      )}`,
    ));

  it("refuses another accessor in a service, without looking at its types", () =>
    expectDiagnostics(
      withQuery(`
      resource function post book(json body) {}
      //                ^^^^ error GRAPHQL_126 \`remote function\` for a mutation`),
    ));

  it("requires a query", () =>
    expectDiagnostics(`import ballerina/graphql;
      service on new graphql:Listener(9090) {
   // ^^^^^^^ error GRAPHQL_113 no query
        remote function add() returns int => 1;
      }`));

  it("allows only get in a class, however many resolvers return it", () =>
    expectDiagnostics(
      service(
        `
      resource function get cat() returns Cat => new;
      resource function get cats() returns Cat[] => [];`,
        `
      service class Cat {
        resource function subscribe name() returns string => "";
        //                ^^^^^^^^^ error GRAPHQL_106 must use the accessor \`get\`
        remote function feed() returns int => 1;
     // ^^^^^^ error GRAPHQL_101 only a service has mutations
      }`,
      ),
    ));

  it("holds an interface to the same", () =>
    expectDiagnostics(
      returning(
        "Named",
        `
      type Named distinct service object {
        resource function get name() returns string;
        remote function rename() returns int;
     // ^^^^^^ error GRAPHQL_101 interface type
      };
      distinct service class Cat {
        *Named;
        resource function get name() returns string => "";
        remote function rename() returns int => 1;
     // ^^^^^^ error GRAPHQL_101 object type
      }`,
      ),
    ));

  it("requires a field of a class", () =>
    expectDiagnostics(
      returning(
        "Cat",
        `
      service class Cat { function init() {} }
      //            ^^^ error GRAPHQL_113 has no fields`,
      ),
    ));

  it("ignores a class that no service reaches", () =>
    expectDiagnostics(withQuery("", "service class Cat { remote function feed() {} }")));
});
