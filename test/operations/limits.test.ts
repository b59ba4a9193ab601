import assert from "node:assert/strict";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { packageOf, pathOf } from "../support/workspace";
import { expectMarkedFiles } from "./files/support";
import { CLIENT, expectMarked } from "./support";

const limited = (settings, cost = "10") => `import ballerina/graphql;
configurable int chosen = 1;
@graphql:ServiceConfig {${settings}}
service /graphql on new graphql:Listener(9090) {
    @graphql:ResourceConfig {complexity: ${cost}}
    resource function get shelf() returns Shelf => new;
    @graphql:ResourceConfig {complexity: 7}
    resource function get stock/count(int year) returns int => 1;
    resource function get item() returns Item => new Lamp();
}
service class Shelf {
    @graphql:ResourceConfig {complexity: 5}
    resource function get next() returns Shelf => self;
    resource function get label() returns string => "A";
}
type Item distinct service object { resource function get price() returns int; };
distinct service class Lamp {
    *Item;
    @graphql:ResourceConfig {complexity: 50}
    resource function get price() returns int => 1;
}`;

const calling = (service, document) =>
  `//- client.bal\n${CLIENT}function run(int year) returns json|error => api->execute(string \`${document}\`);\n//- service.bal\n${service}`;
const marked = (document) => document.replace("{", "«{»");

describe("operations: a service's limits", () => {
  const SIZES = [
    ["{ shelf { next { label } } }", 3, 16],
    ["{ shelf { label label __typename next @skip(if: true) { label } } }", 3, 19],
    ["{ stock { count(year: ${year}) } }", 2, 8],
    ["{ shelf { ... on Shelf { next { label } } } }", 3, 16],
    ["{ shelf { ...F ...F } } fragment F on Shelf { next { next { label } } }", 4, 12],
    ["{ shelf { ...F } } fragment F on Shelf { ...G } fragment G on Shelf { ... on Shelf { next { label } } }", 3, 16],
    ["{ item { price ... on Lamp { price } } }", 2, 3],
    ["{ __schema { types { name } } }", 3, 3],
  ];
  for (const [document, depth, cost] of SIZES) {
    it(`counts ${document}`, async () => {
      const limits = (deepest, dearest) =>
        limited(`maxQueryDepth: ${deepest}, queryComplexityConfig: {maxComplexity: ${dearest}}`);
      await expectMarked(calling(limits(depth, cost), document));
      await expectMarked(calling(limits(depth - 1, cost), marked(document)), `a depth of ${depth},`);
      await expectMarked(calling(limits(depth, cost - 1), marked(document)), `a complexity of ${cost},`);
    });
  }

  const DEAR = "{ shelf { next { label } } }";

  it("has the library's defaults", () =>
    expectMarked(
      calling(limited("queryComplexityConfig: {defaultFieldComplexity: 86}"), marked(DEAR)),
      "complexity of 101, and `maxComplexity` is 100",
    ));

  const LIFTED = [
    ["", "1000"],
    ["maxQueryDepth: chosen"],
    ["queryComplexityConfig: {maxComplexity: 0}"],
    ["queryComplexityConfig: {maxComplexity: chosen}"],
    ["queryComplexityConfig: {maxComplexity: 1, warnOnly: true}"],
    ["queryComplexityConfig: {maxComplexity: 1}", "chosen"],
  ];
  for (const row of LIFTED) {
    it(`refuses nothing with ${row.join(" and a cost of ")}`, () => expectMarked(calling(limited(...row), DEAR)));
  }

  it("refuses introspection that is turned off, but not `__typename`", () =>
    expectMarked(
      calling(limited("introspection: false"), '{ __typename «__type»(name: "Shelf") { name } }'),
      "`introspection: false`",
    ));

  it("holds for a file of operations, without the fields that its client answers", () =>
    expectMarkedFiles(
      {
        "api/service.bal": limited("maxQueryDepth: 2"),
        "api/shelves.graphql": `query «Deep» ${DEAR}\nquery Local { shelf { label view @client { open } } }`,
      },
      "a depth of 3",
    ));

  it("measures fragments that double at each step, or spread themselves", async () => {
    const doubling = Array.from({ length: 40 }, (_, n) => `fragment F${n} on Shelf { ...F${n + 1} ...F${n + 1} }`);
    const document = `{ shelf { ...F0 } } ${doubling.join(" ")} fragment F40 on Shelf { label }`;
    await expectMarked(calling(limited("queryComplexityConfig: {}"), marked(document)), `of ${10 + 2 ** 40},`);
    await expectMarked(
      calling(limited("maxQueryDepth: 5"), "{ shelf { ...F } } fragment F on Shelf { next { ...«F» } }"),
    );
  });

  it("follows an edit of a limit or a cost", async () => {
    const { workspace, subject } = await packageOf(calling(limited(""), DEAR));
    const countWith = async (max, cost) => {
      workspace.project.setText(pathOf("service.bal"), limited(`queryComplexityConfig: {maxComplexity: ${max}}`, cost));
      return (await diagnosticsOf(workspace, subject)).length;
    };
    assert.deepEqual([await countWith(16, "10"), await countWith(15, "10"), await countWith(15, "9")], [0, 1, 0]);
  });
});
