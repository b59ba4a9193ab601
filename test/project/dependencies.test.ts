import assert from "node:assert/strict";
import { analyse } from "../../server/src/rules/run";
import { expectSchema, generated, service } from "../support/expect";
import { MANIFEST, packageOf, pathOf, workspaceOf } from "../support/workspace";

const options = { repositories: ["/home/central.ballerina.io/bala", "/home/local/bala"] };
const MAIN = `//- main.bal\nimport corp/crm.model;\n${service("resource function get it() returns model:Customer => f();")}\n`;

const release = (version, field, repository = "central.ballerina.io") =>
  `//- /home/${repository}/bala/corp/crm/${version}/any/modules/crm.model/types.bal\n` +
  `public type Customer record {| ${field}; |};\n`;
const lock = (version, name = "crm") => `[[package]]\norg = "corp"\nname = "${name}"\nversion = "${version}"\n`;
const schemaWith = (field) => `type Query { it: Customer! } type Customer { ${field}: Int! }`;
const RELEASES = release("1.9.0", "int old") + release("1.10.0", "int newest") + release("1.10.0-beta", "int beta");

describe("dependencies", () => {
  it("are read at the locked version", () =>
    expectSchema(`${MAIN}${RELEASES}//- Dependencies.toml\n${lock("1.9.0")}`, schemaWith("old"), options));

  it("are read at the newest release if nothing is locked", () =>
    expectSchema(MAIN + RELEASES, schemaWith("newest"), options));

  it("are not read at another version than the locked one", async () => {
    const { blockers } = await generated(`${MAIN}${RELEASES}//- Dependencies.toml\n${lock("2.0.0")}`, options);
    assert.equal(blockers[0].code, "UNRESOLVED_TYPE");
    assert.match(blockers[0].message, /bal pull corp\/crm:2\.0\.0/);
  });

  it("are not guessed if the lock file is broken", async () => {
    for (const text of ["<<<<<<< HEAD", lock("1.9.0", ""), lock("1.9.0").replace("version", "versoin")]) {
      const { blockers } = await generated(`${MAIN}${RELEASES}//- Dependencies.toml\n${text}`, options);
      assert.match(blockers[0].message, /Dependencies\.toml/);
    }
  });

  it("come from the local repository only where the manifest says so", async () => {
    const sources = MAIN + RELEASES + release("3.0.0", "int mine", "local");
    await expectSchema(sources, schemaWith("newest"), options);
    const dependency = '[[dependency]]\norg = "corp"\nname = "crm"\nversion = "3.0.0"\nrepository = "local"';
    await expectSchema(`${sources}//- Ballerina.toml\n${MANIFEST}${dependency}`, schemaWith("mine"), options);
  });

  describe("are read at the version that bal chooses", () => {
    const installed = ["0.1.0", "0.2.0", "1.0.0", "1.2.0", "1.2.3", "2.0.0-beta.1"];
    const fieldOf = (version) => `v${version.replace(/\W/g, "_")}`;
    const releases = installed.map((version) => release(version, `int ${fieldOf(version)}`)).join("");
    for (const [declared, repository, locked, expected] of [
      ["", "", "", "1.2.3"],
      ["", "", "2.0.0-beta.1", "2.0.0-beta.1"],
      ["1.2.0", "", "1.0.0", "1.2.0"],
      ["1.2.0", "", "1.2.3", "1.2.3"],
      ["0.1.0", "", "0.2.0", "0.1.0"],
      ["2.0.0-beta.1", "", "1.2.0", "2.0.0-beta.1"],
      ["1.2.0", "local", "1.0.0", "1.0.0"],
      ["1.2.0", "local", "1.2.0", "1.2.0"],
      ["1.2.0", "local", "", "1.2.3"],
    ]) {
      it(`${expected}, with ${declared || "nothing"} declared${repository && " as local"} and ${locked || "nothing"} locked`, () => {
        const dependency = declared && lock(declared).replace("package", "dependency");
        const manifest = `//- Ballerina.toml\n${MANIFEST}${dependency}${repository && `repository = "${repository}"`}\n`;
        const lockFile = locked && `//- Dependencies.toml\n${lock(locked)}`;
        return expectSchema(MAIN + releases + manifest + lockFile, schemaWith(fieldOf(expected)), options);
      });
    }

    it("the newest pre-release, if there is no release", () =>
      expectSchema(
        MAIN + release("1.0.0-beta.10", "int ten") + release("1.0.0-beta.9", "int nine"),
        schemaWith("ten"),
        options,
      ));
  });

  it("find their own dependencies by the package's lock file", () =>
    expectSchema(
      `${MAIN}//- /home/central.ballerina.io/bala/corp/crm/1.0.0/java21/modules/crm.model/types.bal
       import corp/base;
       public type Customer record {| *base:Row; |};
       //- /home/central.ballerina.io/bala/corp/base/1.0.0/any/modules/base/row.bal
       public type Row record {| int locked; |};
       //- /home/central.ballerina.io/bala/corp/base/2.0.0/any/modules/base/row.bal
       public type Row record {| int newest; |};
       //- Dependencies.toml
       ${lock("1.0.0", "base")}`,
      schemaWith("locked"),
      options,
    ));

  it("are not read until one of their types is reached", async () => {
    const main = `//- main.bal\nimport corp/crm.model;\n${service("resource function get it() returns int => 1;")}\n`;
    const { subject, reads } = await packageOf(main + RELEASES, options);
    analyse(subject);
    assert.deepEqual(
      reads.filter((path) => path.includes("bala")),
      [],
    );
  });

  it("never make an unknown name an error", async () => {
    const { subject } = await packageOf(MAIN.replace("Customer", "Later") + RELEASES, options);
    assert.deepEqual(
      analyse(subject).problems.map(({ code }) => code),
      ["UNRESOLVED_TYPE"],
    );
  });

  it("include the common library types with nothing installed", () =>
    expectSchema(
      `import ballerina/http; import ballerina/sql;
       ${service("resource function get it() returns graphql:Location|sql:Error|http:ClientError => f();")}`,
      "type Query { it: Location! } type Location { line: Int! column: Int! }",
    ));

  it("include the other packages of a Ballerina workspace, whose edits they follow", async () => {
    const { project } = await workspaceOf({
      "Ballerina.toml": '[workspace]\npackages = ["api", "libs/crm"]',
      "api/Ballerina.toml": MANIFEST,
      "api/main.bal": MAIN.replace("//- main.bal\n", ""),
      "libs/crm/Ballerina.toml": '[package]\norg = "corp"\nname = "crm"',
      "libs/crm/modules/model/types.bal": "public type Customer record {| int id; |};",
    });
    const api = project.packageOf(pathOf("api/main.bal"));
    assert.deepEqual(analyse(api).problems, []);

    const types = pathOf("libs/crm/modules/model/types.bal");
    project.setText(types, "public type Customer record {| json id; |};");
    assert.ok(project.packagesAffectedBy(types).includes(api));
    const [{ code, place }] = analyse(api).problems;
    assert.deepEqual([code, place.file.textOf(place.span)], ["GRAPHQL_102", "model:Customer"]);
  });
});
