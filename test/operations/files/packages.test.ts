import assert from "node:assert/strict";
import { fixesFor } from "../../../server/src/features/quickFixes";
import { applyEdits } from "../../../server/src/rules/kit/fixing/edits";
import { SERVICE } from "../support";
import { expectMarkedFiles } from "./support";

const inPackage = (text, ...words) => expectMarkedFiles({ "api/tests/resources/a.graphql": text }, ...words);

describe("a file of operations in a package", () => {
  it("is checked against the service that has one of its root fields", async () => {
    await inPackage("{ greet «gret» }", "INVALID_OPERATION `Query` has no field `gret`. Did you mean `greet`");
    await expectMarkedFiles({ "api/a.gql": "mutation { a: «updateName»(id: 1) { name } }" });
    await inPackage("query A { greet }\nquery B { «gone» }");
    await inPackage("{ ... on Query { maybe { «nme» } } }");
    await inPackage("{ ...Root } fragment Root on Query { maybe { «nme» } }");
  });

  for (const text of [
    "{ viewer { greet } }",
    "{ greet: viewer(greet: {greet: 1}) { login } __typename }",
    "{ viewer { ... on User { greet } ...F } } fragment F on User { maybe }",
    "{ viewer { login ",
    "fragment Unspread on Profile { name login }",
    '"""{ greet }"""\ntype Query { greet: Nope }',
    "# { greet }\nextend type Query { greet(: Int }",
    "# nothing yet",
    "",
  ]) {
    it(`gets nothing for ${JSON.stringify(text)}`, () => inPackage(text));
  }

  it("gets nothing outside the package, or in a folder that is never searched", () =>
    expectMarkedFiles({ "web/a.graphql": "{ greet gret }", "api/target/a.graphql": "{ greet gret }" }));

  it("has its syntax checked", () => inPackage("{ greet(name: «)» }", "not valid GraphQL"));

  it("has only its syntax checked while the service has errors", () =>
    expectMarkedFiles({
      "api/service.bal": SERVICE.replace("returns Dog", "returns Nope"),
      "api/a.graphql": "{ greet gret }",
      "api/b.graphql": "{ greet(«)» }",
    }));

  it("is wrong only if it fits none of the services, operation by operation", () =>
    expectMarkedFiles({
      "api/other.bal": `import ballerina/graphql;
        service /other on new graphql:Listener(9091) { resource function get greet(int times) returns string => ""; }`,
      "api/a.graphql": "query A { greet(times: 1) } query B { greet dog { name } } query C { greet dog { «nme» } }",
    }));

  it("can subscribe, to one field", () =>
    expectMarkedFiles({
      "api/other.bal": `import ballerina/graphql;
        service /other on new graphql:Listener(9091) {
          resource function get now() returns int => 1;
          resource function subscribe ticks() returns stream<int> => [1].toStream();
        }`,
      "api/a.graphql": "subscription A { ticks } subscription B { ticks «again»: ticks }",
    }));

  it("may have what a front end's library takes out", () =>
    inPackage(`query($a: Int) { maybe @connection(key: "a") { name isOpen(a: $a) @client { x } age @«nope» } }
      fragment ForOthers on Profile { name }
      extend type Profile { isOpen: Boolean }`));

  it("reports a fault once, however many operations reach it", () =>
    inPackage("query A { ...F } query B { ...F } fragment F on Query { greet «gret» } query «A» { greet }"));

  it("has fixes, one of them a comment that silences the warning", async () => {
    const [diagnostic] = await inPackage("{\r\n  greet\r\n  «gret»\r\n}");
    const fixed = fixesFor(diagnostic).map(({ edits }) => [...applyEdits(edits).values()][0]);
    assert.equal(fixed[0], "{\r\n  greet\r\n  greet\r\n}");
    assert.equal(fixed.at(-1), "{\r\n  greet\r\n  # balgql-ignore INVALID_OPERATION\r\n  gret\r\n}");
    await inPackage(fixed.at(-1));
    await inPackage("{ greet a # balgql-ignore INVALID_OPERATION\n «b» # balgql-ignore RESPONSE_TYPE\n}");
  });

  it("takes its severity from the nearest balgql.toml", async () => {
    const [{ severity }] = await expectMarkedFiles({
      "balgql.toml": '[rules]\nINVALID_OPERATION = "error"',
      "api/a.graphql": "{ greet «gret» }",
    });
    assert.equal(severity, "error");
  });
});
