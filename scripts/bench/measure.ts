import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const PROBE = join(__dirname, "probe.cjs");

/** Extra certificates triple the start of bare Node, which would flatter every ratio against it. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

export function median(values: number[]): number {
  return percentile(values, 50);
}

export function percentile(values: number[], rank: number): number {
  const index = Math.min(values.length - 1, Math.floor((values.length * rank) / 100));
  return values.toSorted((a, b) => a - b)[index] ?? NaN;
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

/** Repeats a series, and gives each step its least time. A step that is slow by itself is slow in every round. */
export async function leastOf(rounds: number, series: () => Promise<number[]>): Promise<number[]> {
  let least = await series();
  for (let round = 1; round < rounds; round++) {
    const previous = least;
    least = (await series()).map((time, step) => Math.min(time, previous[step] ?? time));
  }
  return least;
}

function run(args: string[], expectedStatus = 0): string {
  const { status, stderr, output } = spawnSync(process.execPath, args, {
    env: ENVIRONMENT,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  if (status !== expectedStatus) throw new Error(`node ${args.join(" ")} ended with status ${status}. ${stderr}`);
  return output[3] ?? "";
}

/** Of a whole Node process, in milliseconds. */
export function timeOf(...args: string[]): number {
  const start = performance.now();
  run(args);
  return performance.now() - start;
}

/** The same for a check that finds an error. */
export function timeOfFailing(...args: string[]): number {
  const start = performance.now();
  run(args, 1);
  return performance.now() - start;
}

/** Of a whole Node process, in megabytes. */
export function peakMemoryOf(...args: string[]): number {
  return Number(run(["--require", PROBE, ...args])) / 2 ** 20;
}
