import fc from "fast-check";

const SEED = Number(process.env.BALGQL_SEED ?? 20_260_101);
export const SCALE = Number(process.env.BALGQL_SCALE ?? 1);

export const holds = (runs, ...rest) =>
  fc.assert(fc.asyncProperty(...rest), { seed: SEED, numRuns: runs * SCALE, endOnFailure: SCALE > 1 });
