import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const PROBE = join(__dirname, "probe.cjs");

/** Extra certificates triple the start of bare Node, which would flatter every ratio against it. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** Takes turns among the things measured, so that a busy moment of the machine falls on all alike. */
export async function mediansOf(rounds: number, ...measures: (() => number | Promise<number>)[]): Promise<number[]> {
  const samples = measures.map((): number[] => []);
  // The first round warms the disk cache, and does not count.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of measures.entries()) {
      const value = await measure();
      if (round > 0) samples[index]?.push(value);
    }
  }
  return samples.map(median);
}

function run(args: string[]): string {
  const { status, stderr, output } = spawnSync(process.execPath, args, {
    env: ENVIRONMENT,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} ended with status ${status}. ${stderr}`);
  return output[3] ?? "";
}

/** Of a whole Node process, in milliseconds. */
export function timeOf(...args: string[]): number {
  const start = performance.now();
  run(args);
  return performance.now() - start;
}

/** Of a whole Node process, in megabytes. */
export function peakMemoryOf(...args: string[]): number {
  return Number(run(["--require", PROBE, ...args])) / 2 ** 20;
}
