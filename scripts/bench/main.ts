// Usage: npm run bench [-- --real <package folder>] [--schema <file>] [--only <pattern>]. docs/performance.md has the method.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Editor } from "./editor";
import { editsIn, type Toggle, turnOf } from "./edits";
import { generateFile, generatePackage } from "./generatePackage";
import { leastOf, median, mediansOf, peakMemoryOf, percentile, timeOf, timeOfFailing } from "./measure";
import { timeOperationFiles } from "./operationFiles";
import { halfTypedCopies, timesOfDeletions, timesOfKeys } from "./typing";

const ROOT = resolve(__dirname, "../..");
const CLI = join(ROOT, "dist/cli.js");
const SERVER = [CLI, "lsp", "--stdio"];
const BASH_SERVER = "bash-language-server@5.8.1";
const EDITS = 200;
const TYPING_ROUNDS = 3;

const { values: options } = parseArgs({
  options: {
    real: { type: "string", default: join(ROOT, "examples/library") },
    schema: { type: "string" },
    only: { type: "string", default: "" },
  },
});
const scratch = mkdtempSync(join(tmpdir(), "balgql-bench-"));
const oneFile = join(scratch, "one/shop.bal");
const packageOf = (lines: number): string => join(scratch, String(lines));

function report(what: string, [ours = NaN, theirs = NaN]: number[], unit: string, target: number): void {
  const ratio = ours / theirs;
  const figures = `${ours.toFixed(1)} ${unit} / ${theirs.toFixed(1)} ${unit}`;
  console.log(`| ${what} | ${figures} | ${ratio.toPrecision(3)} | ${target} | ${ratio <= target ? "met" : "missed"} |`);
}

/** The command line as any Node runs it but the one that built it. */
function withoutBytecode(): string {
  const copy = join(scratch, "dist");
  cpSync(dirname(CLI), copy, { recursive: true, filter: (path) => basename(path) !== "bytecode" });
  return join(copy, basename(CLI));
}

/** It is only a yardstick, so it is installed on the first run and is no dependency of the project. */
function bashServer(): string[] {
  const folder = join(ROOT, "node_modules/.cache/bench");
  const cli = join(folder, "node_modules/bash-language-server/out/cli.js");
  mkdirSync(folder, { recursive: true });
  if (!existsSync(cli)) execSync(`npm install --prefix . --ignore-scripts --silent ${BASH_SERVER}`, { cwd: folder });
  return [cli, "start"];
}

async function startOf(args: string[], path?: string): Promise<number> {
  const start = performance.now();
  const editor = new Editor(args);
  await editor.initialize(dirname(oneFile));
  if (path) await editor.open(path);
  const time = performance.now() - start;
  await editor.close();
  return time;
}

async function editorAt({ path }: Toggle, isProbed = false): Promise<Editor> {
  const editor = new Editor(SERVER, { isProbed });
  await editor.initialize(dirname(path));
  await editor.open(path);
  return editor;
}

/** Each call makes the next edit, and gives the time until its diagnostics. */
function editing(editor: Editor, toggle: Toggle, changesDiagnostics: boolean): () => Promise<number> {
  let turn = 0;
  let last: number | undefined;
  return async () => {
    const start = performance.now();
    const count = await editor.edit(...turnOf(toggle, turn++));
    const time = performance.now() - start;
    if (last !== undefined && (count !== last) !== changesDiagnostics) throw new Error("An edit had the wrong effect.");
    last = count;
    return time;
  };
}

async function benchPackage(name: string, folder: string): Promise<void> {
  const check = await mediansOf(
    7,
    () => timeOf(CLI, "check", folder),
    () => timeOf(join(__dirname, "bareParse.cjs"), folder),
  );
  report(`Check of the ${name} package / bare parse`, check, "ms", 1.5);

  const { field, body } = await editsIn(folder);
  const editor = await editorAt(field, true);
  const edit = editing(editor, field, true);
  const times: number[] = [];
  const memory: NodeJS.MemoryUsage[] = [];
  for (let count = 1; count <= 5000; count++) {
    times.push(await edit());
    if (count === 500 || count === 5000) memory.unshift(await editor.memory());
  }
  await editor.close();
  // Adding the error and removing it differ in cost, and one median of both would fall anywhere between.
  const kinds = [0, 1].map((kind) => median(times.slice(0, EDITS).filter((_, index) => index % 2 === kind)));
  report(`Edit of a field, ${name} / cold check`, [Math.max(...kinds), check[0] ?? NaN], "ms", 0.02);

  const smallBody = (await editsIn(packageOf(1000))).body;
  const [large, small] = [await editorAt(body), await editorAt(smallBody)];
  const bodyTimes = await mediansOf(EDITS, editing(large, body, false), editing(small, smallBody, false));
  await Promise.all([large.close(), small.close()]);
  report(`Edit in a body, ${name} / in 1,000 lines`, bodyTimes, "ms", 1.5);
  report(
    `Resident memory, ${name}, 5,000 edits / 500`,
    memory.map(({ rss }) => rss / 2 ** 20),
    "MB",
    1.1,
  );
  report(
    `Live heap, ${name}, 5,000 edits / 500`,
    memory.map(({ heapUsed }) => heapUsed / 2 ** 20),
    "MB",
    1.1,
  );
}

async function benchTyping(folder: string): Promise<void> {
  const { typing, body } = await editsIn(folder);
  const copies = halfTypedCopies(folder, body, join(scratch, "half-typed"));
  const [check = NaN, ...halfTyped] = await mediansOf(
    5,
    () => timeOf(CLI, "check", folder),
    ...copies.map((copy) => () => timeOfFailing(CLI, "check", copy)),
  );
  report("Check of the slowest half-typed file / clean", [Math.max(...halfTyped), check], "ms", 2);

  const keys = await leastOf(TYPING_ROUNDS, () => inEditor(body, (editor) => timesOfKeys(editor, typing)));
  report(`Median of ${keys.length} keys / cold check`, [median(keys), check], "ms", 0.02);
  report("95th percentile of keys / cold check", [percentile(keys, 95), check], "ms", 0.05);
  report("Worst key / cold check", [Math.max(...keys), check], "ms", 0.25);
  const deletions = await leastOf(TYPING_ROUNDS, () => inEditor(body, (editor) => timesOfDeletions(editor, body.path)));
  report(`Worst of ${deletions.length} deletions / cold check`, [Math.max(...deletions), check], "ms", 0.25);
}

async function inEditor<T>(at: Toggle, work: (editor: Editor) => Promise<T>): Promise<T> {
  const editor = await editorAt(at);
  return work(editor).finally(() => editor.close());
}

const BENCHMARKS: Record<string, () => Promise<void>> = {
  async export() {
    const [ours = NaN, plain = NaN, bare = NaN] = await mediansOf(
      31,
      ...[CLI, withoutBytecode()].map((cli) => () => timeOf(cli, "export", oneFile, "-o", scratch)),
      () => timeOf("-e", "0"),
    );
    report("Export of one file / `node -e 0`", [ours, bare], "ms", 3.5);
    report("The same without bytecode", [plain, bare], "ms", 4);
  },
  async start() {
    const bash = bashServer();
    const [ours = NaN, plain = NaN, theirs = NaN] = await mediansOf(
      21,
      ...[CLI, withoutBytecode()].map((cli) => () => startOf([cli, ...SERVER.slice(1)], oneFile)),
      () => startOf(bash),
    );
    report("Start to first diagnostics / bash-language-server to `initialize`", [ours, theirs], "ms", 0.5);
    report("The same without bytecode", [plain, theirs], "ms", 0.5);
  },
  async scale() {
    const sizes = [100_000, 10_000].map((lines) => [CLI, "check", packageOf(lines)]);
    report(
      "Time for 100,000 lines / 10,000",
      await mediansOf(5, ...sizes.map((args) => () => timeOf(...args))),
      "ms",
      10,
    );
    report(
      "Peak memory for 100,000 lines / 10,000",
      await mediansOf(1, ...sizes.map((args) => () => peakMemoryOf(...args))),
      "MB",
      10,
    );
  },
  async operations() {
    const { open, few, all } = await timeOperationFiles(SERVER, join(scratch, "operations"));
    report("Edit that breaks 5 of 1,000 files of operations / one that breaks all", [few, all], "ms", 0.25);
    report("Edit that breaks all, to the open file's warning / to the last", [open, all], "ms", 0.25);
  },
  async sdl() {
    const schema = options.schema ?? join(scratch, "schema.graphql");
    if (!options.schema) timeOf(CLI, "export", packageOf(10_000), "-o", scratch, "--name", "schema.graphql");
    const result = join(scratch, "from-schema");
    const generate = (): number => {
      rmSync(result, { recursive: true, force: true });
      return timeOf(CLI, "generate", schema, "-o", result);
    };
    report(
      "Generating from a schema / a check of the result",
      await mediansOf(7, generate, () => timeOf(CLI, "check", result)),
      "ms",
      3,
    );
  },
  generated: () => benchPackage("generated", packageOf(100_000)),
  real: () => benchPackage("real", resolve(options.real)),
  typing: () => benchTyping(resolve(options.real)),
};

async function main(): Promise<void> {
  mkdirSync(dirname(oneFile));
  generateFile(oneFile);
  for (const lines of [1000, 10_000, 100_000]) generatePackage(packageOf(lines), lines);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log("| What / against | Measured | Ratio | Target | |\n| --- | --- | --- | --- | --- |");
  for (const [name, benchmark] of Object.entries(BENCHMARKS)) if (name.match(options.only)) await benchmark();
}

void main().finally(() => rmSync(scratch, { recursive: true, force: true }));
