import { setTimeout as sleep } from "node:timers/promises";

/** Long, because CI machines are slow and busy. A test that passes never waits this long. */
export const PATIENCE_MS = 45_000;

/** Runs `attempt` until it stops throwing, and gives its result. When time is up, its last error is thrown. */
export async function eventually<T>(attempt: () => T | Promise<T>, timeout = PATIENCE_MS): Promise<T> {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
