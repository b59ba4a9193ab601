import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { bundle } from "../../scripts/build/bundle.mjs";
import { writeBytecode } from "../../scripts/build/bytecode.mjs";
import { licenceNotice } from "../../scripts/build/licences.mjs";
import { removeStaleChunks, writeFiles } from "../../scripts/build/output.mjs";

describe("the bundle", () => {
  let root;

  beforeEach(() => {
    root = realpathSync(mkdtempSync(join(tmpdir(), "balgql-bundle-")));
    symlinkSync(resolve(__dirname, "../../node_modules"), join(root, "node_modules"), "junction");
  });
  afterEach(() => rmSync(root, { recursive: true }));

  async function bundleOf(sources) {
    for (const [name, text] of Object.entries(sources)) writeFileSync(join(root, name), text);
    return bundle({ root, name: "cli", source: "main.ts", executable: true });
  }

  async function outputOf(sources) {
    const { entry, chunks } = await bundleOf(sources);
    await writeFiles(join(root, "dist"), [entry, ...chunks]);
    return execFileSync(process.execPath, [join(root, "dist/cli.js")], { encoding: "utf8" }).trim();
  }

  it("reads a late part only when it is imported, from the same folder", async () => {
    const output = await outputOf({
      "main.ts": `
        const isRead = () => Object.keys(require.cache).some((path) => path.includes("cli-late"));
        const before = isRead();
        import("./late").then(({ folder }) => console.log(before, isRead(), folder));`,
      "late.ts": "export const folder = __dirname;",
    });
    assert.equal(output, `false true ${join(root, "dist")}`);
  });

  it("shares graphql-js and our own modules with late parts", async () => {
    const output = await outputOf({
      "state.ts": "export let count = 0; export const raise = () => ++count;",
      "main.ts": `
        import { GraphQLScalarType } from "graphql";
        import { count } from "./state";
        import("./late").then(({ scalar }) => console.log(scalar instanceof GraphQLScalarType, count));`,
      "late.ts": `
        import { GraphQLInt } from "graphql/type/scalars";
        import { raise } from "./state";
        raise();
        export const scalar = GraphQLInt;`,
    });
    assert.equal(output, "true 1");
  });

  it("lets a CommonJS dependency require Node's own modules", async () => {
    const output = await outputOf({
      "old.cjs": `exports.name = require("path").basename("a/b");`,
      "main.ts": `import { name } from "./old.cjs"; console.log(name);`,
    });
    assert.equal(output, "b");
  });

  it("gives the names of a CommonJS dependency that is imported late", async () => {
    const output = await outputOf({
      "old.cjs": "exports.answer = 42;",
      "main.ts": `import("./old.cjs").then((old) => console.log(old.answer, old.default.answer));`,
    });
    assert.equal(output, "42 42");
  });

  it("starts web-tree-sitter", async () => {
    const wasm = JSON.stringify(require.resolve("web-tree-sitter/web-tree-sitter.wasm"));
    const output = await outputOf({
      "main.ts": `
        import { Parser } from "web-tree-sitter";
        Parser.init({ locateFile: () => ${wasm} }).then(() => console.log(new Parser().language));`,
    });
    assert.equal(output, "null");
  });

  it("leaves out the unused parts of graphql-js and its development checks", async () => {
    const { entry, inputs } = await bundleOf({
      "main.ts": `import { isScalarType } from "graphql"; console.log(isScalarType(1));`,
    });
    assert.ok(inputs.some((path) => path.endsWith("definition.mjs")));
    assert.ok(!inputs.some((path) => path.endsWith("execute.mjs")));
    assert.doesNotMatch(entry.contents, /NODE_ENV/);
  });

  it("refuses a second copy of graphql-js", async () => {
    const main = `import { parse } from "graphql"; import { print } from "graphql/index.js"; print(parse("{a}"));`;
    await assert.rejects(bundleOf({ "main.ts": main }), /more than once/);
  });

  it("gives the licence of each bundled package", async () => {
    const { inputs } = await bundleOf({ "main.ts": `import { parse } from "graphql"; parse("{a}");` });
    const notice = await licenceNotice(inputs);
    assert.deepEqual(notice.match(/^\S+(?= \d+\.\d+\.\d+ )/gm), ["graphql"]);
    assert.match(notice, /Permission is hereby granted/);
  });

  describe("with bytecode", () => {
    /** The bytecode is made of another text of the same length, so the output shows which of the two ran. */
    async function built() {
      writeFileSync(join(root, "main.ts"), `import("./late").then(({ word }) => console.log(word()));`);
      writeFileSync(join(root, "late.ts"), `export const word = () => "source";`);
      const options = { root, name: "cli", source: "main.ts", executable: true, precompiled: ["late.ts"] };
      const { entry, chunks, precompiled } = await bundle(options);
      const dist = join(root, "dist");
      await writeFiles(dist, [entry, ...chunks]);
      await writeBytecode(
        dist,
        precompiled.map(({ name, contents }) => ({ name, contents: contents.replace('"source"', '"cached"') })),
      );
      const [forThisNode] = readdirSync(join(dist, "bytecode"));
      return join(dist, "bytecode", forThisNode);
    }
    const output = (...flags) =>
      execFileSync(process.execPath, [...flags, join(root, "dist/cli.js")], { encoding: "utf8" }).trim();

    it("runs what was compiled for this Node", async () => {
      await built();
      assert.equal(output(), "cached");
    });

    it("runs the source in another Node", async () => {
      const folder = await built();
      renameSync(folder, folder.replace(process.version, "v18.0.0"));
      assert.equal(output(), "source");
    });

    it("runs the source under other flags", async () => {
      await built();
      assert.equal(output("--no-opt"), "source");
    });

    it("runs the source if the bytecode is cut short", async () => {
      const folder = await built();
      for (const file of readdirSync(folder)) truncateSync(join(folder, file), 100);
      assert.equal(output(), "source");
    });
  });

  it("removes an earlier build's chunks once nothing is likely to need them", async () => {
    const names = ["cli-current-AAAAAAAA.js", "cli-old-BBBBBBBB.js", "cli-recent-CCCCCCCC.js", "cli.js"];
    const folder = join(root, "dist");
    await writeFiles(
      folder,
      names.map((name) => ({ name, contents: "" })),
    );
    for (const name of [names[0], names[1], names[3]]) utimesSync(join(folder, name), 0, 0);
    const built = { name: "cli", chunks: [{ name: names[0] }] };

    await removeStaleChunks(folder, built, { immediately: false });
    assert.deepEqual(readdirSync(folder).sort(), [names[0], names[2], names[3]]);
    await removeStaleChunks(folder, built, { immediately: true });
    assert.deepEqual(readdirSync(folder).sort(), [names[0], names[3]]);
  });
});
