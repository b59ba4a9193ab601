import assert from "node:assert/strict";
import { analyse } from "../../server/src/rules/run";
import { packageOf } from "../support/workspace";

const BODY = "{ resource function get up() returns boolean => true; }";

async function countServices(source) {
  const imports = "import ballerina/graphql as gql; import ballerina/http as graphql; import shop.net;";
  const { subject } = await packageOf(`
    //- main.bal
    ${imports}
    ${source}
    //- modules/net/net.bal
    import ballerina/graphql;
    public listener graphql:Listener shared = new (1);`);
  return analyse(subject).services.length;
}

describe("a GraphQL service", () => {
  for (const [what, source] of [
    ["an inline listener", `service on check new gql:Listener(1) ${BODY}`],
    ["a typed listener", `listener gql:Listener l = new (1); service on l ${BODY}`],
    ["an untyped listener", `listener l = new gql:Listener(1); service on l ${BODY}`],
    ["another module's listener", `service on net:shared ${BODY}`],
    ["a function's result", `function make() returns gql:Listener|error => new (1); service on make() ${BODY}`],
    ["a module variable's type", `gql:Service s = service object ${BODY};`],
    ["a local variable's type", `function main() { gql:Service s = service object ${BODY}; }`],
    ["a field's type", `class Host { gql:Service s = service object ${BODY}; }`],
  ]) {
    it(`is known by ${what}`, async () => assert.equal(await countServices(source), 1));
  }

  for (const [what, source] of [
    ["another module under the prefix graphql", `service on new graphql:Listener(1) ${BODY}`],
    ["another module's service object", `graphql:Service s = service object ${BODY};`],
    ["listeners that name each other", `listener a = b; listener b = a; service on a ${BODY}`],
  ]) {
    it(`is not made by ${what}`, async () => assert.equal(await countServices(source), 0));
  }
});
