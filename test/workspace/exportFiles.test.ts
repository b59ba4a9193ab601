import assert from "node:assert/strict";
import { basename, relative } from "node:path";
import fc from "fast-check";
import { draftOf, ExportPlanner, updateOf } from "../../server/src/features/export/plan";
import { ExportFiles } from "../../server/src/workspace/exportFiles";
import { exportTargetsOf, generate } from "../../server/src/workspace/exportTargets";
import { MANIFEST, pathOf, workspaceOf } from "../support/workspace";

const SHARED = { "balgql.toml": 'schemaFolder = "sdl"' };
const serviceAt = (path, ...fields) =>
  `service ${path} on new graphql:Listener(1) { ${fields.map((name) => `resource function get ${name}() returns int => 1;`).join(" ")} }\n`;
const source = (...services) => `import ballerina/graphql;\n${services.join("")}`;
const packageIn = (name, ...fields) => ({
  [`${name}/Ballerina.toml`]: MANIFEST,
  [`${name}/a.bal`]: source(serviceAt("/graphql", ...fields)),
});
const sdlOf = (...fields) => `type Query {\n${fields.map((name) => `  ${name}: Int!\n`).join("")}}\n`;

/** What an export of one source file would write, by name. */
async function exportOf(files, name, folder) {
  const { workspace, project } = await workspaceOf(files);
  const targets = exportTargetsOf(project.packageOf(pathOf(name))).filter(({ file }) => file.path === pathOf(name));
  const all = new ExportFiles();
  return targets.map((one) => [basename(all.pathOf(workspace, one, folder && pathOf(folder))), generate(one).sdl]);
}
const namesOf = async (...given) =>
  (await exportOf(...given)).map(([name]) => name.replace(/^schema_|\.graphql$/g, ""));
const eachOf = async (files, packages, folder) =>
  (await Promise.all(packages.map((name) => namesOf(files, `${name}/a.bal`, folder)))).flat();

describe("the file of a service", () => {
  const TWO = { ...packageIn("orders", "health", "orders"), ...packageIn("users", "health", "users") };
  const EXPORTED = {
    "sdl/schema_graphql.graphql": sdlOf("health", "orders"),
    "sdl/schema_graphql_1.graphql": sdlOf("health", "users"),
  };

  it("is distinct within a package, whatever the case", async () => {
    const files = {
      "Ballerina.toml": MANIFEST,
      "a.bal": source(serviceAt("/x", "a")),
      "b.bal": source(serviceAt("/X", "b"), serviceAt("/x/\\1", "c")),
    };
    assert.deepEqual([...(await namesOf(files, "a.bal")), ...(await namesOf(files, "b.bal"))], ["x", "X_2", "x_1"]);
  });

  it("is numbered among the packages that share a folder, by one settings file or by several", async () => {
    const own = { "orders/balgql.toml": 'schemaFolder = "../sdl"', "users/balgql.toml": 'schemaFolder = "../sdl"' };
    for (const settings of [SHARED, own]) {
      assert.deepEqual(await eachOf({ ...TWO, ...settings }, ["orders", "users"]), ["graphql", "graphql_1"]);
    }
    assert.deepEqual(await eachOf(TWO, ["orders", "users"]), ["graphql", "graphql"]);
  });

  it("stays when a package is added that sorts first, even a near copy", async () => {
    const files = { ...SHARED, ...TWO, ...EXPORTED, ...packageIn("accounts", "health", "orders", "accounts") };
    assert.deepEqual(await eachOf(files, ["accounts", "orders", "users"]), ["graphql_2", "graphql", "graphql_1"]);
  });

  it("stays when all its fields change just as a package is added before it", async () => {
    const files = {
      ...SHARED,
      ...TWO,
      ...EXPORTED,
      ...packageIn("accounts", "accounts"),
      ...packageIn("users", "folk"),
    };
    assert.deepEqual(await eachOf(files, ["accounts", "orders", "users"]), ["graphql_2", "graphql", "graphql_1"]);
  });

  it("stays while its types cannot be found", async () => {
    const files = { ...SHARED, ...TWO, "sdl/schema_graphql.graphql": sdlOf("health", "users", "groups") };
    files["users/a.bal"] = source(serviceAt("/graphql", "health", "users", "groups")).replaceAll("int", "Lost");
    assert.deepEqual(await eachOf(files, ["orders"]), ["graphql_1"]);
  });

  it("stays when the package before it is removed", async () => {
    const files = { ...SHARED, ...EXPORTED, ...packageIn("users", "health", "users", "more") };
    assert.deepEqual(await eachOf(files, ["users"]), ["graphql_1"]);
  });

  it("is not another service's in a folder that was named, where both share a field", async () => {
    const files = { ...TWO, "out/schema_graphql.graphql": sdlOf("health", "orders") };
    assert.deepEqual(await eachOf(files, ["users", "orders"], "out"), ["graphql_1", "graphql"]);
  });

  it("is not lost to a copy of its package, nor to a mock in its tests", async () => {
    const files = {
      ...packageIn("api", "renamed"),
      ...packageIn("api_copy", "hello"),
      "balgql.toml": "",
      "api/tests/mock.bal": source(serviceAt("/graphql", "hello")),
      "api/schema_graphql.graphql": sdlOf("hello"),
    };
    assert.deepEqual(await namesOf(files, "api/a.bal"), ["graphql"]);
    assert.deepEqual(await namesOf(files, "api/tests/mock.bal"), ["graphql_1"]);
  });

  it("is still schema_.graphql for a base path in Chinese that was exported there", async () => {
    const files = { "a.bal": source(serviceAt("/图书", "books")) };
    assert.deepEqual(await namesOf(files, "a.bal"), ["图书"]);
    assert.deepEqual(await namesOf({ ...files, "schema_.graphql": sdlOf("books") }, "a.bal"), [""]);
  });

  describe("in doubt", () => {
    const BASE = ["a", "b", "c"];
    async function cautionFor(files, name, folder) {
      const { workspace, project } = await workspaceOf({ ...(folder ? {} : SHARED), ...files });
      const [target] = exportTargetsOf(project.packageOf(pathOf(`${name}/a.bal`)));
      const planner = new ExportPlanner({ folder });
      const draft = draftOf(target, planner.pathOf(workspace, target), planner);
      return updateOf(project.fileSystem, draft).caution?.((path) => relative(pathOf(""), path));
    }
    const TWINS = {
      ...SHARED,
      ...packageIn("live", ...BASE),
      ...packageIn("next", ...BASE, "d"),
      "sdl/schema_graphql.graphql": sdlOf(...BASE),
      "sdl/schema_graphql_1.graphql": sdlOf(...BASE, "d"),
    };

    it("is not swapped when a service catches up with its twin, which has moved on", async () => {
      const files = { ...TWINS, ...packageIn("live", ...BASE, "d"), ...packageIn("next", ...BASE, "d", "e") };
      assert.deepEqual(await eachOf(files, ["live", "next"]), ["graphql", "graphql_1"]);
      assert.match(await cautionFor(files, "live"), /^sdl.schema_graphql.graphql was chosen by a guess.* next.a.bal/);
    });

    it("is called a guess when a package has been copied and either is edited", async () => {
      const files = {
        ...packageIn("copy", ...BASE),
        ...packageIn("orders", ...BASE, "d"),
        "sdl/schema_graphql.graphql": sdlOf(...BASE),
      };
      assert.match(await cautionFor(files, "orders"), /schema_graphql_1.graphql was chosen by a guess.* copy.a.bal/);
    });

    it("is called a guess in a folder that was named, if another package is more like what is there", async () => {
      const files = {
        ...packageIn("copy", ...BASE, "d"),
        ...packageIn("orders", ...BASE),
        "out/schema_graphql.graphql": sdlOf(...BASE),
      };
      assert.match(
        await cautionFor(files, "copy", "../out"),
        /schema_graphql.graphql was chosen by a guess.* orders.a.bal/,
      );
    });

    it("is called a guess there too while that package has an error", async () => {
      const files = {
        ...packageIn("copy", ...BASE, "d"),
        ...packageIn("orders", ...BASE),
        "out/schema_graphql.graphql": sdlOf(...BASE),
      };
      files["orders/a.bal"] = files["orders/a.bal"].replaceAll("int", "Lost");
      assert.match(await cautionFor(files, "copy", "../out"), /was chosen by a guess.* orders.a.bal/);
    });

    it("is not taken in silence from a package that is gone, with which it shares a field", async () => {
      const files = {
        ...packageIn("users", "health", "users"),
        "sdl/schema_graphql.graphql": sdlOf("health", "orders"),
      };
      assert.match(await cautionFor(files, "users"), /If that was another service's/);
    });

    it("is not doubted after an ordinary edit", async () => {
      assert.equal(await cautionFor({ ...TWINS, ...packageIn("live", ...BASE, "x") }, "live"), undefined);
      assert.equal(await cautionFor({ ...TWINS, ...packageIn("next", ...BASE, "d", "e") }, "next"), undefined);
      const grown = { ...packageIn("api", ...BASE), "sdl/schema_graphql.graphql": sdlOf("a") };
      assert.equal(await cautionFor(grown, "api"), undefined);
    });
  });

  it("never changes hands, in whatever order packages are added, edited and exported", async () => {
    const steps = fc.array(fc.tuple(fc.constantFrom("a", "b", "c", "d"), fc.boolean()), { minLength: 6 });
    const property = fc.asyncProperty(steps, fc.constantFrom(undefined, "out"), async (changes, folder) => {
      const files = folder ? {} : { ...SHARED };
      const owners = new Map();
      for (const [index, [name, isExported]] of changes.entries()) {
        Object.assign(files, packageIn(name, "health", name, `${name}${index}`));
        if (!isExported) continue;
        const [[file, sdl]] = await exportOf(files, `${name}/a.bal`, folder);
        assert.equal(owners.get(file) ?? name, name);
        owners.set(file, name);
        files[`${folder ?? "sdl"}/${file}`] = sdl;
      }
      assert.equal(new Set(owners.values()).size, owners.size);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
