// Usage: node scripts/build.mjs [cli] [api] [extension] [webview] [--outdir folder] [--watch] [--clean] [--no-minify]
import { watch } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildDistribution, ENTRIES, ROOT } from "./build/distribution.mjs";

const WATCHED_FOLDERS = ["server/src", "client", "grammars/ballerina"];
const QUIET_PERIOD_MS = 100;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    outdir: { type: "string", default: join(ROOT, "dist") },
    watch: { type: "boolean", default: false },
    clean: { type: "boolean", default: false },
    "no-minify": { type: "boolean", default: false },
  },
});

/** Builds once, and says whether that worked. */
async function build() {
  try {
    await buildDistribution({
      outdir: resolve(values.outdir),
      entries: positionals.length > 0 ? positionals : Object.keys(ENTRIES),
      minify: !values["no-minify"],
      clean: values.clean,
    });
    return true;
  } catch (error) {
    // esbuild has printed its own errors, with their source lines.
    if (!error.errors) console.error(error.message);
    return false;
  }
}

function buildOnEveryChange() {
  let queue = Promise.resolve();
  let timer;
  const enqueue = () => {
    queue = queue.then(async () => {
      console.log("Build started");
      console.log((await build()) ? "Build finished" : "Build failed");
    });
  };
  for (const folder of WATCHED_FOLDERS) {
    watch(join(ROOT, folder), { recursive: true }, () => {
      clearTimeout(timer);
      timer = setTimeout(enqueue, QUIET_PERIOD_MS);
    });
  }
  enqueue();
}

if (values.watch) buildOnEveryChange();
else if (!(await build())) process.exitCode = 1;
