import assert from "node:assert/strict";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { analyse } from "../../server/src/rules/run";
import { service } from "../support/expect";
import { packageOf, pathOf } from "../support/workspace";
import { returning, withQuery } from "./support";

const NAME = "resource function get name() returns string";

describe("the analysis", () => {
  it("is kept across an edit that only moves text, and its places follow", async () => {
    const source = returning("json");
    const { project, subject } = await packageOf(source);
    project.setText(pathOf("service.bal"), source);
    const analysis = analyse(subject);
    project.setText(pathOf("service.bal"), `// Moved.\n${source.replace("load()", "load(1, 2)")}`);
    assert.equal(analyse(subject), analysis);
    const [{ place }] = analysis.problems;
    assert.equal(place.file.textOf(place.span), "json");
  });

  it("has nothing to say of code with no GraphQL", async () => {
    const { subject } = await packageOf("type Book record { Nowhere author; };");
    assert.deepEqual(analyse(subject).problems, []);
  });

  describe("gives a syntax error and no echo for a half-typed", () => {
    for (const [what, source] of Object.entries({
      query: service("resource function get ("),
      "record field": returning("Book", "type Book record {\n  string\n};"),
      "input field": withQuery("\nremote function add(Book book) returns int => 1;", "type Book record {\n  int\n};"),
      "class member": returning("Cat", "service class Cat {\n  resource function get\n}"),
      "type definition": returning("Book", "type Book"),
      implementation: returning(
        "Named",
        `type Named distinct service object { ${NAME}; };\ndistinct service class Cat {\n  *\n  ${NAME} => "";\n}`,
      ),
      "prefetch method": service(
        `@graphql:ResourceConfig {prefetchMethodName: "load"}\n${NAME} => "";\nfunction load(`,
      ),
      "prefetch parameter": service(`${NAME} => "";\nfunction preName(graphql:) {}`),
      constant: withQuery("\nremote function add(int n = LIMIT) returns int => n;", "const LIMIT ="),
      "look-alike": withQuery(
        "\nremote function add(B b) returns A => b;",
        "type A record { int id; };\ntype B record {\n  int id;\n  string\n};",
      ),
      entity: `import ballerina/graphql.subgraph;\n${withQuery("", '@subgraph:Entity {key: "id"}\ntype Pet record {\n  string name;\n  int\n};').replace("service", "@subgraph:Subgraph service")}`,
    })) {
      it(what, async () => {
        const { workspace, subject } = await packageOf(source);
        const codes = (await diagnosticsOf(workspace, subject)).map(({ code }) => code);
        assert.deepEqual([...new Set(codes)], ["SYNTAX"]);
      });
    }
  });
});
