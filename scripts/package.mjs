// Usage: node scripts/package.mjs [--out file.vsix]
import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { createVSIX, listFiles, PackageManager } from "@vscode/vsce";
import { buildDistribution, ROOT } from "./build/distribution.mjs";
import { selfContainedReadme } from "./build/readme.mjs";

const { name, version } = JSON.parse(await readFile(join(ROOT, "package.json"), "utf8"));
const { values } = parseArgs({ options: { out: { type: "string", default: join(ROOT, `${name}-${version}.vsix`) } } });

// The extension is put together in a folder of its own, so that nothing left in dist/ can get into it.
const stage = await mkdtemp(join(tmpdir(), "balgql-package-"));
try {
  const shipped = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  for (const file of [".vscodeignore", ...shipped.filter((path) => !path.startsWith("dist/"))]) {
    await cp(join(ROOT, file), join(stage, file));
  }
  // The repository's README is for someone who has a clone. This one is for someone who has installed the extension.
  const page = await readFile(join(ROOT, "client/README.md"), "utf8");
  await writeFile(join(stage, "README.md"), selfContainedReadme(page, join(ROOT, "client")));
  await buildDistribution({ outdir: join(stage, "dist"), entries: ["cli", "extension", "webview"] });
  await createVSIX({
    cwd: stage,
    packagePath: resolve(values.out),
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
} finally {
  await rm(stage, { recursive: true, force: true });
}
