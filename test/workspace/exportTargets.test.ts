import assert from "node:assert/strict";
import { exportTargetsOf, generate, hasBasePath } from "../../server/src/workspace/exportTargets";
import { packageOf } from "../support/workspace";

const IMPORT = "import ballerina/graphql;\n";
const BODY = "{ resource function get up() returns boolean => true; }";
const at = (path, body = BODY) => `service ${path} on new graphql:Listener(1) ${body}\n`;
const targetsOf = async (source) => exportTargetsOf((await packageOf(source)).subject);
const namesOf = (targets) => targets.map(({ fileName }) => fileName);

describe("schema file names", () => {
  it("come from the base path, or else from the source file", async () => {
    const targets = await targetsOf(
      `//- my-api.bal\n${IMPORT}${["/'service/v1\\-beta", "/", '"../../up"'].map((path) => at(path)).join("")}`,
    );
    assert.deepEqual(namesOf(targets), [
      "schema_service_v1_beta.graphql",
      "schema_my_api.graphql",
      "schema_up.graphql",
    ]);
  });

  it("number a file's duplicates with one count", async () => {
    const variable = `graphql:Service held = service object ${BODY};`;
    const targets = await targetsOf(IMPORT + at("/a") + at("") + at("/a") + variable);
    assert.deepEqual(namesOf(targets), [
      "schema_a.graphql",
      "schema_service.graphql",
      "schema_a_1.graphql",
      "schema_service_2.graphql",
    ]);
  });

  it("keep a name that has no ASCII, as bal graphql does", async () => {
    const targets = await targetsOf(IMPORT + at("/图书/借阅") + at("/图书/v1") + at('"/图书/../.."'));
    assert.deepEqual(namesOf(targets), ["schema_图书_借阅.graphql", "schema_v1.graphql", "schema_图书.graphql"]);
  });
});

describe("choosing services", () => {
  it("marks those in tests and in bodies as incidental", async () => {
    const local = `function main() { graphql:Service inner = service object ${BODY}; }`;
    const targets = await targetsOf(`//- a.bal\n${IMPORT}${at("/a")}${local}\n//- tests/t.bal\n${IMPORT}${at("/t")}`);
    assert.deepEqual(
      targets.map(({ isIncidental }) => isIncidental),
      [false, true, true],
    );
  });

  it("forgives slashes and quotes in a base path, and nothing more", async () => {
    const [target] = await targetsOf(IMPORT + at("/a/'new"));
    assert.deepEqual(
      ["/a/new", "a/'new/", "/a", "/"].map((path) => hasBasePath(target, path)),
      [true, true, false, false],
    );
  });
});

describe("an export", () => {
  const RETURNS_ITEM = "{ resource function get it() returns Item => f(); }";
  const outcomes = async (source) =>
    (await targetsOf(source)).map((target) => generate(target).blockers?.map(({ code }) => code) ?? "exported");

  it("is refused for the faulty service alone", async () => {
    const faulty = ["json => 1;", "int { return 1 }", "@graphql:ID boolean => true;"].map((end, index) =>
      at(`/s${index}`, `{ resource function get it() returns ${end} }`),
    );
    assert.deepEqual(await outcomes(IMPORT + faulty.join("") + at("/fine")), [
      ["GRAPHQL_102"],
      ["SYNTAX"],
      ["GRAPHQL_140"],
      "exported",
    ]);
  });

  it("is refused while a type is half typed", async () => {
    assert.deepEqual(await outcomes(`${IMPORT}${at("", RETURNS_ITEM)}type Item record {|\n int id;\n string\n|};`), [
      ["SYNTAX"],
    ]);
  });

  it("goes ahead despite a syntax error in a function or in tests", async () => {
    const source = `//- a.bal\n${IMPORT}${at("")}function f() { int x = ; }\n//- tests/t.bal\ntype`;
    assert.deepEqual(await outcomes(source), ["exported"]);
  });

  it("is refused for a type that a dependency cannot give whole", async () => {
    const { subject } = await packageOf(
      `//- a.bal\nimport corp/lib;\n${IMPORT}${at("", RETURNS_ITEM.replace("Item", "lib:Item"))}` +
        "//- /home/bala/corp/lib/1.0.0/any/modules/lib/lib.bal\npublic type Item record {|\n int id;\n string\n|};",
      { repositories: ["/home/bala"] },
    );
    assert.match(generate(exportTargetsOf(subject)[0]).blockers[0].message, /`Item` cannot be read whole/);
  });

  it("is refused where a name is given twice", async () => {
    const twice = "{ resource function get it(int n, string n) returns int => 1; }";
    assert.deepEqual(await outcomes(IMPORT + at("", twice)), [["DUPLICATE_MEMBER"]]);
  });

  it("is refused whatever the settings say", async () => {
    const source = `//- a.bal\n${IMPORT}${at("", RETURNS_ITEM)}//- balgql.toml\nrules.UNKNOWN_TYPE = "off"`;
    assert.deepEqual(await outcomes(source), [["UNKNOWN_TYPE"]]);
  });
});
