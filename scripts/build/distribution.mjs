import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleForBrowser } from "./browser.mjs";
import { bundle } from "./bundle.mjs";
import { writeBytecode } from "./bytecode.mjs";
import { declarationsOf } from "./declarations.mjs";
import { explanationsOf } from "./explanations.mjs";
import { licenceNotice } from "./licences.mjs";
import { removeStaleChunks, writeFiles } from "./output.mjs";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const ENTRIES = {
  cli: {
    source: "server/src/cli/main.ts",
    executable: true,
    precompiled: ["cli/main", "cli/check", "cli/export", "cli/lsp", "lsp/connection/lifecycle"].map(
      (one) => `server/src/${one}.ts`,
    ),
  },
  // A bundle of its own, so that the command line has no more files to read, and the extension can leave it out.
  api: {
    source: "server/src/api/index.ts",
    companions: { loader: "server/src/api/loader.ts", "loader-process": "server/src/api/loaderProcess.ts" },
    declared: ["server/src/api/index.ts", "server/src/api/types.ts", "server/src/api/loader.ts"],
  },
  extension: { source: "client/src/extension.ts", external: ["vscode"] },
  webview: { source: "client/webview/main.ts", bundler: bundleForBrowser },
};

const WASM_FILES = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "grammars/ballerina/tree-sitter-ballerina.wasm",
];

/** Fills `outdir` with all that the command line, the API and the extension need at run time. */
export async function buildDistribution({ outdir, entries = Object.keys(ENTRIES), minify = true, clean = false }) {
  const unknown = entries.find((name) => !Object.hasOwn(ENTRIES, name));
  if (unknown) throw new Error(`There is no entry "${unknown}". Choose from: ${Object.keys(ENTRIES).join(", ")}.`);

  const bundles = await Promise.all(
    entries.map((name) => {
      const { bundler = bundle, ...entry } = ENTRIES[name];
      return bundler({ root: ROOT, name, minify, ...entry });
    }),
  );
  const wasmFiles = await Promise.all(
    WASM_FILES.map(async (path) => ({ name: basename(path), contents: await readFile(join(ROOT, path)) })),
  );
  const notice = {
    name: "THIRD-PARTY-NOTICES.txt",
    contents: await licenceNotice(bundles.flatMap(({ inputs }) => inputs)),
  };

  const declared = entries.flatMap((name) => ENTRIES[name].declared ?? []);
  if (declared.length > 0) await writeFiles(join(outdir, "types"), await declarationsOf(ROOT, declared));

  if (entries.includes("cli")) {
    await writeFiles(join(outdir, "rules"), explanationsOf(await readFile(join(ROOT, "docs/rules.md"), "utf8")));
  }

  const precompiled = bundles.flatMap((built) => built.precompiled ?? []);
  if (precompiled.length > 0) await writeBytecode(outdir, precompiled, { clean });

  // Entries go last, so that none is ever on disk before the files that it loads.
  await writeFiles(outdir, [...wasmFiles, notice, ...bundles.flatMap(({ chunks }) => chunks)]);
  await writeFiles(
    outdir,
    bundles.map(({ entry }) => entry),
  );
  for (const built of bundles) await removeStaleChunks(outdir, built, { immediately: clean });
}
