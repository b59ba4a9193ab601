// The built package, reached by its name as a program would.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { BROKEN, HELLO, LATE_CONTEXT, MANIFEST, projectOf, serviceAt } from "../cli/support/project";

const fromPackage = createRequire(resolve(__dirname, "../../package.json"));
const { check, exportSchemas } = fromPackage("ballerina-graphql");
const SDL = "type Query {\n  hello: String!\n}\n";

describe("the API", () => {
  it("gives the diagnostics of `check --format json`", async () => {
    const project = projectOf({ "api/a.bal": serviceAt("/a", BROKEN + LATE_CONTEXT) });
    const { diagnostics } = await check(["api"], { cwd: project.root });
    assert.equal(diagnostics.length, 2);
    assert.deepEqual(diagnostics, project.diagnostics("api"));
    const { diagnostics: fewer } = await check(undefined, { cwd: project.path("api"), rules: { GRAPHQL_126: "off" } });
    assert.deepEqual(
      fewer.map(({ file, code }) => [file, code]),
      [["a.bal", "PARAMETER_ORDER"]],
    );
  });

  it("checks and counts files of operations", async () => {
    const { root: cwd } = projectOf({
      "a.bal": serviceAt("/a"),
      ".graphqlrc": "schema: a.bal\ndocuments: ours.graphql",
      "ours.graphql": "{ helo }",
      "theirs.graphql": "{ viewer }",
    });
    const { diagnostics, operations } = await check([], { cwd });
    assert.deepEqual(
      diagnostics.map(({ file, code }) => [file, code]),
      [["ours.graphql", "INVALID_OPERATION"]],
    );
    assert.deepEqual(operations, { checked: 1, notChecked: 1 });
  });

  it("gives a schema that is served and not valid only when that is allowed", async () => {
    const both = serviceAt("/a", "resource function get echo(Note note) returns Note => note;");
    const { root: cwd } = projectOf({ "a.bal": `${both}\ntype Note readonly & record { string text; };` });
    assert.deepEqual((await exportSchemas([], { cwd })).schemas, []);
    const { schemas, refusals } = await exportSchemas([], { cwd, allowInvalid: true });
    assert.deepEqual(refusals, []);
    assert.match(schemas[0].sdl, /echo\(note: Note!\): Note!\n}\n\ntype Note/);
    assert.match(schemas[0].invalid.map(({ message }) => message).join(), /both an input and an output/);
    await assert.rejects(exportSchemas([], { cwd, allowInvalid: "yes" }), /must be true or false/);
  });

  it("gives schemas under the names that an export would, and refusals with their place", async () => {
    const project = projectOf({
      "a.bal": serviceAt("/x"),
      "b.bal": serviceAt("/x"),
      "c.bal": serviceAt("/broken", HELLO + BROKEN),
      "d.bal": serviceAt("/hidden").replace("service", "servce"),
    });
    const { schemas, refusals } = await exportSchemas([], { cwd: project.root });
    assert.deepEqual(schemas, [
      { basePath: "/x", fileName: "schema_x.graphql", sdl: SDL },
      { basePath: "/x", fileName: "schema_x_1.graphql", sdl: SDL },
    ]);
    assert.deepEqual(
      refusals.map(({ basePath, file, line, diagnostics }) => [basePath, file, line, diagnostics[0].code]),
      [
        ["/broken", "c.bal", 3, "GRAPHQL_126"],
        [undefined, "d.bal", 2, "SYNTAX"],
      ],
    );
    assert.match(refusals[0].message, /`\/broken`.* c.bal:3:\d+: `put` is not/);
    assert.deepEqual((await exportSchemas(["."], { cwd: project.root, basePath: "x" })).refusals, []);
    assert.deepEqual(project.list(), ["a.bal", "b.bal", "c.bal", "d.bal"]);
  });

  it("sees the disk as it is at each call, and keeps concurrent calls apart", async () => {
    const names = ["one", "two", "six"];
    const projects = names.map(() => projectOf({ "Ballerina.toml": MANIFEST }));
    for (const suffix of ["A", "B"]) {
      const calls = projects.map((project, index) => {
        project.write({ "a.bal": serviceAt("/a", HELLO.replace("hello", names[index] + suffix)) });
        return exportSchemas(["a.bal"], { cwd: project.root });
      });
      assert.deepEqual(
        (await Promise.all(calls)).map(({ schemas }) => schemas[0].sdl),
        names.map((name) => SDL.replace("hello", name + suffix)),
      );
    }
  });

  it("names what is wrong with an argument", async () => {
    const cwd = projectOf({ "api/a.bal": serviceAt("/library") }).root;
    for (const [call, message] of [
      [() => check("api"), /paths must be an array of strings.*not 'api'/],
      [() => check([1]), /paths must be an array of strings/],
      [() => check([], null), /options must be an object/],
      [() => check([], { cwd: 1 }), /`cwd` must be a string/],
      [() => check([], { cwd: `${cwd}/api/a.bal` }), /`cwd` must be a folder/],
      [() => check(["apo"], { cwd }), /no file or folder `apo`. Did you mean `api`/],
      [() => check([], { cwd, rules: { NOPE: "off" } }), /no diagnostic code `NOPE`/],
      [() => exportSchemas([], { cwd, basepath: "/a" }), /no option `basepath`. Did you mean `basePath`/],
      [() => exportSchemas([], { cwd, basePath: "/librar" }), /Did you mean `\/library`/],
    ]) {
      await assert.rejects(call, { name: "ArgumentError", message });
    }
  });

  it("leaves its process as it was, and keeps nothing of a call", () => {
    const project = projectOf({
      "a.bal": serviceAt("/a", BROKEN, `// ${"x".repeat(1_000_000)}`),
      "use.cjs": `
        require("node:v8").setFlagsFromString = () => console.log("a flag");
        const { check, exportSchemas } = require(${JSON.stringify(fromPackage.resolve("ballerina-graphql"))});
        const kept = [];
        const useAfter = async (calls) => {
          for (let n = 0; n < calls; n++) kept.push(await check(), await exportSchemas());
          // Buffers are freed some time after the collection that finds them unused.
          gc();
          gc();
          const { heapUsed, external } = process.memoryUsage();
          return heapUsed + external;
        };
        useAfter(2).then(async (before) => console.log(kept.length, (await useAfter(10)) - before < 5e6));`,
    });
    assert.deepEqual(project.run("", { cli: "use.cjs", node: ["--expose-gc"] }), {
      status: 0,
      stdout: "4 true\n",
      stderr: "",
    });
  });

  it("hides no path of the package", () => {
    for (const path of ["package", "package.json", "dist/cli", "dist/extension.js", "dist/web-tree-sitter.wasm"]) {
      assert.equal(fromPackage.resolve(`ballerina-graphql/${path}`), fromPackage.resolve(`./${path}`));
    }
  });
});
