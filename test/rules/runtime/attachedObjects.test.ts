import { expectDiagnostics } from "../../support/expect";
import { QUERY } from "../support";

const main = (body) =>
  expectDiagnostics(`import ballerina/graphql; import ballerina/http;
    service class Shop { *graphql:Service; ${QUERY} }
    final Shop shared = new;
    graphql:Service declared = service object { ${QUERY} };
    function serve(graphql:Listener api, http:Listener web, graphql:Service given) returns error? {
${body}
    }`);

describe("an attached object", () => {
  it("has no schema if it is an instance of a class", () =>
    main(`check api.attach(new Shop());
          //${" ".repeat(5)}^^^^^^^^^^ warning NO_SCHEMA attaching a \`Shop\` fails
          graphql:Service held = new Shop();
          check api.attach(held, "a");
          //               ^^^^ warning NO_SCHEMA
          check api.attach(shared, "b");
          //               ^^^^^^ warning NO_SCHEMA`));

  it("has no schema if it is written in the call, or held by `var`", () =>
    main(`
          check api.attach(@graphql:ServiceConfig {} isolated service object { ${QUERY} });
          //        ^^^^^^ warning NO_SCHEMA
          var held = service object { ${QUERY} };
          check api.attach(held, "a");
          //        ^^^^^^ warning NO_SCHEMA`));

  it("has one in a `graphql:Service` variable, under any name", () =>
    main(`graphql:Service local = service object { ${QUERY} };
          var alias = declared;
          check api.attach(local, "a");
          check api.attach(alias, "b");`));

  it("is left alone if it is not known, or the listener is another's", () =>
    main('check api.attach(given); check api.attach(make(), "a"); check web.attach(new Shop());'));
});
