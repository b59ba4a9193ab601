// A front-end project that reads the example through the installed package, with the real tools.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { resolve } from "node:path";
import { ENVIRONMENT, projectOf } from "../cli/support/project";

/** Later majors need Node 22. So do some of their dependencies' later releases, which `PINNED_AT` keeps out. */
const TOOLS = [
  "@graphql-codegen/cli@6.1.2",
  "@graphql-codegen/typescript@5.0.8",
  "@graphql-eslint/eslint-plugin@4.4.0",
  "eslint@9.39.3",
  "graphql@16.13.0",
  "typescript@5.9.3",
];
const PINNED_AT = "2026-03-01";

const SCHEMA =
  "schema:\n  - ./library/service.bal:\n      loader: ballerina-graphql/loader\n      basePath: /library\n";
const USE = `Promise.all([check(["library"]), exportSchemas(["library"])]).then(([{ diagnostics }, { schemas }]) =>
  console.log(diagnostics.length, schemas[0].fileName));`;
const TYPED = `import { check, exportSchemas, type Diagnostic } from "ballerina-graphql";
  import load from "ballerina-graphql/loader";
  export const diagnostics: Promise<Diagnostic[]> = check(["a"], { cwd: "." }).then((result) => result.diagnostics);
  export const kind: "Document" = load("a.bal").kind;
  // @ts-expect-error A base path is a string.
  exportSchemas(["a"], { basePath: 1 });`;

const FILES = {
  "package.json": '{"private": true}',
  "use.mjs": `import { check, exportSchemas } from "ballerina-graphql";\n${USE}`,
  "use.cjs": `const { check, exportSchemas } = require("ballerina-graphql");\n${USE}`,
  "typed.mts": TYPED,
  "typed.cts": TYPED,
  "codegen.yml": `${SCHEMA}generates:\n  types.ts:\n    plugins: [typescript]\n`,
  "graphql.config.yml": `${SCHEMA}documents: "*.graphql"\n`,
  "eslint.config.mjs": `import graphql from "@graphql-eslint/eslint-plugin";
    export default [{
      files: ["*.graphql"],
      languageOptions: { parser: graphql.parser },
      plugins: { graphql },
      rules: { "graphql/fields-on-correct-type": "error" },
    }];`,
  "good.graphql": '{ __type(name: "Loan") { name } } fragment Due on Loan { due }',
  "bad.graphql": "fragment Late on Loan { dew }",
};

/** `tarball` is asked for when the tests start. */
export function describeFrontEnd(tarball) {
  describe("in a front-end project", () => {
    let project;
    const run = (program, ...words) => {
      const options = { cwd: project.root, env: { ...ENVIRONMENT, NO_COLOR: "1" }, encoding: "utf8" };
      const { status, stdout, stderr } = spawnSync(program, words, options);
      return { status, output: stdout + stderr };
    };
    const tool = (...words) => run("npm", "exec", "--no", "--", ...words);
    const expectSuccess = ({ status, output }) => assert.equal(status, 0, output);

    before(() => {
      project = projectOf(FILES);
      cpSync(resolve(__dirname, "../../examples/library"), project.path("library"), { recursive: true });
      const flags = ["--before", PINNED_AT, "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
      expectSuccess(run("npm", "install", "--save-dev", ...flags, tarball(), ...TOOLS));
    });

    it("serves import and require()", () => {
      for (const script of ["use.mjs", "use.cjs"]) {
        assert.deepEqual(run(process.execPath, script), { status: 0, output: "0 schema_library.graphql\n" });
      }
    });

    it("has types that need no other package, however modules are resolved", () => {
      for (const [module, moduleResolution] of [
        ["node16", "node16"],
        ["preserve", "bundler"],
        ["commonjs", "node10"],
      ]) {
        const compilerOptions = {
          module,
          moduleResolution,
          lib: ["es2020"],
          types: [],
          strict: true,
          esModuleInterop: true,
        };
        project.write({ "tsconfig.json": JSON.stringify({ compilerOptions, files: ["typed.mts", "typed.cts"] }) });
        expectSuccess(tool("tsc", "--noEmit"));
      }
    });

    it("gives GraphQL Code Generator the schema", () => {
      expectSuccess(tool("graphql-codegen", "--config", "codegen.yml"));
      assert.match(project.read("types.ts"), /export type Loan = \{[^}]*\bdue: /);
    });

    it("gives graphql-eslint the schema", () => {
      expectSuccess(tool("eslint", "good.graphql"));
      assert.match(tool("eslint", "bad.graphql").output, /Cannot query field "dew" on type "Loan"/);
    });

    it("shows a refusal in both, with its file and line", () => {
      project.write({ "library/broken.bal": "\ntype Broken record {| int |};" });
      for (const { status, output } of [
        tool("graphql-codegen", "--config", "codegen.yml"),
        tool("eslint", "good.graphql"),
      ]) {
        assert.notEqual(status, 0);
        assert.match(output, /library\/broken\.bal:2:\d+/);
      }
    });
  });
}
