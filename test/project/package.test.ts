import assert from "node:assert/strict";
import { findSources } from "../../server/src/project/disk/discover";
import { analyse } from "../../server/src/rules/run";
import { expectDiagnostics, expectSchema, nameOf, service } from "../support/expect";
import { MANIFEST, packageOf, pathOf, ROOT, workspaceOf } from "../support/workspace";

const ITEM = "public type Item record {| int id; |};";
const using = (type, imports = "") => `${imports}\n${service(`resource function get it() returns ${type} => f();`)}`;
const SCHEMA = "type Query { it: Item! } type Item { id: Int! }";

describe("a package", () => {
  for (const name of ["resources", "tests"]) {
    it(`may have a module named ${name}`, () =>
      expectSchema(
        `//- main.bal\n${using(`${name}:Item`, `import shop.${name};`)}\n//- modules/${name}/a.bal\n${ITEM}`,
        SCHEMA,
      ));
  }

  it("says what its module is called, if an import has another name for the package", async () => {
    const { subject } = await packageOf(
      `//- main.bal\n${using("m:Item", "import store.m;")}\n//- modules/m/a.bal\n${ITEM}`,
    );
    assert.match(analyse(subject).problems[0].message, /Import `shop\.m`/);
  });

  it("has its modules, generated code and tests, and nothing else", async () => {
    const names = [
      "a.bal",
      "generated/g.bal",
      "tests/t.bal",
      "modules/m/m.bal",
      "generated/m/g.bal",
      "modules/m/tests/t.bal",
    ];
    const others = ["resources/r.bal", "tests/resources/r.bal", "target/t.bal", "modules/m/deep/d.bal", "._a.bal"];
    const { project } = await workspaceOf({
      "Ballerina.toml": MANIFEST,
      ...Object.fromEntries([...names, ...others].map((name) => [name, ""])),
    });
    const { modules } = project.packageOf(pathOf("a.bal"));
    assert.deepEqual(
      modules.map(({ options }) => [options.id, ...options.files.map(nameOf)]),
      [
        ["acme/shop", "a.bal", "generated/g.bal"],
        ["acme/shop", "tests/t.bal"],
        ["acme/shop.m", "modules/m/m.bal", "generated/m/g.bal"],
        ["acme/shop.m", "modules/m/tests/t.bal"],
      ],
    );
    assert.deepEqual(project.packageOf(pathOf("resources/r.bal")).files.map(nameOf), ["resources/r.bal"]);
  });

  for (const imports of ["import shop.db;", "import acme/shop.db;", "import shop.'db as db;"]) {
    it(`finds its own module by ${imports}`, () =>
      expectSchema(`//- a.bal\n${using("db:Item", imports)}\n//- modules/db/db.bal\n${ITEM}`, SCHEMA));
  }

  for (const manifest of [
    "package = { org = 'acme', name = '''shop''' }",
    '\uFEFFpackage.org = "acme"\r\n"package"."name" = "sh\\u006Fp" # named\r\n',
  ]) {
    it(`reads the manifest ${JSON.stringify(manifest)}`, () =>
      expectSchema(
        `//- a.bal\n${using("db:Item", "import shop.db;")}\n//- modules/db/db.bal\n${ITEM}\n//- Ballerina.toml\n${manifest}`,
        SCHEMA,
      ));
  }

  it("shows its names to its tests, and not theirs to itself", () =>
    expectDiagnostics(`
//- a.bal
import ballerina/graphql;
${ITEM}
service on new graphql:Listener(1) {
    resource function get it() returns Fake => f();
    //                                 ^^^^ error UNKNOWN_TYPE
}
//- tests/t.bal
type Fake record {| Item item; |};
${using("Fake")}`));

  for (const [what, extra] of [
    ["a build tool", `//- Ballerina.toml\n${MANIFEST}[[tool.persist]]\nid = "db"`],
    ["a persist model", "//- persist/model.bal\n"],
  ]) {
    it(`does not call a name unknown that ${what} may generate`, async () => {
      const { subject } = await packageOf(`//- a.bal\n${using("Item")}\n${extra}`);
      assert.deepEqual(
        analyse(subject).problems.map(({ code }) => code),
        ["UNRESOLVED_TYPE"],
      );
    });
  }

  it("is not parsed if it does not import graphql", async () => {
    const { subject } = await packageOf(
      '//- a.bal\n// import ballerina/graphql;\nconst A = "import ballerina/graphql";',
    );
    assert.deepEqual(analyse(subject).services, []);
    assert.equal(subject.files[0].isParsed, false);
  });

  it("is read without its neighbours", async () => {
    const { project, reads } = await workspaceOf({
      "a/Ballerina.toml": MANIFEST,
      "a/a.bal": using("int"),
      "b/Ballerina.toml": MANIFEST,
      "b/b.bal": using("int"),
    });
    analyse(project.packageOf(pathOf("a/a.bal")));
    assert.deepEqual(reads, [pathOf("a/Ballerina.toml"), pathOf("a/a.bal")]);
  });
});

describe("finding sources", () => {
  it("passes over output and hidden folders, but not a module named target", async () => {
    const names = ["a.bal", "target/a.bal", ".git/a.bal", "node_modules/a.bal", "modules/target/a.bal", "notes.txt"];
    const { project } = await workspaceOf(Object.fromEntries(names.map((name) => [name, ""])));
    assert.deepEqual([...findSources(project.fileSystem, ROOT)].map(nameOf), ["a.bal", "modules/target/a.bal"]);
  });
});
