// Compiling takes a third of a short command's time, so the build does it beforehand for the Node that runs the build.
import { readdir, readFile, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { bytecodeNameOf, compile, FOLDER } from "./bytecodeLoader.cjs";
import { writeFiles } from "./output.mjs";

export async function withBytecodeLoader({ name, contents }) {
  const loader = await readFile(new URL("bytecodeLoader.cjs", import.meta.url), "utf8");
  const start = `{\nconst module = {};\n${loader}install();\n}`;
  return { name, contents: contents.replace('"use strict";', (directive) => directive + start) };
}

/** That of earlier builds goes, as a running process can do without. `clean` removes that for other Nodes too. */
export async function writeBytecode(outdir, chunks, { clean = false } = {}) {
  const folder = join(outdir, FOLDER);
  if (clean) await rm(dirname(folder), { recursive: true, force: true });
  const files = chunks.map(({ name, contents }) => ({ name: bytecodeNameOf(name), contents: bytecodeOf(contents) }));
  await writeFiles(folder, files);
  const isStale = (file) => file.endsWith(".bin") && !files.some(({ name }) => name === file);
  for (const file of (await readdir(folder)).filter(isStale)) await rm(join(folder, file), { force: true });
}

function bytecodeOf(source) {
  // V8 would leave each function until its first call. The flag is set back first, as bytecode is stamped with the flags.
  setFlagsFromString("--no-lazy");
  const script = compile(source);
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
