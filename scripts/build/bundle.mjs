import { readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { build, transform } from "esbuild";
import { withBytecodeLoader } from "./bytecode.mjs";

const TARGET = "node20";

/**
 * web-tree-sitter declares a `require` of its own, made with `import("module")`. Once that import is itself a call of
 * `require`, it would call the variable that it is to fill. The declaration goes, and Node's `require` serves.
 */
const treeSitterUsesNodeRequire = {
  name: "tree-sitter-uses-node-require",
  setup({ onLoad }) {
    onLoad({ filter: /web-tree-sitter\.js$/ }, async ({ path }) => {
      const declaration = /const \{ createRequire \} = await import\("module"\);\s*var require = .*/;
      const text = await readFile(path, "utf8");
      if (!declaration.test(text)) throw new Error("web-tree-sitter has changed how it gets `require`.");
      return { contents: text.replace(declaration, "") };
    });
  },
};

/**
 * Bundles one entry as CommonJS files that all sit in one folder. What `import()` names becomes a chunk that is read
 * only then, and a module that several chunks use is in exactly one of them.
 *
 * esbuild splits only ES modules, and Node's loader for those is slow to start. So the code is split as ES modules,
 * and each file is then turned into CommonJS.
 *
 * `companions` has further entries, by name, that share the chunks. `precompiled` has the sources whose chunks, with all
 * that those need at once, are to get bytecode.
 */
export async function bundle({
  root,
  name,
  source,
  companions = {},
  precompiled = [],
  external = [],
  executable = false,
  minify = true,
}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { [name]: source, ...companions },
    chunkNames: `${name}-[name]-[hash]`,
    outdir: join(root, "dist"),
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: TARGET,
    external,
    plugins: [treeSitterUsesNodeRequire],
    // ES module builds can be tree-shaken. graphql-js keeps its own in .mjs files, beside the CommonJS ones.
    mainFields: ["module", "main"],
    resolveExtensions: [".ts", ".mjs", ".js", ".cjs", ".json"],
    // Outside production, graphql-js follows every failed instanceof with a search for a second copy of itself.
    define: { "process.env.NODE_ENV": '"production"' },
    legalComments: "none",
    minify,
    logLevel: "warning",
  });
  refuseSecondGraphql(Object.keys(metafile.inputs));

  // The chunk of a CommonJS module has only a default export, but its importer may ask for names. And whoever
  // requires an entry that is one function expects that function.
  const isUnwrapped = ({ entryPoint, exports }) =>
    Object.values(companions).includes(entryPoint)
      ? exports.join() === "default"
      : entryPoint !== source && metafile.inputs[entryPoint]?.format === "cjs";
  const unwrapped = Object.entries(metafile.outputs)
    .filter(([, output]) => isUnwrapped(output))
    .map(([path]) => basename(path));
  const files = await Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const isShared = basename(path).startsWith(`${name}-chunk-`);
      const code = await toCommonJs(isShared ? withPlainExports(text) : text, minify);
      const unwrap = unwrapped.includes(basename(path)) ? "module.exports=module.exports.default;\n" : "";
      return { name: basename(path), contents: code + unwrap };
    }),
  );
  const entry = files.find((file) => file.name === `${name}.js`);
  const chunks = files.filter((file) => file !== entry);
  const early = filesNeededBy(precompiled, metafile);
  return {
    name,
    entry: executable ? asExecutable(early.size > 0 ? await withBytecodeLoader(entry) : entry) : entry,
    chunks,
    precompiled: chunks.filter((chunk) => early.has(chunk.name)),
    inputs: Object.values(metafile.outputs)
      .flatMap((output) => Object.entries(output.inputs))
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => resolve(root, path)),
  };
}

/**
 * esbuild would put two getters before each export, which V8 cannot optimise, and every call between chunks would go
 * through them. This has one, and the binding stays live.
 */
function withPlainExports(text) {
  return text.replace(/\bexport ?\{([^{}]*)\};\s*$/, (_, list) => {
    const getters = [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(
      ([, local, name = local]) => `get ${name}() { return ${local}; }`,
    );
    return `module.exports = { ${getters.join(", ")} };`;
  });
}

async function toCommonJs(text, minify) {
  const { code } = await transform(text, {
    format: "cjs",
    platform: "node",
    target: TARGET,
    supported: { "dynamic-import": false },
    // CommonJS has no import.meta. web-tree-sitter reads it at start-up, and takes a path as well as a URL.
    define: { "import.meta.url": "__filename" },
    // ES modules are strict, and the code was written as such.
    banner: '"use strict";',
    minify,
    logLevel: "error",
  });
  return code;
}

function filesNeededBy(sources, { outputs }) {
  const needed = new Set(
    sources.map((source) => {
      const path = Object.keys(outputs).find((one) => outputs[one].entryPoint === source);
      if (!path) throw new Error(`${source} is neither an entry nor named by an import().`);
      return path;
    }),
  );
  for (const file of needed) {
    for (const { path, kind, external } of outputs[file].imports) {
      if (kind === "import-statement" && !external) needed.add(path);
    }
  }
  return new Set([...needed].map((path) => basename(path)));
}

function asExecutable({ name, contents }) {
  return { name, contents: `#!/usr/bin/env node\n${contents.replace(/^#!.*\n/, "")}`, mode: 0o755 };
}

/** The types of one copy of graphql-js fail the instanceof checks of another. */
function refuseSecondGraphql(inputs) {
  const copies = new Set();
  for (const path of inputs) {
    const [, folder, extension] = /^(.*node_modules\/graphql)\/.*(\.m?js)$/.exec(path) ?? [];
    if (folder) copies.add(`${folder}/**/*${extension}`);
  }
  if (copies.size > 1) throw new Error(`graphql-js would be bundled more than once: ${[...copies].join(" and ")}.`);
}
