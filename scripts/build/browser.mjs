import { basename, join, resolve } from "node:path";
import { build } from "esbuild";

/** The Chromium of the oldest VS Code that the manifest allows, and its peers for VS Code in a browser. */
const TARGET = ["chrome122", "firefox123", "safari17"];

/** Bundles a webview as one script, and one style sheet of all the CSS that it imports. */
export async function bundleForBrowser({ root, name, source, minify = true }) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { [name]: source },
    outdir: join(root, "dist"),
    write: false,
    metafile: true,
    bundle: true,
    format: "iife",
    target: TARGET,
    minify,
    logLevel: "warning",
  });
  const files = outputFiles.map(({ path, text }) => ({ name: basename(path), contents: text }));
  const entry = files.find((file) => file.name === `${name}.js`);
  return {
    name,
    entry,
    chunks: files.filter((file) => file !== entry),
    inputs: Object.keys(metafile.inputs).map((path) => resolve(root, path)),
  };
}
