// Mutates Ballerina files at random, and holds the syntax layer and the analysis to their invariants.
// Usage: npm run fuzz -- [--seed 1] [--runs 500] [folder…]
import { mkdtempSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadParser } from "../../server/src/syntax/parser";
import { corpusPrograms } from "../../test/syntax/support/corpus";
import { checkEdits, editsOf } from "../../test/syntax/support/mutation";
import { checkAnalysis, meaningfulEditsOf } from "./analysis";

const EDITS_PER_RUN = 6;
const LONGEST_SAMPLE = 20_000;

function programsIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile() && entry.name.endsWith(".bal"));
  return files.map((file) => readFileSync(join(file.parentPath, file.name), "utf8"));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seed: { type: "string", default: "1" }, runs: { type: "string", default: "500" } },
  });
  const folders = positionals.length > 0 ? positionals : [join(__dirname, "../../examples")];
  const samples = [...corpusPrograms(), ...folders.flatMap(programsIn)].filter(({ length }) => length < LONGEST_SAMPLE);
  const services = samples.filter((text) => text.includes("ballerina/graphql"));
  const parser = await loadParser();

  const [first, runs] = [Number(values.seed), Number(values.runs)];
  let failures = 0;
  for (let seed = first; seed < first + runs; seed++) {
    // Slips of the keys try the parser. Edits that leave a program whole get further, to the rules and their fixes.
    const texts =
      seed % 2 === 0 ? editsOf(samples, seed, EDITS_PER_RUN) : meaningfulEditsOf(services, seed, EDITS_PER_RUN);
    try {
      checkEdits(parser, texts);
      await checkAnalysis(texts, seed);
    } catch (error) {
      failures++;
      const file = join(mkdtempSync(join(tmpdir(), "balgql-fuzz-")), "texts.json");
      writeFileSync(file, JSON.stringify(texts));
      console.error(
        `Seed ${seed} failed; its texts are in ${file}\n${String((error as Error).stack).slice(0, 2000)}\n`,
      );
    }
  }
  console.log(`${runs} runs, ${failures} failed`);
  process.exitCode = failures > 0 ? 1 : 0;
}

void main();
